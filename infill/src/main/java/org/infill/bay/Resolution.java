package org.infill.bay;

import static org.infill.strength.InvalidInputException.requirePositive;

import org.jspecify.annotations.Nullable;

/**
 * How finely the bay is analysed.
 *
 * @param elementSize the longest element edge; null for automatic
 */
public record Resolution(@Nullable Double elementSize) {
    public static final Resolution AUTOMATIC = new Resolution(null);

    public Resolution {
        if (elementSize != null) {
            requirePositive("mesh.size", elementSize);
        }
    }
}
