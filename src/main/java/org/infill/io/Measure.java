package org.infill.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A unit that a user may write.
 *
 * @param names its spellings, the usual one first
 * @param size in N, mm and MPa
 */
record Measure(List<String> names, Dimension dimension, double size) {
    private static final double KGF = 9.80665;
    private static final double INCH = 25.4;
    private static final double FOOT = 304.8;
    private static final double POUND = 4.4482216152605;

    /** Within a dimension, those that a bare number is most often mistaken to be in come first. */
    private static final List<Measure> ALL = Stream.of(
                    of(Dimension.LENGTH, "m м", 1e3, "cm см", 10, "mm мм", 1, "ft feet '", FOOT, "in inch \"", INCH),
                    of(
                            Dimension.AREA,
                            "m2 м2",
                            1e6,
                            "cm2 см2",
                            100,
                            "mm2 мм2",
                            1,
                            "in2",
                            INCH * INCH,
                            "ft2",
                            FOOT * FOOT),
                    of(Dimension.INERTIA, "m4 м4", 1e12, "cm4 см4", 1e4, "mm4 мм4", 1, "in4", Math.pow(INCH, 4)),
                    of(
                            Dimension.STRESS,
                            "GPa ГПа kN/mm2 кН/мм2",
                            1e3,
                            "kPa кПа kN/m2 кН/м2",
                            1e-3,
                            "Pa Па N/m2 Н/м2",
                            1e-6,
                            "MPa МПа N/mm2 Н/мм2 MN/m2 МН/м2",
                            1,
                            "kN/cm2 кН/см2",
                            10,
                            "kgf/cm2 kg/cm2 кгс/см2 кг/см2",
                            KGF / 100,
                            "tf/m2 t/m2 тс/м2 т/м2",
                            KGF / 1e3,
                            "psi",
                            POUND / (INCH * INCH),
                            "ksi",
                            1e3 * POUND / (INCH * INCH)),
                    of(
                            Dimension.FORCE,
                            "N Н",
                            1,
                            "MN МН",
                            1e6,
                            "kN кН",
                            1e3,
                            "tf t тс т",
                            1e3 * KGF,
                            "kgf kg кгс кг",
                            KGF,
                            "kip kips",
                            1e3 * POUND,
                            "lbf lb",
                            POUND),
                    of(
                            Dimension.LINE_LOAD,
                            "N/m Н/м",
                            1e-3,
                            "kN/m кН/м N/mm Н/мм",
                            1,
                            "tf/m t/m тс/м т/м",
                            KGF,
                            "kgf/m kg/m кгс/м кг/м",
                            KGF / 1e3,
                            "kip/ft klf",
                            1e3 * POUND / FOOT,
                            "lbf/ft lb/ft plf",
                            POUND / FOOT),
                    of(
                            Dimension.UNIT_WEIGHT,
                            "kg/m3 kgf/m3 кг/м3 кгс/м3",
                            KGF * 1e-9,
                            "kN/m3 кН/м3",
                            1e-6,
                            "N/m3 Н/м3",
                            1e-9,
                            "t/m3 tf/m3 т/м3 тс/м3",
                            KGF * 1e-6,
                            "pcf lb/ft3",
                            POUND / Math.pow(FOOT, 3)),
                    of(Dimension.NUMBER, "%", 0.01, "‰", 0.001))
            .flatMap(List::stream)
            .toList();

    private static List<Measure> of(Dimension dimension, Object... namesAndSizes) {
        return IntStream.range(0, namesAndSizes.length / 2)
                .mapToObj(i -> new Measure(
                        List.of(((String) namesAndSizes[2 * i]).split(" ")),
                        dimension,
                        ((Number) namesAndSizes[2 * i + 1]).doubleValue()))
                .toList();
    }

    String name() {
        return names.get(0);
    }

    static Stream<Measure> of(Dimension dimension) {
        return ALL.stream().filter(measure -> measure.dimension == dimension);
    }

    /** Letter case, spaces and the way a power is written are free. */
    static Optional<Measure> named(String typed) {
        String name = typed.replaceAll("[ ^]|\\.$", "")
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4');
        return ALL.stream()
                .filter(measure -> measure.names.stream().anyMatch(name::equalsIgnoreCase))
                .findFirst();
    }
}
