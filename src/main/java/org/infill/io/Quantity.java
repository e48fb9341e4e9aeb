package org.infill.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Collectors;
import org.infill.strength.Figures;
import org.infill.strength.InvalidInputException;
import org.infill.strength.Unit;

/** The one reader of quantities: a number with or without its unit. */
final class Quantity {
    private Quantity() {}

    /** The value in N, mm and MPa. {@code path} names it in messages. */
    static double read(String path, Key key, String text, DecimalMark mark) {
        Numeral numeral = Numeral.of(text)
                .orElseThrow(() -> new InvalidInputException(
                        path,
                        "\"{0}\" is not a finite number; write {1}",
                        shortened(text),
                        key.dimension().description()));
        double number = numeral.value(path, mark);
        if (key.sign() == Key.Sign.POSITIVE ? number <= 0 : key.sign() == Key.Sign.NOT_NEGATIVE && number < 0) {
            throw new InvalidInputException(
                    path,
                    key.sign() == Key.Sign.POSITIVE ? "must be above zero, not {0}" : "must be zero or more, not {0}",
                    text);
        }
        Unit unit = key.dimension().bare();
        // Rounded, so that 4.35 m is the same double as 4350 mm.
        double value = numeral.unit().isEmpty()
                ? unit.internal(number)
                : BigDecimal.valueOf(number)
                        .multiply(BigDecimal.valueOf(
                                measure(path, key, numeral.unit()).size()))
                        .round(new MathContext(14))
                        .doubleValue();
        if (key.believable(unit.shown(value))) {
            return value;
        }
        throw Measure.of(key.dimension())
                .filter(measure -> numeral.unit().isEmpty() && key.believable(unit.shown(number * measure.size())))
                .findFirst()
                .map(measure -> new InvalidInputException(
                        path,
                        "{0} is not believable; if you mean {1} {2}, write that with its unit",
                        (text + " " + unit.symbol()).strip(),
                        text,
                        measure.name()))
                .orElseGet(() -> new InvalidInputException(
                        path,
                        "{0} is not believable; expected {1} to {2}",
                        text,
                        key.sign() == Key.Sign.ANY ? -key.most() : key.least(),
                        (Figures.of(key.most()) + " " + unit.symbol()).strip()));
    }

    static Measure measure(String path, Key key, String typed) {
        Optional<Measure> measure = Measure.named(typed);
        if (measure.isEmpty()) {
            throw new InvalidInputException(
                    path,
                    "the unit \"{0}\" is unknown; {1} takes {2}",
                    typed,
                    key.dimension().description(),
                    Measure.of(key.dimension()).map(Measure::name).collect(Collectors.joining(", ")));
        }
        if (measure.get().dimension() != key.dimension()) {
            throw new InvalidInputException(
                    path,
                    "\"{0}\" is a unit of {1}, and this is {2}",
                    typed,
                    measure.get().dimension().description(),
                    key.dimension().description());
        }
        return measure.get();
    }

    private static String shortened(String text) {
        String line = text.replace('\n', ' ');
        return line.length() > 40 ? line.substring(0, 40) + "..." : line;
    }
}
