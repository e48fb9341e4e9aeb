package org.infill.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * A substructure: a region of the mesh whose interior is eliminated by static condensation, or a group of such regions.
 *
 * @param pieces its Schur complement, over its probes and the unknowns that it shares with other regions
 */
record Region(List<Region> halves, List<Piece> pieces) {
    /**
     * A symmetric matrix, stored as its lower triangle. Between two probes it holds minus the compliance, and between
     * two unknowns the stiffness. Between a probe and an unknown it holds the probe's movement per unit of that
     * unknown.
     */
    @SuppressWarnings("ArrayRecordComponent") // Private to the solver, which needs primitive arrays.
    record Piece(int[] equations, double[][] rows) {
        /** Fewer zeros than this are quicker to multiply than to skip. */
        private static final int SHORTEST_GAP = 16;

        /** The row of a probe. */
        int placeOf(int probe) {
            int place = 0;
            while (equations[place] != probe) {
                place++;
            }
            return place;
        }

        double at(int i, int j) {
            return i < j ? rows[j][i] : rows[i][j];
        }

        /** Multiplies it by the values of its unknowns. Only the entries of the wanted equations are complete. */
        double[] times(IntToDoubleFunction values, IntPredicate wanted) {
            double[] product = new double[equations.length];
            if (Arrays.stream(equations).noneMatch(wanted)) {
                return product;
            }
            double[] given = Arrays.stream(equations).mapToDouble(values).toArray();
            // Open springs carry nothing, and lie together. So the products go over the runs of the other values.
            int[] runs = new int[given.length + 1];
            int ends = 0;
            int first = given.length;
            int end = 0;
            for (int i = 0; i < given.length; i++) {
                if (given[i] != 0) {
                    if (ends == 0 || i - runs[ends - 1] > SHORTEST_GAP) {
                        runs[ends] = i;
                        ends += 2;
                    }
                    runs[ends - 1] = i + 1;
                    RowOperations.subtract(product, first, end, rows[i], -given[i]);
                }
                if (wanted.test(equations[i])) {
                    for (int run = 0; run < ends; run += 2) {
                        product[i] += RowOperations.dot(rows[i], given, runs[run], runs[run + 1]);
                    }
                    first = Math.min(first, i);
                    end = i + 1;
                }
            }
            return product;
        }
    }
}
