package org.infill.bay;

import static org.infill.strength.InvalidInputException.requireFinite;
import static org.infill.strength.InvalidInputException.requireNotNegative;

import org.infill.strength.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The loads on the bay.
 *
 * @param horizontal H; positive points right and acts on the upper left joint, negative is its mirror image
 * @param precompression Derkach's σ'y for the closed form; null to take it from the vertical loads
 */
public record Loading(double horizontal, @Nullable Double precompression) {
    public Loading {
        requireFinite("load.horizontal", horizontal);
        if (horizontal == 0) {
            throw new InvalidInputException(
                    "load.horizontal", "must not be zero: stiffness and share are ratios to it");
        }
        if (precompression != null) {
            requireNotNegative("load.precompression", precompression);
        }
    }

    public static Loading of(double horizontal) {
        return new Loading(horizontal, null);
    }
}
