package org.infill.calibration;

import java.util.ArrayList;
import java.util.List;
import org.infill.bay.Analysis;
import org.infill.bay.Bay;
import org.infill.bay.ClosedForm;
import org.infill.bay.Derkach;
import org.infill.strength.Note;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is said about one bay: the FE answer, the closed form, and what to beware of.
 *
 * @param fe null if only the closed form was asked for
 * @param coefficientSource where the closed form's K1, K2 and A came from
 */
public record Assessment(
        Bay bay, @Nullable Analysis fe, ClosedForm closedForm, String coefficientSource, List<Note> warnings) {
    public Assessment {
        warnings = List.copyOf(warnings);
    }

    /** FE and the closed form, on the standard curves. */
    public static Assessment analyse(Bay bay) {
        return analyse(bay, Curves.standard());
    }

    public static Assessment analyse(Bay bay, Curves curves) {
        return of(bay, Analysis.of(bay), curves);
    }

    /** The closed form alone. */
    public static Assessment check(Bay bay, Curves curves) {
        return of(bay, null, curves);
    }

    private static Assessment of(Bay bay, @Nullable Analysis fe, Curves curves) {
        ClosedForm closedForm = Derkach.check(bay, curves.at(bay.panel().ratio()));
        List<Note> warnings = new ArrayList<>(closedForm.warnings());
        curves.rangeWarning(bay.panel().ratio()).ifPresent(warnings::add);
        return new Assessment(bay, fe, closedForm, curves.source(), warnings);
    }

    /** The size of V that the checks are held against: FE's, or without FE the whole of H. */
    public double demand() {
        return Math.abs(fe != null ? fe.response().infillShear() : bay.loading().horizontal());
    }
}
