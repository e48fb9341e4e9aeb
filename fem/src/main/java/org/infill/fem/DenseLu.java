package org.infill.fem;

import java.util.Arrays;
import java.util.Collections;

/**
 * LU factorisation with partial pivoting, for the contact equations, which friction makes unsymmetric.
 *
 * <p>A system is given by its columns, so the rows that are factorised are those of its transpose. Both substitutions
 * then subtract whole rows, which the JIT compiler does with vector instructions, as it does not for a dot product.
 */
final class DenseLu {
    /** A substitution subtracts this many rows in one pass. */
    private static final int GROUP = 4;

    private DenseLu() {}

    /**
     * Returns the unknowns of a system whose columns were all {@linkplain #eliminate eliminated}. A singular matrix gives
     * NaN or infinity, which the equilibrium check refuses.
     */
    static double[] solve(double[][] columns, int[] order, double[] side) {
        double[] unknowns = side.clone();
        forward(columns, order.length, unknowns);
        backward(columns, order, unknowns);
        return unknowns;
    }

    /**
     * Eliminates only the first unknowns, with pivots from their own rows. The other rows become the Schur complement.
     * Returns the earlier place of each pivot's row.
     */
    static int[] eliminate(double[][] rows, int count) {
        int size = rows.length;
        int[] order = new int[count];
        Arrays.setAll(order, i -> i);
        for (int start = 0; start < count; start += RowOperations.PANEL) {
            int first = start;
            int last = Math.min(count, first + RowOperations.PANEL);
            int width = rows[0].length;
            factorisePanel(rows, first, last, order);
            for (int i = first; i < last; i++) {
                RowOperations.subtract(rows[i], last, width, rows, rows[i], first, i);
            }
            RowOperations.share((double) RowOperations.PANEL * (size - last) * (size - last), (offset, step) -> {
                double[][] some = Arrays.copyOfRange(
                        rows, last + (size - last) * offset / step, last + (size - last) * (offset + 1) / step);
                RowOperations.subtract(some, last, width, rows, some, first, last);
            });
        }
        return order;
    }

    /** Works on a copy by columns, so that these loops too run along long arrays. */
    private static void factorisePanel(double[][] rows, int first, int last, int[] order) {
        int size = rows.length - first;
        double[][] columns = new double[last - first][size];
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < columns.length; k++) {
                columns[k][i] = rows[first + i][first + k];
            }
        }
        for (int k = 0; k < columns.length; k++) {
            double[] column = columns[k];
            for (int j = 0; j < k; j++) {
                RowOperations.subtract(column, j + 1, k, columns[j], column[j]);
            }
            RowOperations.subtract(column, k, size, columns, column, 0, k);
            int pivot = RowOperations.largest(column, k, order.length - first);
            int moved = order[first + k];
            order[first + k] = order[first + pivot];
            order[first + pivot] = moved;
            Collections.swap(Arrays.asList(rows), first + k, first + pivot);
            for (double[] each : columns) {
                double kept = each[k];
                each[k] = each[pivot];
                each[pivot] = kept;
            }
            double inverse = 1 / column[k];
            for (int i = k + 1; i < size; i++) {
                column[i] *= inverse;
            }
        }
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < columns.length; k++) {
                rows[first + i][first + k] = columns[k][i];
            }
        }
    }

    /** Eliminates the first unknowns from right sides, in place. All of them use one group of rows while it is in the cache. */
    static void forward(double[][] columns, int count, double[]... sides) {
        for (int first = 0; first < count; first += GROUP) {
            int last = Math.min(count, first + GROUP);
            for (double[] side : sides) {
                for (int i = first; i < last; i++) {
                    side[i] /= columns[i][i];
                    for (int j = i + 1; j < last; j++) {
                        side[j] -= side[i] * columns[i][j];
                    }
                }
            }
            RowOperations.subtract(sides, last, columns.length, columns, sides, first, last);
        }
    }

    /**
     * Turns the first entries of such right sides into their unknowns. The later entries must hold the other unknowns.
     * All the vectors use one group of rows while it is in the cache.
     */
    static void backward(double[][] columns, int[] order, double[]... vectors) {
        int count = order.length;
        double[][] reduced = new double[vectors.length][];
        for (int v = 0; v < vectors.length; v++) {
            reduced[v] = Arrays.copyOf(vectors[v], count);
        }
        for (int first = count; first < columns.length; first += GROUP) {
            int last = Math.min(columns.length, first + GROUP);
            RowOperations.subtract(reduced, 0, count, columns, vectors, first, last);
        }
        for (int last = count; last > 0; last -= GROUP) {
            int first = Math.max(0, last - GROUP);
            for (int v = 0; v < vectors.length; v++) {
                double[] own = reduced[v];
                for (int i = last - 1; i >= first; i--) {
                    vectors[v][order[i]] = own[i];
                    for (int j = first; j < i; j++) {
                        own[j] -= own[i] * columns[i][j];
                    }
                }
            }
            RowOperations.subtract(reduced, 0, first, columns, reduced, first, last);
        }
    }
}
