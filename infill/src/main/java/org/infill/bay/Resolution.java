package org.infill.bay;

import static org.infill.strength.InvalidInputException.requirePositive;

import org.jspecify.annotations.Nullable;

/**
 * How finely the bay is analysed.
 *
 * @param elementSize the longest element edge; null for automatic
 * @param averagingRadius R, over which stresses are averaged for the capacities; null for automatic
 */
public record Resolution(
        @Nullable Double elementSize, @Nullable Double averagingRadius) {
    public static final Resolution AUTOMATIC = new Resolution(null, null);

    public Resolution {
        if (elementSize != null) {
            requirePositive("mesh.size", elementSize);
        }
        if (averagingRadius != null) {
            requirePositive("averaging_radius", averagingRadius);
        }
    }
}
