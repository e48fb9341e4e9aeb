package org.infill.io;

import java.util.regex.Pattern;
import org.infill.strength.InvalidInputException;
import org.infill.strength.Unit;

/** The one reader of numbers. */
final class Quantity {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Quantity() {}

    /** The value in N, mm and MPa. {@code path} names it in messages. */
    static double read(String path, Key key, String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw new InvalidInputException(
                    path,
                    "\"{0}\" is not a finite number; write {1}, with a decimal point",
                    text,
                    key.dimension().description());
        }
        double bare = Double.parseDouble(text);
        InvalidInputException.requireFinite(path, bare);
        if (key.sign() == Key.Sign.POSITIVE ? bare <= 0 : key.sign() == Key.Sign.NOT_NEGATIVE && bare < 0) {
            throw new InvalidInputException(
                    path,
                    key.sign() == Key.Sign.POSITIVE ? "must be above zero, not {0}" : "must be zero or more, not {0}",
                    text);
        }
        Unit unit = key.dimension().bare();
        if (!key.believable(bare)) {
            throw Measure.likely(key.dimension())
                    .filter(measure -> key.believable(unit.shown(bare * measure.size())))
                    .findFirst()
                    .map(measure -> new InvalidInputException(
                            path,
                            "{0} {1} is not believable; if you mean {0} {2}, write {3}",
                            text,
                            unit.symbol(),
                            measure.name(),
                            unit.shown(bare * measure.size())))
                    .orElseGet(() -> new InvalidInputException(
                            path,
                            "{0} is not believable; expected {1} to {2} {3}",
                            text,
                            key.least(),
                            key.most(),
                            unit.symbol()));
        }
        return unit.internal(bare);
    }
}
