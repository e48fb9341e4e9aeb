package org.infill.cli;

import static org.infill.strength.Unit.KN;
import static org.infill.strength.Unit.MM;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.infill.bay.Analysis;
import org.infill.bay.Response;
import org.infill.bay.Side;
import org.infill.strength.Figures;
import org.infill.strength.Note;
import org.infill.strength.Unit;

/** The FE part of what {@code analyse} prints. */
final class FeScreen {
    private FeScreen() {}

    static void response(Screen screen, Analysis analysis) {
        Response response = analysis.response();
        screen.heading(Note.of(
                        "Finite elements at H = {0} ({1} unknowns)",
                        KN.format(response.horizontalLoad()), analysis.unknowns())
                .text());
        screen.row("Stiffness", Unit.KN_PER_MM.format(response.stiffness()) + ", sway " + MM.format(response.sway()));
        screen.row(
                "Infill shear V",
                KN.format(response.infillShear()) + ", " + Figures.percent(response.share()) + " of H");
        response.centre()
                .ifPresent(centre -> screen.row(
                        "Centre",
                        Note.of(
                                        "τ {0}, σy {1}, σ1 {2} (compression), σ2 {3} (tension) MPa",
                                        centre.tau(), centre.sigmaY(), centre.sigma1(), centre.sigma2())
                                .text()));
        response.coefficients().ifPresent(k -> screen.row("Coefficients", AssessmentScreen.coefficients(k)));
        screen.row(
                "Contact length",
                Arrays.stream(Side.values())
                                .map(side -> side.name().toLowerCase(Locale.ROOT) + " "
                                        + Math.round(response.contact(side).closedLength()))
                                .collect(Collectors.joining(", "))
                        + " mm; penetration " + Figures.of(response.penetration(), 2) + " mm");
    }
}
