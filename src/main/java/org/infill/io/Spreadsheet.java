package org.infill.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.infill.strength.Note;

/** Reads the cells of an XLSX workbook as text. */
final class Spreadsheet {
    static final int MAX_UNPACKED_MEGABYTES = 100;

    private static final Pattern MERGED =
            Pattern.compile("mergeCell ref=\"([A-Z]{1,3}(\\d{1,7}):[A-Z]{1,3}(\\d{1,7}))\"");

    /** What is not a code in a number format: quoted text, colours and locales, escapes and padding. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

    private Spreadsheet() {}

    /** The rows of the visible sheet whose header scores best, and what the reader should beware of. */
    record Found(List<Table.Row> rows, List<Note> warnings) {}

    static boolean isWorkbook(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    static Found read(String source, byte[] bytes, ToLongFunction<List<Table.Row>> score) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new BadFileException(
                    source, 0, "is an old .xls workbook, or has a password; save it as plain .xlsx or as CSV");
        }
        try {
            List<Note> warnings = new ArrayList<>(unpack(source, bytes));
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Map<String, List<Table.Row>> sheets = new LinkedHashMap<>();
                for (Sheet sheet : book.getSheets()
                        .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    sheets.put(sheet.getName(), rows(source, sheet));
                }
                sheets.values().removeIf(rows -> score.applyAsLong(rows) == 0);
                Optional<Map.Entry<String, List<Table.Row>>> best = sheets.entrySet().stream()
                        .max(Comparator.comparingLong(each -> score.applyAsLong(each.getValue())));
                if (sheets.size() > 1) {
                    warnings.add(Note.of(
                            "{0} has tables on the sheets {1}. Only \"{2}\" was read.",
                            source,
                            String.join(", ", sheets.keySet()),
                            best.orElseThrow().getKey()));
                }
                return new Found(best.map(Map.Entry::getValue).orElse(List.of()), warnings);
            }
        } catch (BadFileException limit) {
            throw limit;
        } catch (IOException | RuntimeException damaged) {
            // The library reports a broken workbook by many kinds of exception.
            throw new BadFileException(
                    source, 0, "is not an XLSX workbook, or is damaged; save it again as .xlsx or as CSV");
        }
    }

    /** Measures the real size, since a ZIP can state any, and looks for merged cells, which the library does not report. */
    private static List<Note> unpack(String source, byte[] bytes) throws IOException {
        int left = MAX_UNPACKED_MEGABYTES << 20;
        List<String> merged = new ArrayList<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(left + 1);
                    left -= part.length;
                    if (left < 0) {
                        throw new BadFileException(
                                source,
                                0,
                                "unpacks to more than the limit of " + MAX_UNPACKED_MEGABYTES
                                        + " MB; copy the table to a new workbook");
                    }
                    MERGED.matcher(new String(part, StandardCharsets.ISO_8859_1))
                            .results()
                            .filter(range -> !range.group(2).equals(range.group(3)))
                            .limit(3)
                            .forEach(range -> merged.add(range.group(1)));
                }
            }
        }
        return merged.isEmpty()
                ? List.of()
                : List.of(Note.of(
                        "{0} has cells merged over several rows, such as {1}. Only the first of those rows has the value; the others count as empty.",
                        source, merged.get(0)));
    }

    private static List<Table.Row> rows(String source, Sheet sheet) throws IOException {
        List<Table.Row> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                List<String> cells = new ArrayList<>();
                Set<Integer> numbers = new HashSet<>();
                for (Cell cell : row) {
                    String text = cell == null ? "" : Numeral.tidy(text(cell));
                    if (!text.isEmpty()) {
                        cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
                        if (cell.getValue() instanceof BigDecimal) {
                            numbers.add(cells.size());
                        }
                        cells.add(text);
                    }
                }
                Table.add(source, rows, new Table.Row(row.getRowNum(), cells, Set.copyOf(numbers)));
            });
        }
        return rows;
    }

    private static String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            // Excel turns a 4.5 typed under a decimal comma into 4 May, which it stores as a believable 46146.
            return isDate(cell) ? "the date " + cell.asDate().toLocalDate() : digits(number);
        }
        if (cell.getFormula() != null
                && (value == null || (value.toString().isEmpty() && cell.getType() != CellType.FORMULA))) {
            return "=" + cell.getFormula();
        }
        return value == null ? Objects.toString(cell.getRawValue(), "") : value.toString();
    }

    /** The fifteen that Excel shows. */
    private static String digits(BigDecimal number) {
        BigDecimal shown = number.round(new MathContext(15)).stripTrailingZeros();
        return Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String codes = LITERAL.matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        return (id >= 14 && id <= 22) || codes.toLowerCase(Locale.ROOT).matches(".*[dmy].*");
    }
}
