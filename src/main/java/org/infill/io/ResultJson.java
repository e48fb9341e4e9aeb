package org.infill.io;

import java.util.List;
import java.util.Optional;
import org.infill.bay.ClosedForm;
import org.infill.bay.Coefficients;
import org.infill.calibration.Assessment;
import org.infill.strength.Note;
import org.infill.strength.Step;
import org.infill.strength.Unit;

/** The JSON results. Their keys are a public interface: add to them, never rename. */
public final class ResultJson {
    private ResultJson() {}

    public static Json of(PanelFile file, Assessment assessment) {
        Json json = new Json().put("name", file.name());
        if (assessment.fe() != null) {
            json.put("fe", FeJson.of(assessment.fe()));
        }
        return json.put("closed_form", closedForm(assessment))
                .put("defaults", file.defaults())
                .put("warnings", notes(assessment.warnings()));
    }

    public static List<String> notes(List<Note> notes) {
        return notes.stream().map(Note::text).toList();
    }

    static Json coefficients(Json json, Optional<Coefficients> coefficients) {
        return json.put("K1", coefficients.map(Coefficients::k1).orElse(null))
                .put("K2", coefficients.map(Coefficients::k2).orElse(null))
                .put("A", coefficients.map(Coefficients::a).orElse(null));
    }

    private static Json closedForm(Assessment assessment) {
        ClosedForm form = assessment.closedForm();
        return coefficients(new Json(), Optional.of(form.coefficients()))
                .put("coefficient_source", assessment.coefficientSource())
                .put("F1", form.f1(), Unit.KN)
                .put("F2", form.f2(), Unit.KN)
                .put("F2_by_19", form.f2By19(), Unit.KN)
                .put("F3x", form.f3x(), Unit.KN)
                .put("F3y", form.f3y(), Unit.KN)
                .put("governing", form.governing().symbol())
                .put("cracking_load", form.crackingLoad(), Unit.KN)
                .put("failure_load", form.failureLoad(), Unit.KN)
                .put("utilisation", form.utilisation(assessment.demand()))
                .put("steps", steps(form.steps()));
    }

    public static List<Json> steps(List<Step> steps) {
        return steps.stream()
                .map(step -> new Json()
                        .put("name", step.name())
                        .put("symbol", step.symbol())
                        .put("formula", step.inSymbols())
                        .put("numbers", step.inNumbers())
                        .put("value", step.value(), step.unit())
                        .put("unit", step.unit().symbol())
                        .put("source", step.source())
                        .put("confirmed", step.confirmed()))
                .toList();
    }
}
