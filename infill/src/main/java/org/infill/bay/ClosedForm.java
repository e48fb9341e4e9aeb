package org.infill.bay;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.infill.strength.Note;
import org.infill.strength.Step;
import org.jspecify.annotations.Nullable;

/**
 * Derkach's forces. All are values of the infill's shear V, in N, not of the load on the bay.
 *
 * @param f1 sliding; null if the joints' friction outgrows the shear, so that sliding is never reached
 * @param f2 diagonal cracking by his equation (18)
 * @param f2By19 the same by (19), for comparison only; null where it has no positive value
 * @param f3x crushing along the bed joints
 * @param f3y crushing across them
 */
public record ClosedForm(
        Coefficients coefficients,
        @Nullable Double f1,
        double f2,
        @Nullable Double f2By19,
        double f3x,
        double f3y,
        List<Step> steps,
        List<Note> warnings) {
    public ClosedForm {
        steps = List.copyOf(steps);
        warnings = List.copyOf(warnings);
    }

    /** The four limits, of which the least governs. */
    public enum Limit {
        F1("F1", "sliding"),
        F2("F2", "diagonal cracking"),
        F3X("F3x", "crushing along the bed joints"),
        F3Y("F3y", "crushing across the bed joints");

        private final String symbol;
        private final String meaning;

        Limit(String symbol, String meaning) {
            this.symbol = symbol;
            this.meaning = meaning;
        }

        public String symbol() {
            return symbol;
        }

        public String meaning() {
            return meaning;
        }
    }

    /** The force at a limit; infinite if it is never reached. */
    public double force(Limit limit) {
        return switch (limit) {
            case F1 -> f1 == null ? Double.POSITIVE_INFINITY : f1;
            case F2 -> f2;
            case F3X -> f3x;
            case F3Y -> f3y;
        };
    }

    public Limit governing() {
        return Collections.min(List.of(Limit.values()), Comparator.comparingDouble(this::force));
    }

    /** The lesser of F1 and F2. */
    public double crackingLoad() {
        return Math.min(force(Limit.F1), f2);
    }

    /** The lesser of F3x and F3y. */
    public double failureLoad() {
        return Math.min(f3x, f3y);
    }

    /** The share of the governing force that an infill shear uses. */
    public double utilisation(double infillShear) {
        return Math.abs(infillShear) / force(governing());
    }
}
