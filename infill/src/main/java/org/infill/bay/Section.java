package org.infill.bay;

/**
 * A rectangular member.
 *
 * @param depth in the plane of the wall
 * @param width across it
 */
public record Section(double depth, double width) {
    /** The rectangle with the area and the second moment of a steel or other section. */
    public static Section equivalentTo(double area, double inertia) {
        double depth = Math.sqrt(12 * inertia / area);
        return new Section(depth, area / depth);
    }

    public double area() {
        return depth * width;
    }

    public double inertia() {
        return width * depth * depth * depth / 12;
    }
}
