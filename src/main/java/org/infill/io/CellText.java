package org.infill.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.infill.strength.InvalidInputException;

/** A workbook's cell as its user sees it: with the per cent sign or the unit that its number format adds. */
final class CellText {
    private static final Pattern BRACKETS = Pattern.compile("\\[[^\\]]*]|[_*].");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|\\\\.");

    /** What follows the last digit of a format's first section. */
    private static final Pattern SUFFIX =
            Pattern.compile("(?:[0#?]|General)((?:\"[^\"]*\"|\\\\.|[^0#?;\"\\\\])*+)(?:;|$)");

    private CellText() {}

    /** {@code savedAsText} tells a formula that gave "" from one that was never worked out. */
    static String of(Cell cell, boolean savedAsText) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        if (value == null && cell.getFormula() != null && !savedAsText) {
            throw new InvalidInputException(
                    "",
                    "the formula in {0} has no saved value; open the workbook in a spreadsheet and save it",
                    cell.getAddress());
        }
        return value == null ? Objects.toString(cell.getRawValue(), "") : value.toString();
    }

    private static String number(Cell cell, BigDecimal number) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = BRACKETS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        String codes = QUOTED.matcher(format).replaceAll("");
        if ((id >= 14 && id <= 22) || codes.toLowerCase(Locale.ROOT).matches(".*[dmy].*")) {
            // Excel turns a 4.5 typed under a decimal comma into 4 May, which it stores as a believable 46146.
            return "the date " + cell.asDate().toLocalDate();
        }
        if (id == 9 || id == 10 || codes.contains("%")) {
            return digits(number.scaleByPowerOfTen(2)) + " %";
        }
        Matcher suffix = SUFFIX.matcher(format);
        String unit = suffix.find() ? suffix.group(1).replaceAll("[\"\\\\]", "").strip() : "";
        // A comma before the suffix shows thousands, so the stored number is not in that unit.
        return digits(number)
                + (unit.matches("[\\p{L}%‰].*") ? " " + unit : unit.startsWith(",") ? " shown in thousands" : "");
    }

    /** The fifteen that Excel keeps. */
    private static String digits(BigDecimal number) {
        BigDecimal shown = number.round(new MathContext(15)).stripTrailingZeros();
        return Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
    }
}
