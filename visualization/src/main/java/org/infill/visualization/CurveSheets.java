package org.infill.visualization;

import static org.infill.strength.Unit.MM;

import java.util.List;
import org.infill.bay.Bay;
import org.infill.calibration.CurvePoint;

/** What {@code curves} says. */
public final class CurveSheets {
    private CurveSheets() {}

    public static Sheet points(Bay bay, List<CurvePoint> points) {
        Sheet sheet = new Sheet()
                .heading(
                        "K1, K2 and A by FE: h = {0}, {1}",
                        MM.format(bay.panel().height()), BaySheets.base(bay));
        sheet.header("l/h", "K1", "K2", "A", "mean τ/centre τ", "V/H", "kN/mm", "column contact/h", "beam contact/l");
        points.forEach(point -> sheet.row(point.columns().values().toArray()));
        return sheet;
    }
}
