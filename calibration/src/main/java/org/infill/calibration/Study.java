package org.infill.calibration;

import java.util.List;
import org.infill.bay.Analysis;
import org.infill.bay.Bay;
import org.infill.bay.Derkach;
import org.infill.strength.Note;

/** Derkach's method held against FE over a range of l/h. */
public record Study(List<Point> points, List<Claim> claims, List<Note> warnings) {
    public static final List<Double> RATIOS = List.of(0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0);

    public Study {
        points = List.copyOf(points);
        claims = List.copyOf(claims);
        warnings = List.copyOf(warnings);
    }

    /** The forces at one l/h. */
    public record Point(double ratio, List<Comparison> forces) {}

    /** The bay keeps its frame, masonry and height, as in a {@link Sweep}. */
    public static Study of(Bay bay, List<Double> ratios, Curves curves, Progress progress) {
        record Run(Point point, StressShape shape) {}
        List<Run> runs = progress.map(Sweep.checked(ratios), ratio -> {
            Analysis fe = Analysis.of(Sweep.at(bay, ratio));
            return new Run(
                    new Point(ratio, Comparison.of(Derkach.check(fe.bay(), curves.at(ratio)), fe)), StressShape.of(fe));
        });
        Sensitivity sensitivity = Sensitivity.of(bay, ratios, progress);
        return new Study(
                runs.stream().map(Run::point).toList(),
                Claim.all(runs.stream().map(Run::shape).toList(), sensitivity),
                ratios.stream()
                        .flatMap(ratio -> curves.rangeWarning(ratio).stream())
                        .toList());
    }
}
