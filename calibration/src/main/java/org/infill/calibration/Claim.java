package org.infill.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One of Derkach's statements, tested on a number of bays.
 *
 * @param measure what FE measured for it, which ran from {@code least} to {@code most}
 * @param held in how many of the {@code cases} it was true; a figure is true within 10 %
 */
public record Claim(String statement, String measure, double least, double most, int held, int cases) {
    /** How far a coefficient or a figure may stray and still count as the same. */
    public static final double TOLERANCE = 0.1;

    /** A claim that no bay could test is left out. */
    static List<Claim> all(List<StressShape> shapes, Sensitivity sensitivity) {
        List<StressShape> squat =
                shapes.stream().filter(shape -> shape.point().ratio() > 1).toList();
        List<StressShape> tall =
                shapes.stream().filter(shape -> shape.point().ratio() <= 1).toList();
        List<StressShape> longest =
                shapes.stream().filter(shape -> shape.point().ratio() > 1.5).toList();
        return Stream.of(
                        alone("K1 depends on l/h alone", sensitivity, Coefficient.K1),
                        alone("K2 depends on l/h alone", sensitivity, Coefficient.K2),
                        of(
                                "mean τ is 0.5 of the centre's",
                                "mean τ/centre τ",
                                shapes.stream()
                                        .mapToDouble(shape -> shape.point().meanOverCentre()),
                                near(0.5)),
                        of(
                                "contact pressure is triangular",
                                "resultant's place/length (1/3)",
                                shapes.stream()
                                        .flatMapToDouble(shape ->
                                                DoubleStream.of(shape.columnResultant(), shape.beamResultant())),
                                near(1.0 / 3)),
                        of(
                                "the column bears over 0.4 h",
                                "pressed length/h",
                                shapes.stream()
                                        .mapToDouble(shape -> shape.point().columnContact()),
                                near(0.4)),
                        of(
                                "the beam bears over 0.3 l if l/h > 1",
                                "pressed length/l",
                                squat.stream()
                                        .mapToDouble(shape -> shape.point().beamContact()),
                                near(0.3)),
                        of(
                                "the beam bears over 0.4 l if l/h ≤ 1",
                                "pressed length/l",
                                tall.stream().mapToDouble(shape -> shape.point().beamContact()),
                                near(0.4)),
                        of(
                                "in the outer thirds τ peaks 0.2 l from the corner",
                                "distance/l",
                                ridges(shapes).mapToDouble(StressShape.Ridge::place),
                                near(0.2)),
                        of(
                                "that peak passes the centre's τ if l/h > 1.5",
                                "peak τ/centre τ",
                                ridges(longest).mapToDouble(StressShape.Ridge::overCentre),
                                value -> value > 1))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Stream<StressShape.Ridge> ridges(List<StressShape> shapes) {
        return shapes.stream().flatMap(shape -> Stream.of(shape.upper(), shape.lower()));
    }

    private static DoublePredicate near(double claimed) {
        return value -> Math.abs(value / claimed - 1) <= TOLERANCE;
    }

    private static Optional<Claim> alone(String statement, Sensitivity sensitivity, Coefficient coefficient) {
        return of(
                statement,
                "change with frame and masonry",
                sensitivity.trials().stream().mapToDouble(trial -> trial.change(coefficient)),
                change -> Math.abs(change) <= TOLERANCE);
    }

    private static Optional<Claim> of(String statement, String measure, DoubleStream values, DoublePredicate holds) {
        double[] found = values.filter(Double::isFinite).sorted().toArray();
        return found.length == 0
                ? Optional.empty()
                : Optional.of(new Claim(
                        statement,
                        measure,
                        found[0],
                        found[found.length - 1],
                        (int) Arrays.stream(found).filter(holds).count(),
                        found.length));
    }
}
