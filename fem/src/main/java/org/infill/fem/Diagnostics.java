package org.infill.fem;

import java.util.List;

/**
 * The checks that a solution has passed, and how the contact got there.
 *
 * @param residual the norm of the unbalanced nodal forces, over that of all forces
 * @param imbalance the resultant of loads and reactions, over the sum of their sizes
 */
public record Diagnostics(double residual, double imbalance, List<Iteration> iterations) {
    public Diagnostics {
        iterations = List.copyOf(iterations);
    }

    /** The springs in each state at one contact iteration, and how many of them broke their law. */
    public record Iteration(int open, int stuck, int sliding, int wrong) {}
}
