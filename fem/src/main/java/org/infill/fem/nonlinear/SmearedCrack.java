package org.infill.fem.nonlinear;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.infill.fem.Material;

/**
 * A rotating smeared crack model: the solid cracks and crushes along its principal strains. Each direction has a secant
 * modulus that can only fall, so a crack closes again on unloading. Poisson's effect fades with the stress that the
 * crack still carries. Softening is regularised by the crack band method [Bažant and Oh 1983]: it is spread over the
 * element's width across the crack, so the dissipated energy does not depend on the mesh.
 */
public final class SmearedCrack {
    /**
     * The offsets in a point's history. MAJOR, MINOR and CRUSHED each hold a damage variable (the share of the modulus
     * that is lost), followed by the strain at which it last grew. The other entries are only reported.
     */
    static final int MAJOR = 0;

    static final int MINOR = 2;
    static final int CRUSHED = 4;
    static final int CRACK_WIDTH = 6;
    static final int PAST_PEAK = 7;

    /** The energy per volume that cracking and crushing have dissipated. */
    static final int CRACKING_WORK = 8;

    static final int CRUSHING_WORK = 9;
    static final int HISTORY = 10;

    /**
     * Compression softening [Vecchio and Collins 1986]: cracks along a strut weaken it, but to no less than this share.
     */
    private static final double CRACKED_STRUT = 0.4;

    /** The intervals in the tables of strength, which spare each point the trigonometric functions. */
    private static final int ANGLES = 64;

    /** Softening takes at least this share of the strain at the peak; an element that asks for less is too large. */
    private static final double STEEPEST = 0.1;

    /**
     * Compression softening divides the strength by SOFTENING_BASE + SOFTENING_SLOPE·ε1, where ε1 is the tensile
     * strain.
     */
    private static final double SOFTENING_BASE = 0.8;

    /** This is 0.34 over a peak strain of 0.002. */
    private static final double SOFTENING_SLOPE = 170;

    /** The divisor passes 1 when SOFTENING_SLOPE·ε1 passes this. */
    private static final double SOFTENING_ONSET = 0.2;

    /**
     * A strut has its whole biaxial strength once the compression across it is this share of its own, as in Page's
     * tests of brick panels. It is fitted to those.
     */
    private static final double CONFINING = 0.25;

    /** The secant modulus at the peak of the compressive parabola, over the initial modulus. */
    private static final double SECANT_AT_PEAK = 0.6;

    /** Past this exponent, the tensile stress is negligible and is not computed. */
    private static final double MOST_DECAY = 20;

    /** A relative loss of stiffness below this is round-off, not damage. */
    private static final double ROUND_OFF = 1e-12;

    private final Strength strength;
    private final double c11;
    private final double c12;
    private final double c22;
    private final double c66;

    /** The terms of the orthotropic stiffness that vary with twice and with four times the angle of the axes. */
    private final double skew;

    private final double square;

    /** The strengths, tabulated by cos 2φ from -1 to 1. */
    private final double[] tension = new double[ANGLES + 2];

    private final double[] compression = new double[ANGLES + 2];
    private final double residualDecay;
    private final double safeTension;
    private final double safeCompression;

    /**
     * The strengths by the angle from x to the stress, and the energies per area of crack or of crushed band.
     *
     * @param interlock the share of the tensile strength that a crack keeps
     * @param residual the share of the compressive strength that is left after crushing
     * @param biaxial the compressive strength, at any angle, of a strut that is also pressed from its sides
     */
    public record Strength(
            DoubleUnaryOperator tension,
            DoubleUnaryOperator compression,
            double cracking,
            double crushing,
            double interlock,
            double residual,
            double biaxial) {
        /** Never reached. */
        public static final Strength ELASTIC = new Strength(angle -> 1e30, angle -> 1e30, 1, 1, 1, 1);

        /** With no gain from biaxial compression. */
        public Strength(
                DoubleUnaryOperator tension,
                DoubleUnaryOperator compression,
                double cracking,
                double crushing,
                double interlock,
                double residual) {
            this(tension, compression, cracking, crushing, interlock, residual, 0);
        }

        /** The compressive strength, from the uniaxial one and the lesser compression over the greater. */
        public double confined(double uniaxial, double ratio) {
            return uniaxial + Math.max(0, biaxial - uniaxial) * Math.min(1, ratio / CONFINING);
        }
    }

    public SmearedCrack(Material material, Strength strength) {
        this.strength = strength;
        c11 = material.stress(1, 0, 0).xx();
        c12 = material.stress(1, 0, 0).yy();
        c22 = material.stress(0, 1, 0).yy();
        c66 = material.g();
        skew = (c11 - c22) / 2;
        square = (c11 + c22 - 2 * c12 - 4 * c66) / 4;
        for (int i = 0; i < tension.length; i++) {
            double angle = Math.acos(Math.min(1, 2.0 * i / ANGLES - 1)) / 2;
            tension[i] = strength.tension.applyAsDouble(angle);
            compression[i] = strength.compression.applyAsDouble(angle);
        }
        residualDecay = Math.min(MOST_DECAY, -Math.log(strength.interlock));
        safeTension = Arrays.stream(tension).min().orElseThrow();
        safeCompression = Arrays.stream(compression).min().orElseThrow() / 3;
    }

    /** Whether a band this wide stores more energy at its peak than it may dissipate, and so is made too tough. */
    public boolean isTooWide(double band) {
        double modulus = Math.min(c11, c22);
        double ft = Arrays.stream(tension).max().orElseThrow();
        double fc = Arrays.stream(compression).max().orElseThrow();
        return strength.cracking / band < (0.5 + STEEPEST) * ft * ft / modulus
                || strength.crushing / band < (0.5 + STEEPEST / 1.5) * 5 / 3 * fc * fc / modulus;
    }

    /** Gershgorin's bound on the stiffness of a rectangle of unit thickness, along x or along y. */
    double stiffnessBound(boolean alongX, double width, double height) {
        double stretch = alongX ? c11 * height / width : c22 * width / height;
        double shear = c66 * (alongX ? width / height : height / width) / 4;
        return 2 * Math.max(stretch / 3, shear) + 2 * Math.max(stretch / 6, shear) + Math.max(Math.abs(c12), c66);
    }

    /** Finds the principal axes of points whose strains have been put in, and how each is pulled or pressed along them. */
    void load(SecantPoints points, SecantPoints.Left left) {
        points.findAxes(left.count());
        points.turn(left.count(), (c11 + c22) / 2, c12, skew, square);
        points.couple(left);
    }

    /** Finds the stresses of points that have been loaded. */
    void findStresses(SecantPoints points, int count) {
        points.findStresses(count, skew, square);
    }

    /**
     * Lets the damage grow at the k-th of the loaded points, in an element of this width and height. Returns the share of
     * its moduli that it has just lost.
     */
    double soften(SecantPoints points, int k, double width, double height, double[] history, SecantPoints.Left left) {
        int at = k * HISTORY;
        double d11 = points.d11[k];
        double d22 = points.d22[k];
        double determinant = d11 * d22 - points.d12[k] * points.d12[k];
        double whole1 = points.pull1[k] * points.coupled[k];
        double whole2 = points.pull2[k] * points.coupled[k];
        double before = lost(history, at);
        if (before == 0 && isSafe(whole1 * determinant) && isSafe(whole2 * determinant)) {
            return 0;
        }
        double cos = points.cos[k];
        double sin = points.sin[k];
        double e1 = determinant / d22;
        double e2 = determinant / d11;

        // The equivalent uniaxial strains: each direction's strain, less the Poisson strain from the other's stress.
        double own1 = d22 * whole1;
        double own2 = d11 * whole2;
        int way1 = own1 > 0 ? MAJOR : CRUSHED;
        int way2 = own2 > 0 ? MINOR : CRUSHED;

        if (way1 == MAJOR && own1 > history[at + MAJOR + 1] && !isSafe(own1 * e1)) {
            double band = band(cos, sin, width, height);
            history[at + CRACKING_WORK] +=
                    e1 * damage(history, at + MAJOR, own1, tensionEnvelope(own1, e1, lookUp(tension, cos), band) / e1);
            history[at + CRACK_WIDTH] = history[at + MAJOR] * own1 * band;
        }
        if (way2 == MINOR && own2 > history[at + MINOR + 1] && !isSafe(own2 * e2)) {
            history[at + CRACKING_WORK] += e2
                    * damage(
                            history,
                            at + MINOR,
                            own2,
                            tensionEnvelope(own2, e2, lookUp(tension, -cos), band(-cos, sin, width, height)) / e2);
        } else if (way2 == CRUSHED && (-own2 > history[at + CRUSHED + 1] || own1 >= history[at + MAJOR + 1])) {
            double fc = lookUp(compression, -cos);
            if (own1 < 0 && own2 < 0) {
                fc = strength.confined(fc, e1 * own1 / (e2 * own2));
            }
            double band = band(-cos, sin, width, height);
            double carried = compressionEnvelope(-own2, e2, fc, band);
            double cracked = Math.max(own1, history[at + MAJOR + 1]);
            if (SOFTENING_SLOPE * cracked > SOFTENING_ONSET) {
                fc *= Math.max(CRACKED_STRUT, 1 / (SOFTENING_BASE + SOFTENING_SLOPE * cracked));
                carried = Math.min(carried, compressionEnvelope(-own2, e2, fc, band));
            }
            history[at + CRUSHING_WORK] += e2 * damage(history, at + CRUSHED, -own2, carried / e2);
            history[at + PAST_PEAK] = Math.max(history[at + PAST_PEAK], -own2 * e2 * SECANT_AT_PEAK / fc);
        }

        left.major()[k] = 1 - history[at + MAJOR];
        left.minor()[k] = 1 - history[at + MINOR];
        left.crushed()[k] = 1 - history[at + CRUSHED];
        points.left1[k] = 1 - history[at + way1];
        points.left2[k] = 1 - history[at + way2];
        return lost(history, at) - before;
    }

    private static double lost(double[] history, int at) {
        return history[at + MAJOR] + history[at + MINOR] + history[at + CRUSHED];
    }

    /** Whether a stress is within the elastic limits of every direction. */
    private boolean isSafe(double stress) {
        return stress < safeTension && stress > -safeCompression;
    }

    /**
     * Updates a damage variable. Returns the dissipated energy per volume, over the modulus: the area between the old
     * secant and the new.
     */
    private static double damage(double[] history, int at, double strain, double elasticStrain) {
        if (!(elasticStrain < strain * (1 - ROUND_OFF))) {
            return 0;
        }
        double before = history[at];
        history[at] = Math.max(before, 1 - elasticStrain / strain);
        history[at + 1] = strain;
        return (history[at] - before) * strain * strain / 2;
    }

    /** Linear to the strength, then exponential. */
    private double tensionEnvelope(double strain, double modulus, double ft, double band) {
        double peak = ft / modulus;
        if (strain <= peak) {
            return modulus * strain;
        }
        double decay = (strain - peak) / Math.max(strength.cracking / (band * ft) - peak / 2, STEEPEST * peak);
        return ft * (decay > residualDecay ? strength.interlock : Math.exp(-decay));
    }

    /** Linear to a third of the strength, and parabolic up and down [Feenstra 1993]. */
    private double compressionEnvelope(double strain, double modulus, double fc, double band) {
        double peak = 5 * fc / (3 * modulus);
        if (strain <= peak / 5) {
            return modulus * strain;
        }
        if (strain <= peak) {
            double rest = (peak - strain) / (0.8 * peak);
            return fc * (1 - 2 * rest * rest / 3);
        }
        double gone = (strain - peak) / Math.max(1.5 * (strength.crushing / (band * fc) - peak / 2), STEEPEST * peak);
        return fc * Math.max(strength.residual, 1 - gone * gone);
    }

    /** The crack band width: the element's extent along a direction, from the cosine and sine of twice its angle. */
    private static double band(double cos, double sin, double width, double height) {
        return Math.sqrt(
                ((1 + cos) * width * width + (1 - cos) * height * height) / 2 + Math.abs(sin) * width * height);
    }

    private static double lookUp(double[] table, double cos) {
        double place = Math.max(0, (cos + 1) * ANGLES / 2);
        int below = (int) place;
        return table[below] + (place - below) * (table[below + 1] - table[below]);
    }
}
