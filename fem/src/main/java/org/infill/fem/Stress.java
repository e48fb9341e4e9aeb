package org.infill.fem;

/** A plane stress, tension positive. */
public record Stress(double xx, double yy, double xy) {
    public static final Stress ZERO = new Stress(0, 0, 0);

    public Stress plus(Stress other) {
        return new Stress(xx + other.xx, yy + other.yy, xy + other.xy);
    }

    public Stress times(double factor) {
        return new Stress(factor * xx, factor * yy, factor * xy);
    }

    /** The greater, more tensile, principal stress. */
    public double major() {
        return (xx + yy) / 2 + maxShear();
    }

    /** The lesser, more compressive, principal stress. */
    public double minor() {
        return (xx + yy) / 2 - maxShear();
    }

    public double maxShear() {
        double half = (xx - yy) / 2;
        return Math.sqrt(half * half + xy * xy);
    }

    /** The angle from x to the major principal stress, anticlockwise, in radians from -π/2 to π/2. */
    public double majorAngle() {
        return Math.atan2(2 * xy, xx - yy) / 2;
    }
}
