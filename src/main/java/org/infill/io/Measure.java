package org.infill.io;

import java.util.List;
import java.util.stream.Stream;

/**
 * A unit that a user may write.
 *
 * @param size in N, mm and MPa
 */
record Measure(String name, Dimension dimension, double size) {
    /** The units that a bare number is most often mistaken to be in, likeliest first. */
    private static final List<Measure> LIKELY = List.of(
            new Measure("m", Dimension.LENGTH, 1e3),
            new Measure("cm", Dimension.LENGTH, 10),
            new Measure("m2", Dimension.AREA, 1e6),
            new Measure("cm2", Dimension.AREA, 100),
            new Measure("m4", Dimension.INERTIA, 1e12),
            new Measure("cm4", Dimension.INERTIA, 1e4),
            new Measure("GPa", Dimension.STRESS, 1e3),
            new Measure("kPa", Dimension.STRESS, 1e-3),
            new Measure("Pa", Dimension.STRESS, 1e-6),
            new Measure("N", Dimension.FORCE, 1),
            new Measure("MN", Dimension.FORCE, 1e6),
            new Measure("N/m", Dimension.LINE_LOAD, 1e-3),
            new Measure("kg/m3", Dimension.UNIT_WEIGHT, 9.80665e-9),
            new Measure("%", Dimension.NUMBER, 0.01));

    static Stream<Measure> likely(Dimension dimension) {
        return LIKELY.stream().filter(measure -> measure.dimension == dimension);
    }
}
