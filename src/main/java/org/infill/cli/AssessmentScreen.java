package org.infill.cli;

import static org.infill.strength.Unit.KN;

import org.infill.bay.Bay;
import org.infill.bay.ClosedForm;
import org.infill.bay.Coefficients;
import org.infill.bay.Frame;
import org.infill.bay.Panel;
import org.infill.calibration.Assessment;
import org.infill.io.PanelFile;
import org.infill.strength.Figures;
import org.infill.strength.Note;

/** What {@code analyse} and {@code check} print. */
final class AssessmentScreen {
    private AssessmentScreen() {}

    static Screen of(PanelFile file, Assessment assessment, boolean steps) {
        Bay bay = assessment.bay();
        Panel panel = bay.panel();
        Screen screen = new Screen()
                .line((file.name().isEmpty() ? "" : file.name() + ": ")
                        + Note.of(
                                        "{0} × {1} × {2} mm, l/h = {3}, {4}",
                                        panel.length(), panel.height(), panel.thickness(), panel.ratio(), base(bay))
                                .text());
        if (assessment.fe() != null) {
            FeScreen.response(screen, assessment.fe());
        }
        closedForm(screen, assessment);
        if (steps) {
            screen.heading("Steps, in N, mm and MPa")
                    .steps(assessment.closedForm().steps());
        }
        return screen.defaults(file.defaults());
    }

    static String base(Bay bay) {
        return bay.frame().base() == Frame.Base.FIXED ? "fixed base" : "closed frame";
    }

    static String coefficients(Coefficients k) {
        return Note.of("K1 {0}, K2 {1}, A {2}", k.k1(), k.k2(), k.a()).text();
    }

    private static void closedForm(Screen screen, Assessment assessment) {
        ClosedForm form = assessment.closedForm();
        screen.heading("Derkach's closed form: " + coefficients(form.coefficients()) + " ("
                + assessment.coefficientSource() + ")");
        screen.row("", "", "V", "used");
        for (ClosedForm.Limit limit : ClosedForm.Limit.values()) {
            double force = form.force(limit);
            screen.row(
                    limit.symbol(),
                    limit.meaning(),
                    Double.isFinite(force) ? KN.format(force) : "never",
                    Figures.percent(assessment.demand() / force));
        }
        double used = form.utilisation(assessment.demand());
        screen.note(Note.of(
                        "{0} ({1}) governs: V = {2} uses {3} of it{4}",
                        form.governing().symbol(),
                        form.governing().meaning(),
                        KN.format(assessment.demand()),
                        Figures.percent(used),
                        used > 1 ? ". EXCEEDED." : ".")
                .text());
        if (assessment.fe() == null) {
            screen.note("With no FE run, the wall is taken to carry all of H.");
        }
    }
}
