package org.infill.fem.nonlinear;

import java.util.Arrays;

/**
 * The stresses of many points of a {@link SmearedCrack}, from their strains and their secant moduli. It is a work space:
 * the caller puts the strains in, and takes the stresses out.
 *
 * <p>Each loop is short, has no branch, reads every array at one index and reads before it writes. That is what lets the
 * JIT use vector instructions.
 */
final class SecantPoints {
    /** Keeps a point with equal principal strains from dividing by zero, and lays its axes along x. */
    private static final double TINY = 1e-30;

    /** Of twice the angle from x to the major strain. */
    final double[] cos;

    final double[] sin;

    /** The undamaged stiffness along the principal axes. */
    final double[] d11;

    final double[] d22;
    final double[] d12;

    /** Each principal direction's strain plus the Poisson strain from the other's stress, times its stiffness. It is positive in tension. */
    final double[] pull1;

    final double[] pull2;

    /** Turns a pull into the stress with no damage in its own direction, over the determinant of the stiffness. */
    final double[] coupled;

    /** The share of the modulus that is left in each principal direction. */
    final double[] left1;

    final double[] left2;

    /** The results: σx, σy and τ. */
    final double[] x;

    final double[] y;
    final double[] shear;

    private final double[] major;
    private final double[] minor;

    /** The share of its modulus that each point has left: in tension along each principal axis, and in compression. */
    @SuppressWarnings("ArrayRecordComponent") // The state of the points, never compared.
    record Left(double[] major, double[] minor, double[] crushed) {
        static Left whole(int points) {
            double[] ones = new double[points];
            Arrays.fill(ones, 1);
            return new Left(ones, ones.clone(), ones.clone());
        }

        int count() {
            return major.length;
        }
    }

    SecantPoints(int size) {
        cos = new double[size];
        sin = new double[size];
        d11 = new double[size];
        d22 = new double[size];
        d12 = new double[size];
        pull1 = new double[size];
        pull2 = new double[size];
        coupled = new double[size];
        left1 = new double[size];
        left2 = new double[size];
        x = new double[size];
        y = new double[size];
        shear = new double[size];
        major = new double[size];
        minor = new double[size];
    }

    /** Keeps a point's place on Mohr's circle, which {@link #findAxes} turns into its principal strains. */
    void put(int k, double strainX, double strainY, double shearStrain) {
        major[k] = strainX + strainY;
        cos[k] = strainX - strainY;
        sin[k] = shearStrain;
    }

    void findAxes(int count) {
        for (int k = 0; k < count; k++) {
            double across = cos[k];
            double up = sin[k];
            double diameter = Math.sqrt(across * across + up * up) + TINY;
            double inverse = 1 / diameter;
            cos[k] = (across + TINY) * inverse;
            sin[k] = up * inverse;
            minor[k] = diameter;
        }
        for (int k = 0; k < count; k++) {
            double sum = major[k];
            double diameter = minor[k];
            major[k] = (sum + diameter) * 0.5;
            minor[k] = (sum - diameter) * 0.5;
        }
    }

    /** Turns an orthotropic stiffness to the axes. Its terms go with 1, with 2φ and with 4φ. */
    void turn(int count, double even, double c12, double skew, double square) {
        for (int k = 0; k < count; k++) {
            double turned = square * sin[k] * sin[k];
            double skewed = skew * cos[k];
            d11[k] = even - turned + skewed;
            d22[k] = even - turned - skewed;
            d12[k] = c12 + turned;
        }
    }

    /** Finds whether each direction is pulled or pressed, and so which of its moduli it has. */
    void couple(Left left) {
        int count = left.count();
        choose(count, left2, minor, left.minor, left.crushed);
        pull(count, pull1, d11, major, left2, minor);
        choose(count, left1, pull1, left.major, left.crushed);
        pull(count, pull2, d22, minor, left1, major);
        choose(count, left2, pull2, left.minor, left.crushed);
        pull(count, pull1, d11, major, left2, minor);
        invert(count);
    }

    private static void choose(int count, double[] chosen, double[] sign, double[] positive, double[] negative) {
        for (int k = 0; k < count; k++) {
            double isPositive = 0.5 + 0.5 * sign[k] / (Math.abs(sign[k]) + TINY);
            chosen[k] = negative[k] + isPositive * (positive[k] - negative[k]);
        }
    }

    private void pull(int count, double[] pull, double[] stiffness, double[] own, double[] otherLeft, double[] other) {
        for (int k = 0; k < count; k++) {
            pull[k] = stiffness[k] * own[k] + otherLeft[k] * d12[k] * other[k];
        }
    }

    private void invert(int count) {
        for (int k = 0; k < count; k++) {
            double coupling = d12[k];
            coupled[k] = left1[k] * left2[k] * (coupling * coupling);
        }
        for (int k = 0; k < count; k++) {
            coupled[k] = 1 / (d11[k] * d22[k] - coupled[k]);
        }
    }

    /** Finds σx, σy and τ. Until the last loop, x and y hold the principal directions' stresses over the determinant. */
    void findStresses(int count, double skew, double square) {
        multiply(count, x, left1, pull1);
        multiply(count, y, left2, pull2);
        elasticStrains(count);
        shearOnAxes(count, skew / 2, square);
        centreAndRadius(count);
        turnBack(count);
    }

    private void multiply(int count, double[] stress, double[] left, double[] pull) {
        for (int k = 0; k < count; k++) {
            stress[k] = left[k] * pull[k] * coupled[k];
        }
    }

    /** The strains without those of the cracks replace the principal strains. */
    private void elasticStrains(int count) {
        for (int k = 0; k < count; k++) {
            double first = d22[k] * x[k] - d12[k] * y[k];
            double second = d11[k] * y[k] - d12[k] * x[k];
            major[k] = first;
            minor[k] = second;
        }
    }

    /** Orthotropy puts a shear on the principal axes of strain, which an open crack cannot carry. */
    private void shearOnAxes(int count, double halfSkew, double square) {
        for (int k = 0; k < count; k++) {
            shear[k] = sin[k] * (halfSkew * (major[k] + minor[k]) + square * cos[k] * (major[k] - minor[k]));
        }
        for (int k = 0; k < count; k++) {
            // Minus the lesser of the two shares.
            shear[k] *= 0.5 * (Math.abs(left1[k] - left2[k]) - left1[k] - left2[k]);
        }
    }

    /** Of Mohr's circle of stress, into x and y. */
    private void centreAndRadius(int count) {
        for (int k = 0; k < count; k++) {
            double half = 0.5 * (d11[k] * d22[k] - d12[k] * d12[k]);
            double first = x[k];
            double second = y[k];
            x[k] = half * (first + second);
            y[k] = half * (first - second);
        }
    }

    private void turnBack(int count) {
        for (int k = 0; k < count; k++) {
            double centre = x[k];
            double along = y[k] * cos[k] - shear[k] * sin[k];
            double across = y[k] * sin[k] + shear[k] * cos[k];
            x[k] = centre + along;
            y[k] = centre - along;
            shear[k] = across;
        }
    }
}
