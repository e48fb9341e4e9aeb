package org.infill.fem;

/** One displacement of one node, held at a given value. */
public record Support(int node, Axis axis, double displacement) {
    /** The direction held. */
    public enum Axis {
        X,
        Y
    }

    public static Support x(int node) {
        return new Support(node, Axis.X, 0);
    }

    public static Support y(int node) {
        return new Support(node, Axis.Y, 0);
    }

    int dof() {
        return 2 * node + (axis == Axis.X ? 0 : 1);
    }
}
