package org.infill.fem;

import java.util.stream.IntStream;

/**
 * The inner loops of the Cholesky and LU factorisations, which subtract multiples of some rows from another row. Every
 * array is read at the same index, which lets the JIT compiler use vector instructions.
 */
final class RowOperations {
    /**
     * The block size: the number of rows eliminated together. They stay in the cache while the other rows are updated.
     */
    static final int PANEL = 32;

    /** A job with more multiplications than this is worth the cost of waking other threads. */
    private static final double WORTH_SHARING = 4e6;

    /**
     * A shared job is split into this many interleaved sets of rows, so that the cores get equal work from a triangle.
     */
    private static final int STRIPES = 16;

    /** Shorter rows are not paired. The JIT compiler takes its widest instructions only for a loop that it has seen run long. */
    private static final int LONG_ROW = 80;

    private RowOperations() {}

    /** {@code row -= Σ weights[k] · others[k]} for k from {@code first} up to {@code last}, in these columns. */
    static void subtract(double[] row, int from, int to, double[][] others, double[] weights, int first, int last) {
        int k = first;
        for (; k + 4 <= last; k += 4) {
            double p = weights[k];
            double q = weights[k + 1];
            double r = weights[k + 2];
            double s = weights[k + 3];
            if (p != 0 || q != 0 || r != 0 || s != 0) {
                subtract(row, from, to, others[k], p, others[k + 1], q, others[k + 2], r, others[k + 3], s);
            }
        }
        for (; k < last; k++) {
            subtract(row, from, to, others[k], weights[k]);
        }
    }

    private static void subtract(
            double[] row,
            int from,
            int to,
            double[] a,
            double p,
            double[] b,
            double q,
            double[] c,
            double r,
            double[] d,
            double s) {
        for (int j = from; j < to; j++) {
            row[j] = row[j] - p * a[j] - q * b[j] - r * c[j] - s * d[j];
        }
    }

    static void subtract(double[] row, int from, int to, double[] other, double weight) {
        if (weight != 0) {
            for (int j = from; j < to; j++) {
                row[j] -= weight * other[j];
            }
        }
    }

    /**
     * The same for many rows, each with its own weights, and with the same result to the last bit. They go in pairs, so
     * that the other rows are read half as often.
     */
    static void subtract(
            double[][] rows, int from, int to, double[][] others, double[][] weights, int first, int last) {
        int paired = to - from < LONG_ROW ? 0 : rows.length & ~1;
        int even = last - (last - first) % 2;
        for (int i = 0; i < paired; i += 2) {
            double[] v = weights[i];
            double[] w = weights[i + 1];
            for (int k = first; k < even; k += 2) {
                if (v[k] != 0 || v[k + 1] != 0 || w[k] != 0 || w[k + 1] != 0) {
                    subtract(rows[i], rows[i + 1], from, to, others[k], others[k + 1], v[k], v[k + 1], w[k], w[k + 1]);
                }
            }
        }
        for (int i = 0; i < rows.length; i++) {
            subtract(rows[i], from, to, others, weights[i], i < paired ? even : first, last);
        }
    }

    private static void subtract(
            double[] x, double[] y, int from, int to, double[] a, double[] b, double p, double q, double r, double s) {
        for (int j = from; j < to; j++) {
            // Java 17 uses vector instructions only if all four are read before either is written.
            double oldX = x[j];
            double oldY = y[j];
            double first = a[j];
            double second = b[j];
            x[j] = oldX - p * first - q * second;
            y[j] = oldY - r * first - s * second;
        }
    }

    /** {@code sum += Σ weights[k] · rows[k]}. Rows with no weight cost nothing, wherever they lie. */
    static void add(double[] sum, double[][] rows, double[] weights) {
        double[][] used = new double[rows.length][];
        double[] negated = new double[rows.length];
        int count = 0;
        for (int k = 0; k < rows.length; k++) {
            if (weights[k] != 0) {
                used[count] = rows[k];
                negated[count++] = -weights[k];
            }
        }
        subtract(sum, 0, sum.length, used, negated, 0, count);
    }

    /** The dot product. It keeps four partial sums, because with one each addition would wait for the one before. */
    static double dot(double[] a, double[] b, int from, int to) {
        double p = 0;
        double q = 0;
        double r = 0;
        double s = 0;
        int j = from;
        for (; j < to - 3; j += 4) {
            p += a[j] * b[j];
            q += a[j + 1] * b[j + 1];
            r += a[j + 2] * b[j + 2];
            s += a[j + 3] * b[j + 3];
        }
        for (; j < to; j++) {
            p += a[j] * b[j];
        }
        return p + q + r + s;
    }

    /** The place of the entry of greatest size. */
    static int largest(double[] values, int from, int to) {
        int largest = from;
        for (int i = from + 1; i < to; i++) {
            if (Math.abs(values[i]) > Math.abs(values[largest])) {
                largest = i;
            }
        }
        return largest;
    }

    /** A job on every {@code step}-th row from {@code start}. */
    @FunctionalInterface
    interface Stripe {
        void run(int start, int step);
    }

    /** Covers all rows, on all cores if there is enough to do. Each row's arithmetic is the same either way. */
    static void share(double multiplications, Stripe job) {
        if (multiplications < WORTH_SHARING) {
            job.run(0, 1);
        } else {
            IntStream.range(0, STRIPES).parallel().forEach(start -> job.run(start, STRIPES));
        }
    }
}
