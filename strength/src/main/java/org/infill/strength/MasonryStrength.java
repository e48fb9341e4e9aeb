package org.infill.strength;

import static org.infill.strength.InvalidInputException.requireNotNegative;
import static org.infill.strength.InvalidInputException.requirePositive;

/**
 * What a wall resists in its plane, in MPa.
 *
 * @param fv0 cohesion of the bed joints
 * @param tanAlpha friction of the bed joints
 * @param fcx compressive strength along the bed joints
 * @param fcy compressive strength across them
 */
public record MasonryStrength(double fv0, double tanAlpha, DirectionalStrength tension, double fcx, double fcy) {
    public MasonryStrength {
        requireNotNegative("masonry.fv0", fv0);
        requireNotNegative("masonry.tan_alpha", tanAlpha);
        if (tension instanceof DirectionalStrength.Hankinson blend) {
            requirePositive("masonry.ftx", blend.alongJoints());
            requirePositive("masonry.fty", blend.acrossJoints());
        }
        requirePositive("masonry.fcx", fcx);
        requirePositive("masonry.fcy", fcy);
    }

    /** Masonry that is equally strong in every direction. */
    public static MasonryStrength of(double fv0, double tanAlpha, double ft, double fc) {
        return new MasonryStrength(fv0, tanAlpha, DirectionalStrength.uniform(ft), fc, fc);
    }

    public DirectionalStrength compression() {
        return new DirectionalStrength.Hankinson(fcx, fcy);
    }

    /** Coulomb's shear strength of a bed joint under a compression σy. */
    public double shear(double sigmaY) {
        return fv0 + tanAlpha * Math.max(sigmaY, 0);
    }
}
