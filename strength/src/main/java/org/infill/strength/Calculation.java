package org.infill.strength;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/** A result with the steps that lead to it, and what to beware of. */
public record Calculation(List<Step> steps, List<Note> warnings) {
    public Calculation {
        steps = List.copyOf(steps);
        warnings = List.copyOf(warnings);
    }

    /** The last step with a symbol. */
    public Optional<Step> find(String symbol) {
        return steps.stream().filter(step -> step.symbol().equals(symbol)).reduce((first, last) -> last);
    }

    /** Its value, in N, mm and MPa. */
    public double value(String symbol) {
        return find(symbol)
                .orElseThrow(() -> new NoSuchElementException(symbol))
                .value();
    }
}
