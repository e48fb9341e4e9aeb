package org.infill.fem.nonlinear;

/** A piece of a {@link Model}, with its own history. */
public abstract sealed class Element permits Quad, Joint, Link {

    /** Adds to each unknown enough that the sum, as a diagonal matrix, is stiffer than this element ever is. */
    abstract void addBound(double[] bound);

    /** The bound of one spring, whose stretch is a weighted sum of unknowns, by Cauchy and Schwarz. */
    static void addSpring(double[] bound, double stiffness, int[] unknowns, double... weights) {
        int terms = 0;
        for (int i = 0; i < unknowns.length; i++) {
            terms += weights[i] != 0 && unknowns[i] >= Model.FIRST_FREE ? 1 : 0;
        }
        for (int i = 0; i < unknowns.length; i++) {
            bound[unknowns[i]] += stiffness * terms * weights[i] * weights[i];
        }
    }
}
