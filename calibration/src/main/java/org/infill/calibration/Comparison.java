package org.infill.calibration;

import java.util.List;
import java.util.Objects;
import org.infill.bay.Analysis;
import org.infill.bay.Capacity;
import org.infill.bay.ClosedForm;
import org.infill.bay.Criterion;

/**
 * One of Derkach's forces beside the V at which FE reaches the same limit. Either is infinite if it is never reached.
 *
 * @param symbol such as "F2 (18)"
 */
public record Comparison(String symbol, Criterion criterion, double closedForm, double fe) {
    /** The five forces, then his failure load against crushing in any direction. */
    public static List<Comparison> of(ClosedForm form, Analysis fe) {
        return List.of(
                of("F1", Criterion.CENTRE_SLIDING, form.force(ClosedForm.Limit.F1), fe),
                of("F2 (18)", Criterion.CENTRE_CRACKING, form.f2(), fe),
                of(
                        "F2 (19)",
                        Criterion.CENTRE_CRACKING,
                        Objects.requireNonNullElse(form.f2By19(), Double.POSITIVE_INFINITY),
                        fe),
                of("F3x", Criterion.CRUSHING_X, form.f3x(), fe),
                of("F3y", Criterion.CRUSHING_Y, form.f3y(), fe),
                of("min F3", Criterion.CRUSHING, form.failureLoad(), fe));
    }

    private static Comparison of(String symbol, Criterion criterion, double force, Analysis fe) {
        return new Comparison(
                symbol,
                criterion,
                force,
                fe.capacity(criterion).map(Capacity::infillShear).orElse(Double.POSITIVE_INFINITY));
    }

    /** The closed form over FE; NaN unless both reach the limit. */
    public double ratio() {
        return Double.isFinite(closedForm) && Double.isFinite(fe) && fe > 0 ? closedForm / fe : Double.NaN;
    }

    /** Whether the closed form promises no more than FE finds. */
    public boolean isSafe() {
        return closedForm <= fe;
    }
}
