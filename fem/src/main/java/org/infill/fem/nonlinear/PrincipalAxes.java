package org.infill.fem.nonlinear;

/**
 * The principal strains of many points, and Hooke's law along them. Each loop is short, has no branch and reads every
 * array at one index, which is what lets the JIT use vector instructions.
 */
final class PrincipalAxes {
    /** Keeps a point with equal principal strains from dividing by zero, and lays its axes along x. */
    private static final double TINY = 1e-30;

    final double[] major;
    final double[] minor;

    /** Of twice the angle from x to the major strain. */
    final double[] cos;

    final double[] sin;

    /** Young's modulus along each axis, and Poisson's ratio over that modulus. */
    final double[] majorModulus;

    final double[] minorModulus;
    final double[] poisson;

    private final double[] mean;
    private final double[] radius;
    private final double[] d11;
    private final double[] d22;
    private final double[] d12;

    PrincipalAxes(int size) {
        major = new double[size];
        minor = new double[size];
        cos = new double[size];
        sin = new double[size];
        majorModulus = new double[size];
        minorModulus = new double[size];
        poisson = new double[size];
        mean = new double[size];
        radius = new double[size];
        d11 = new double[size];
        d22 = new double[size];
        d12 = new double[size];
    }

    /** A point's place on Mohr's circle, which {@link #find} scales to its cosine and sine. */
    void put(int k, double strainX, double strainY, double shear) {
        mean[k] = (strainX + strainY) / 2;
        cos[k] = (strainX - strainY) / 2;
        sin[k] = shear / 2;
    }

    void find(int count) {
        for (int k = 0; k < count; k++) {
            radius[k] = Math.sqrt(cos[k] * cos[k] + sin[k] * sin[k]) + TINY;
        }
        for (int k = 0; k < count; k++) {
            double inverse = 1 / radius[k];
            cos[k] = (cos[k] + TINY) * inverse;
            sin[k] *= inverse;
        }
        for (int k = 0; k < count; k++) {
            double greater = mean[k] + radius[k];
            minor[k] = greater - 2 * radius[k];
            major[k] = greater;
        }
    }

    /** Turns an orthotropic stiffness to the axes. Its terms go with 1, with 2φ and with 4φ. */
    void turn(int count, double even, double c12, double skew, double square) {
        for (int k = 0; k < count; k++) {
            double turned = square * sin[k] * sin[k];
            double along = even + skew * cos[k] - turned;
            d22[k] = along - 2 * skew * cos[k];
            d11[k] = along;
            d12[k] = c12 + turned;
        }
        for (int k = 0; k < count; k++) {
            double along = d11[k];
            double across = d22[k];
            double coupling = d12[k];
            double determinant = along * across - coupling * coupling;
            double shared = 1 / (determinant * along * across);
            poisson[k] = coupling * along * across * shared;
            majorModulus[k] = determinant * determinant * along * shared;
            minorModulus[k] = determinant * determinant * across * shared;
        }
    }
}
