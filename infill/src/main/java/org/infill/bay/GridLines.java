package org.infill.bay;

import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The element boundaries along one axis: through every given break, and closer together near the corners. */
final class GridLines {
    /** Elements at a corner are this share of the full size, and grow by this share of their distance from it. */
    private static final double FINEST = 0.25;

    private static final double GROWTH = 0.5;
    private static final int SAMPLES = 256;

    private final double[] lines;

    private GridLines(double[] lines) {
        this.lines = lines;
    }

    static GridLines at(NavigableSet<Double> lines) {
        return new GridLines(lines.stream().mapToDouble(line -> line).toArray());
    }

    static GridLines graded(NavigableSet<Double> breaks, Collection<Double> corners, double size) {
        DoubleStream.Builder all = DoubleStream.builder().add(breaks.first());
        double from = breaks.first();
        for (double to : breaks.tailSet(from, false)) {
            divide(from, to, x -> wanted(x, corners, size), all);
            from = to;
        }
        return new GridLines(all.build().toArray());
    }

    private static double wanted(double x, Collection<Double> corners, double size) {
        double wanted = size;
        for (double corner : corners) {
            wanted = Math.min(wanted, FINEST * size + GROWTH * Math.abs(x - corner));
        }
        return wanted;
    }

    /** Places lines so that every element holds an equal part of ∫dx/size(x). */
    private static void divide(double from, double to, DoubleUnaryOperator size, DoubleStream.Builder lines) {
        double step = (to - from) / SAMPLES;
        double[] count = new double[SAMPLES + 1];
        for (int i = 0; i < SAMPLES; i++) {
            count[i + 1] = count[i] + step / size.applyAsDouble(from + (i + 0.5) * step);
        }
        int elements = (int) Math.ceil(count[SAMPLES] - 1e-9);
        int i = 0;
        for (int line = 1; line < elements; line++) {
            double target = count[SAMPLES] * line / elements;
            while (count[i + 1] < target) {
                i++;
            }
            lines.add(from + step * (i + (target - count[i]) / (count[i + 1] - count[i])));
        }
        lines.add(to);
    }

    int cells() {
        return lines.length - 1;
    }

    double line(int index) {
        return lines[index];
    }

    double width(int cell) {
        return lines[cell + 1] - lines[cell];
    }

    double middle(int cell) {
        return (lines[cell] + lines[cell + 1]) / 2;
    }

    /** The place of a row of nodes: even rows lie on the lines, odd rows between them. */
    double node(int row) {
        return row % 2 == 0 ? lines[row / 2] : middle(row / 2);
    }

    /** The last line at or before a place. */
    int lineAt(double place) {
        int found = Arrays.binarySearch(lines, place);
        return found >= 0 ? found : -found - 2;
    }

    int nearest(double place) {
        int line = Math.max(0, lineAt(place));
        return line < cells() && place > middle(line) ? line + 1 : line;
    }

    NavigableSet<Double> all() {
        return Arrays.stream(lines).boxed().collect(Collectors.toCollection(TreeSet::new));
    }

    /** The lines from one of them to another. */
    GridLines within(double from, double to) {
        return new GridLines(Arrays.copyOfRange(lines, lineAt(from), lineAt(to) + 1));
    }

    /** These lines, with each cell cut into equal parts no longer than a size. */
    GridLines divided(double size) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (int cell = 0; cell < cells(); cell++) {
            int parts = (int) Math.ceil(width(cell) / size - 1e-9);
            for (int part = 0; part < parts; part++) {
                all.add(lines[cell] + width(cell) * part / parts);
            }
        }
        return new GridLines(all.add(lines[cells()]).build().toArray());
    }
}
