package org.infill.fem;

import java.util.Arrays;
import java.util.Collections;

/** Gaussian elimination with row pivoting, for the contact equations, which friction makes unsymmetric. */
final class DenseLu {
    private DenseLu() {}

    /**
     * Solves in place. Each row holds its n coefficients and then its right sides, which become the unknowns. A singular
     * matrix gives NaN or infinity, which the equilibrium check refuses.
     */
    static void solve(double[][] rows) {
        int size = rows.length;
        for (int start = 0; start < size; start += Rows.PANEL) {
            int first = start;
            int last = Math.min(size, first + Rows.PANEL);
            int width = rows[0].length;
            factorisePanel(rows, first, last);
            for (int i = first; i < last; i++) {
                Rows.subtract(rows[i], last, width, rows, rows[i], first, i);
            }
            Rows.share((double) Rows.PANEL * (size - last) * (size - last), (offset, step) -> {
                for (int i = last + offset; i < size; i += step) {
                    Rows.subtract(rows[i], last, width, rows, rows[i], first, last);
                }
            });
        }
        for (int side = size; size > 0 && side < rows[0].length; side++) {
            substitute(rows, side);
        }
    }

    /** Works on a copy by columns, so that these loops too run along long arrays. */
    private static void factorisePanel(double[][] rows, int first, int last) {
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
                Rows.subtract(column, j + 1, k, columns[j], column[j]);
            }
            Rows.subtract(column, k, size, columns, column, 0, k);
            int pivot = Rows.largest(column, k);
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

    private static void substitute(double[][] rows, int side) {
        double[] unknowns = new double[rows.length];
        for (int i = rows.length - 1; i >= 0; i--) {
            double[] row = rows[i];
            row[side] = unknowns[i] = (row[side] - Rows.dot(row, unknowns, i + 1, rows.length)) / row[i];
        }
    }
}
