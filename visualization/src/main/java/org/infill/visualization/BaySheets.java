package org.infill.visualization;

import static java.util.Objects.requireNonNull;
import static org.infill.strength.Unit.KN;
import static org.infill.strength.Unit.MM;

import java.util.stream.Stream;
import org.infill.bay.Analysis;
import org.infill.bay.Bay;
import org.infill.bay.ClosedForm;
import org.infill.bay.Coefficients;
import org.infill.bay.Criterion;
import org.infill.bay.Frame;
import org.infill.bay.Panel;
import org.infill.calibration.Assessment;
import org.infill.calibration.Convergence;
import org.infill.strength.Figures;
import org.infill.strength.Note;

/** What {@code analyse} and {@code check} say of one bay. */
public final class BaySheets {
    private BaySheets() {}

    public static Note title(Bay bay) {
        Panel panel = bay.panel();
        return Note.of(
                "{0} × {1} × {2} mm, l/h = {3}, {4}",
                panel.length(), panel.height(), panel.thickness(), panel.ratio(), base(bay));
    }

    static String base(Bay bay) {
        return bay.frame().base() == Frame.Base.FIXED ? "fixed base" : "closed frame";
    }

    static Note coefficients(Coefficients k) {
        return Note.of("K1 {0}, K2 {1}, A {2}", k.k1(), k.k2(), k.a());
    }

    /** What governs by each method, and how much of it the load uses. */
    public static Sheet verdict(Assessment assessment) {
        Sheet sheet = new Sheet();
        if (assessment.fe() != null) {
            Analysis worse = assessment.fe().worse();
            worse.governing()
                    .ifPresentOrElse(
                            first -> sheet.note(
                                    worse.bay().isSymmetric()
                                            ? "By FE, {0} comes first, at H = {1}: the load uses {2} of it ({3})."
                                            : "By FE, {0} comes first, at H = {1} {4}: the load uses {2} of it ({3}).",
                                    first.criterion().meaning(),
                                    KN.format(first.horizontalLoad()),
                                    Figures.percent(worse.utilisation(first)),
                                    outcome(worse.utilisation(first)),
                                    FeSheets.direction(worse)),
                            () -> sheet.note("By FE, the wall reaches no limit."));
            assessment
                    .worstExtraCheck()
                    .filter(check -> check.utilisation() > 1)
                    .ifPresent(check -> sheet.note(
                            "In bearing on {0}, the load uses {1} ({2}).",
                            check.place().meaning(),
                            Figures.percent(check.utilisation()),
                            outcome(check.utilisation())));
        }
        ClosedForm form = assessment.closedForm();
        Double demand = assessment.demand();
        if (form == null) {
            return sheet.note(Assessment.NO_CLOSED_FORM);
        }
        ClosedForm.Limit limit = form.governing();
        return demand == null
                ? sheet.note(
                        "By the closed form, {0} ({1}) governs, at V = {2}.",
                        limit.symbol(), limit.meaning(), KN.format(form.force(limit)))
                : sheet.note(
                        "By the closed form, {0} ({1}) governs, at V = {2}: the load uses {3} of it ({4}).",
                        limit.symbol(),
                        limit.meaning(),
                        KN.format(form.force(limit)),
                        Figures.percent(form.utilisation(demand)),
                        outcome(form.utilisation(demand)));
    }

    static String force(double force) {
        return Double.isFinite(force) ? KN.format(force) : "never";
    }

    static String outcome(double utilisation) {
        return utilisation > 1 ? "EXCEEDED" : "holds";
    }

    /** The figures to watch while editing. */
    public static Sheet summary(Assessment assessment) {
        Analysis fe = requireNonNull(assessment.fe()).worse();
        Sheet sheet =
                FeSheets.headlines(new Sheet(), requireNonNull(assessment.fe()).response());
        if (!fe.bay().isSymmetric()) {
            sheet.row("The worse way", FeSheets.direction(fe));
        }
        Criterion.CAPACITIES.forEach(criterion -> sheet.row(
                criterion.meaning(),
                fe.capacity(criterion)
                        .map(at -> Note.of(
                                "H = {0}, V = {1}", KN.format(at.horizontalLoad()), KN.format(at.infillShear())))
                        .orElse(Note.of("not reached"))));
        return sheet;
    }

    public static Sheet results(Assessment assessment) {
        Analysis fe = assessment.fe();
        if (fe == null) {
            return closedForm(assessment).add(StrengthSheets.origins(assessment.materials()));
        }
        Sheet sheet = FeSheets.response(fe)
                .add(closedForm(assessment))
                .add(FeSheets.capacities(fe))
                .add(StudySheets.comparison(assessment))
                .add(StrengthSheets.extra(assessment));
        if (!fe.bay().isProportional()) {
            sheet.add(FeSheets.curve(fe));
        }
        return sheet.add(FeSheets.frame(fe))
                .add(FeSheets.strut(fe))
                .add(StrengthSheets.origins(assessment.materials()));
    }

    private static Sheet closedForm(Assessment assessment) {
        ClosedForm form = assessment.closedForm();
        Sheet sheet = new Sheet();
        if (form == null) {
            return sheet;
        }
        Coefficients k = form.coefficients();
        sheet.heading(
                "Derkach's closed form: K1 {0}, K2 {1}, A {2} ({3})",
                k.k1(), k.k2(), k.a(), assessment.coefficientSource());
        ClosedForm own = assessment.ownClosedForm();
        sheet.header("", "", "V", "used", own == null ? "" : "V with this bay's own coefficients");
        Double demand = assessment.demand();
        for (ClosedForm.Limit limit : ClosedForm.Limit.values()) {
            double force = form.force(limit);
            sheet.row(
                    limit.symbol(),
                    limit.meaning(),
                    force(force),
                    demand == null ? "-" : Figures.percent(demand / force),
                    own == null ? "" : force(own.force(limit)));
        }
        return assessment.fe() == null && demand != null
                ? sheet.note("With no FE run, the wall is taken to carry all of H.")
                : sheet;
    }

    public static Sheet steps(Assessment assessment) {
        Sheet sheet = new Sheet();
        if (!assessment.materials().steps().isEmpty()) {
            sheet.heading("From the grades").steps(assessment.materials().steps());
        }
        ClosedForm form = assessment.closedForm();
        if (form != null) {
            sheet.heading("Steps, in N, mm and MPa").steps(form.steps());
        }
        assessment
                .extraChecks()
                .forEach(
                        check -> sheet.heading("Extra check: {0}", check.place().meaning())
                                .steps(check.bearing().calculation().steps()));
        return sheet;
    }

    public static Sheet convergence(Convergence convergence) {
        Sheet sheet = new Sheet().heading("On finer meshes");
        sheet.header(
                Stream.of(Stream.of("elements"), convergence.sizes().stream().map(MM::format), Stream.of("change"))
                        .flatMap(cells -> cells)
                        .toArray());
        for (Convergence.Figure figure : convergence.figures()) {
            sheet.row(Stream.of(
                            Stream.of(figure.name().replace('_', ' ')),
                            figure.values().stream().map(figure.unit()::format),
                            Stream.of(Figures.of(100 * figure.change(), 2) + " %"))
                    .flatMap(cells -> cells)
                    .toArray());
        }
        return sheet;
    }
}
