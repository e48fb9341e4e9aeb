package org.infill.bay;

import org.infill.strength.MasonryStrength;

/** A way in which masonry fails. */
public enum Mode {
    SLIDING,
    CRACKING,
    CRUSHING;

    /** Joints with no cohesion slide under any shear beyond friction; this keeps round-off from counting as one. */
    private static final double LEAST_COHESION = 1e-7;

    /** The stress over the strength: 1 at the limit. */
    public double utilisation(MasonryStress stress, MasonryStrength strength) {
        return switch (this) {
            case SLIDING -> Math.abs(stress.tau()) / Math.max(strength.shear(stress.sigmaY()), LEAST_COHESION);
            case CRACKING -> Math.max(0, stress.sigma2()) / strength.tension().at(stress.direction() + Math.PI / 2);
            case CRUSHING ->
                Math.max(
                        Math.max(0, stress.sigma1()) / strength.compression().at(stress.direction()),
                        Math.max(stress.sigmaX() / strength.fcx(), stress.sigmaY() / strength.fcy()));
        };
    }

    /** Also 1 at the limit, but proportional to the stress: friction counts against the shear, not with the strength. */
    double demand(MasonryStress stress, MasonryStrength strength) {
        return this == SLIDING
                ? (Math.abs(stress.tau()) - strength.tanAlpha() * Math.max(stress.sigmaY(), 0))
                        / Math.max(strength.fv0(), LEAST_COHESION)
                : utilisation(stress, strength);
    }
}
