package org.infill.calibration;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.infill.bay.Analysis;
import org.infill.bay.EdgeContact;
import org.infill.bay.Panel;
import org.infill.bay.Response;
import org.infill.bay.Side;

/** The features of a solid bay's stress field that Derkach describes. The load points right. */
record StressShape(CurvePoint point, double columnResultant, double beamResultant, Ridge upper, Ridge lower) {
    private static final int SAMPLES = 200;

    /** The peak of τ along a level cut: its distance from the loaded corner over l, and its size over the centre's. */
    record Ridge(double place, double overCentre) {}

    static StressShape of(Analysis analysis) {
        Panel panel = analysis.bay().panel();
        Response response = analysis.response();
        return new StressShape(
                CurvePoint.of(analysis),
                resultant(response.contact(Side.LEFT), panel.height()),
                resultant(response.contact(Side.TOP), 0),
                ridge(response, panel, 5.0 / 6, 0),
                ridge(response, panel, 1.0 / 6, panel.length()));
    }

    /** The distance from the corner to the pressure's resultant, over the pressed length. A triangle has a third. */
    private static double resultant(EdgeContact edge, double corner) {
        double moment = edge.samples().stream()
                .mapToDouble(sample -> sample.pressure() * sample.length() * Math.abs(sample.position() - corner))
                .sum();
        return moment * edge.thickness() / edge.force() / edge.closedLength();
    }

    private static Ridge ridge(Response response, Panel panel, double level, double corner) {
        double centre = response.centre().orElseThrow().tau();
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> (i + 0.5) / SAMPLES * panel.length())
                .map(x -> new Ridge(
                        Math.abs(x - corner) / panel.length(),
                        response.stressAt(x, level * panel.height())
                                        .orElseThrow()
                                        .tau()
                                / centre))
                .max(Comparator.comparingDouble(Ridge::overCentre))
                .orElseThrow();
    }
}
