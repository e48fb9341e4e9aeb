package org.infill.bay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.infill.strength.InvalidInputException;

/** What analysing a bay will take, known before any work. */
record Footprint(double unknowns, double bytes) {
    static final int MAX_UNKNOWNS = 2_000_000;

    private static final double MEGABYTE = 1 << 20;

    /** Load steps that are kept at once, each with its displacements and averaged stresses. */
    private static final int STEPS = 40;

    /** Refuses a mesh that is too large, and names an element size that is not. */
    static void require(Bay bay, long heap) {
        Footprint asked = of(bay);
        if (asked.fits(heap)) {
            return;
        }
        long megabytes = (long) (heap / MEGABYTE);
        double size = Math.max(bay.elementSize(), 1e-3);
        do {
            size = new BigDecimal(1.02 * size, new MathContext(2, RoundingMode.UP)).doubleValue();
            if (size > bay.panel().diagonal()) {
                throw new InvalidInputException(
                        "mesh.size",
                        "no mesh of this bay fits in {0} MB; give Java more with JAVA_OPTS=-Xmx8g",
                        megabytes);
            }
        } while (!of(bay.withElementSize(size)).fits(heap));
        throw asked.unknowns > MAX_UNKNOWNS
                ? new InvalidInputException(
                        "mesh.size",
                        "elements of {0} mm give about {1} unknowns, and the limit is {2}. A size of {3} mm fits",
                        bay.elementSize(),
                        roughly(asked.unknowns),
                        MAX_UNKNOWNS,
                        size)
                : new InvalidInputException(
                        "mesh.size",
                        "elements of {0} mm give about {1} unknowns and need about {2} MB, but Java has {3} MB. A size of {4} mm fits, or give Java more with JAVA_OPTS=-Xmx8g",
                        bay.elementSize(),
                        roughly(asked.unknowns),
                        roughly(asked.bytes / MEGABYTE),
                        megabytes,
                        size);
    }

    private static String roughly(double count) {
        return Double.isFinite(count)
                ? new BigDecimal(count, new MathContext(2, RoundingMode.UP)).toPlainString()
                : "∞";
    }

    private boolean fits(long heap) {
        return unknowns <= MAX_UNKNOWNS && bytes <= heap;
    }

    static Footprint of(Bay bay) {
        Panel panel = bay.panel();
        double least = 8
                * (bay.span() + bay.frame().column().depth())
                / bay.elementSize()
                * (panel.height() + bay.frame().beam().depth())
                / bay.elementSize();
        if (least > 100.0 * MAX_UNKNOWNS) {
            // Even the grid's lines would take too long.
            return new Footprint(least, Double.POSITIVE_INFINITY);
        }
        Layout layout = new Layout(panel, bay.openings());
        GridLines xs = BayMesh.across(bay, layout);
        GridLines ys = BayMesh.up(bay, layout);
        double cells = (double) xs.cells() * ys.cells() - layout.openCells(xs, ys);
        double springs = 4.0
                * (xs.within(0, panel.length()).cells()
                        + ys.within(0, panel.height()).cells());
        double unknowns = 8 * cells + 3 * springs;
        return new Footprint(unknowns, bytes(bay, unknowns, 2 * springs));
    }

    /** The factor, the dense matrices of the interface and the load steps, with room for the collector. */
    private static double bytes(Bay bay, double unknowns, double probes) {
        double cell = Math.min(bay.elementSize(), bay.averagingRadius() / AveragedStress.CELLS_PER_RADIUS);
        double step = 24 * unknowns + 60 * bay.panel().length() * bay.panel().height() / (cell * cell);
        return 40 * MEGABYTE
                + 90 * unknowns * Math.log(unknowns)
                + 24 * probes * probes
                + (bay.isProportional() ? 2 : STEPS) * step;
    }
}
