package org.infill.bay;

import java.util.List;
import org.infill.strength.Concrete;
import org.infill.strength.Note;
import org.infill.strength.Step;
import org.jspecify.annotations.Nullable;

/**
 * Where a bay's material values came from, when grades stand in for numbers.
 *
 * @param steps from the grades to the code's values
 * @param concrete the frame's class; null if not given
 */
public record Materials(
        List<Origin> origins,
        List<Step> steps,
        List<Note> warnings,
        @Nullable Concrete concrete) {
    /** Every value was given as a number. */
    public static final Materials GIVEN = new Materials(List.of(), List.of(), List.of(), null);

    public Materials {
        origins = List.copyOf(origins);
        steps = List.copyOf(steps);
        warnings = List.copyOf(warnings);
    }

    /**
     * One value of the panel file.
     *
     * @param basis "design", "mean" or, for a number that the user gave, "as given"
     */
    public record Origin(String key, String basis, Step step) {}
}
