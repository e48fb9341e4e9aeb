package org.infill.bay;

import static org.infill.strength.InvalidInputException.requireNotNegative;

/**
 * The vertical loads. They act before H, and with the wall in place.
 *
 * @param column N down on each column
 * @param beam N/mm down on the upper beam's clear length
 * @param masonryWeight N/mm³
 * @param frameWeight N/mm³
 */
public record Gravity(double column, double beam, double masonryWeight, double frameWeight) {
    public static final Gravity NONE = new Gravity(0, 0, 0, 0);

    public Gravity {
        requireNotNegative("load.column", column);
        requireNotNegative("load.beam", beam);
        requireNotNegative("masonry.unit_weight", masonryWeight);
        requireNotNegative("frame.unit_weight", frameWeight);
    }

    public boolean acts() {
        return column + beam + masonryWeight + frameWeight > 0;
    }
}
