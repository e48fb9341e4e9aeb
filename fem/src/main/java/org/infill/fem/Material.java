package org.infill.fem;

/**
 * A linear elastic material, orthotropic along x and y.
 *
 * @param nuXy -εy/εx under σx alone, so that νxy/Ex = νyx/Ey
 */
public record Material(double ex, double ey, double g, double nuXy) {
    public Material {
        if (!(ex > 0 && ey > 0 && g > 0 && Double.isFinite(ex + ey + g))) {
            throw new IllegalArgumentException("moduli must be positive and finite: " + ex + ", " + ey + ", " + g);
        }
        if (!(nuXy * nuXy < ex / ey)) {
            throw new IllegalArgumentException(
                    "Poisson's ratio " + nuXy + " is impossible: its square must be below Ex/Ey");
        }
    }

    public static Material isotropic(double e, double nu) {
        return new Material(e, e, e / (2 * (1 + nu)), nu);
    }

    /** Hooke's law, with the engineering shear strain. */
    public Stress stress(double strainX, double strainY, double shearStrain) {
        double scale = 1 / (1 - nuXy * nuXy * ey / ex);
        return new Stress(
                scale * (ex * strainX + nuXy * ey * strainY), scale * ey * (nuXy * strainX + strainY), g * shearStrain);
    }

    /** Young's modulus under a single stress at this angle to x, in radians. */
    public double modulusAt(double angle) {
        double c2 = Math.pow(Math.cos(angle), 2);
        double s2 = 1 - c2;
        return 1 / (c2 * c2 / ex + s2 * s2 / ey + s2 * c2 * (1 / g - 2 * nuXy / ex));
    }
}
