package org.infill.calibration;

import static java.util.stream.Collectors.joining;
import static org.infill.strength.Unit.MPA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.infill.bay.Analysis;
import org.infill.bay.Bay;
import org.infill.bay.ClosedForm;
import org.infill.bay.Coefficients;
import org.infill.bay.Derkach;
import org.infill.bay.ExtraCheck;
import org.infill.bay.Materials;
import org.infill.strength.Figures;
import org.infill.strength.Note;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is said about one bay: the FE answer, the closed form, and what to beware of.
 *
 * @param fe null if only the closed form was asked for
 * @param closedForm null unless the wall is solid
 * @param coefficientSource where the closed form's K1, K2 and A came from
 * @param ownClosedForm the closed form with the bay's own FE coefficients; null unless one of them leaves the curves by more than 10 %
 */
public record Assessment(
        Bay bay,
        @Nullable Analysis fe,
        @Nullable ClosedForm closedForm,
        String coefficientSource,
        @Nullable ClosedForm ownClosedForm,
        Materials materials,
        List<Note> warnings) {
    public static final Note NO_CLOSED_FORM = Note.of(
            "The closed form does not apply: it needs a solid wall of full height, so only FE can check this one.");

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
        List<Note> warnings = new ArrayList<>(fe == null ? List.of() : fe.warnings());
        if (!bay.isSolid()) {
            warnings.add(NO_CLOSED_FORM);
            return new Assessment(bay, fe, null, curves.source(), null, Materials.GIVEN, warnings);
        }
        Double given = bay.loading().precompression();
        double precompression = given != null ? given : fe != null ? fe.precompression() : 0;
        ClosedForm closedForm = Derkach.check(bay, curves.at(bay.panel().ratio()), precompression);
        warnings.addAll(closedForm.warnings());
        curves.rangeWarning(bay.panel().ratio()).ifPresent(warnings::add);
        if (bay.contact().gap().exists()) {
            warnings.add(
                    Note.of(
                            "The closed form assumes a tight fit and takes no account of the gaps. Rely on the FE capacities."));
        }
        if (bay.loading().gravity().acts()) {
            warnings.add(
                    precompression > 0
                            ? Note.of(
                                    "F1 counts on σ'y = {0}. F2 and F3 take no account of the vertical loads.",
                                    MPA.format(precompression))
                            : Note.of("The closed form takes no account of the vertical loads here: σ'y is zero."));
        }
        Coefficients used = closedForm.coefficients();
        Optional<Coefficients> own = Optional.ofNullable(fe)
                .flatMap(Analysis::rackingCoefficients)
                .filter(found -> !departures(used, found).isEmpty());
        own.ifPresent(found -> warnings.add(Note.of(
                "This bay's own coefficients leave the curves by more than 10 %: {0}. `analyse` shows the forces both ways.",
                departures(used, found))));
        return new Assessment(
                bay,
                fe,
                closedForm,
                curves.source(),
                own.map(found -> Derkach.check(bay, found, precompression)).orElse(null),
                Materials.GIVEN,
                warnings);
    }

    private static String departures(Coefficients used, Coefficients own) {
        return Arrays.stream(Coefficient.values())
                .filter(each -> Math.abs(each.change(each.of(used), each.of(own))) > Claim.TOLERANCE)
                .map(each -> each + " " + Figures.of(each.of(used), 3) + " → " + Figures.of(each.of(own), 3))
                .collect(joining(", "));
    }

    /** This assessment with the origins of its material values, and their warnings. */
    public Assessment with(Materials other) {
        return new Assessment(bay, fe, closedForm, coefficientSource, ownClosedForm, other, warnings)
                .with(other.warnings());
    }

    /** This assessment with more warnings, which come first. */
    public Assessment with(List<Note> more) {
        return new Assessment(
                bay,
                fe,
                closedForm,
                coefficientSource,
                ownClosedForm,
                materials,
                Stream.concat(more.stream(), warnings.stream()).toList());
    }

    /** The bearing check that is used most, pushed either way. */
    public Optional<ExtraCheck> worstExtraCheck() {
        return Stream.concat(
                        extraChecks().stream(),
                        fe == null || bay.isSymmetric()
                                ? Stream.empty()
                                : ExtraCheck.of(fe.reversed(), materials.concrete()).stream())
                .max(Comparator.comparingDouble(ExtraCheck::utilisation));
    }

    /** The bearing checks at the strut's end; none without FE. */
    public List<ExtraCheck> extraChecks() {
        return fe == null ? List.of() : ExtraCheck.of(fe, materials.concrete());
    }

    /** Derkach's forces beside FE's; empty unless there are both. */
    public List<Comparison> comparison() {
        return fe == null || closedForm == null ? List.of() : Comparison.of(closedForm, fe);
    }

    /** The size of V that the closed form is held against: FE's or, without FE, all of H. Null for a drift without FE. */
    public @Nullable Double demand() {
        if (fe != null) {
            return Math.abs(fe.response().infillShear());
        }
        Double load = bay.loading().horizontal();
        return load == null ? null : Math.abs(load);
    }
}
