package org.infill.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.infill.strength.InvalidInputException;
import org.infill.strength.Note;

/** Reads the cells of an XLSX workbook as text. */
final class Spreadsheet {
    static final int MAX_UNPACKED_MEGABYTES = 100;

    /** Starts the text of a cell that another covers. */
    static final String MARK = "merged with ";

    private static final Pattern MERGED =
            Pattern.compile("mergeCell ref=\"([A-Z]{1,3}\\d{1,7}):([A-Z]{1,3}\\d{1,7})\"");
    private static final Pattern TEXT_FORMULA = Pattern.compile("c r=\"([A-Z]{1,3}\\d{1,7})\"[^>]{0,80} t=\"str\"");
    private static final Pattern LINK = Pattern.compile("<Relationship [^>]{0,500}>");

    private Spreadsheet() {}

    /** The rows of the visible sheet whose header scores best, and what the reader should beware of. */
    record Found(List<Table.Row> rows, List<Merged> merged, List<Note> warnings) {}

    /** A block of merged cells, whose value is in the first. */
    record Merged(CellAddress first, CellAddress last) {}

    static boolean isWorkbook(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    static Found read(String source, byte[] bytes, ToLongFunction<List<Table.Row>> score) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new BadFileException(
                    source, 0, "is an old .xls workbook, or has a password; save it as plain .xlsx or as CSV");
        }
        try {
            Map<String, String> parts = unpack(source, bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Map<Sheet, List<Table.Row>> sheets = new LinkedHashMap<>();
                for (Sheet sheet : book.getSheets()
                        .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    sheets.put(sheet, rows(source, sheet, xml(parts, sheet)));
                }
                sheets.values().removeIf(rows -> score.applyAsLong(rows) == 0);
                List<String> names =
                        sheets.keySet().stream().map(Sheet::getName).toList();
                return sheets.entrySet().stream()
                        .max(Comparator.comparingLong(each -> score.applyAsLong(each.getValue())))
                        .map(best -> new Found(
                                best.getValue(),
                                MERGED.matcher(xml(parts, best.getKey()))
                                        .results()
                                        .map(range -> new Merged(
                                                new CellAddress(range.group(1)), new CellAddress(range.group(2))))
                                        .toList(),
                                names.size() == 1
                                        ? List.of()
                                        : List.of(Note.of(
                                                "{0} has tables on the sheets {1}. Only \"{2}\" was read.",
                                                source,
                                                String.join(", ", names),
                                                best.getKey().getName()))))
                        .orElse(new Found(List.of(), List.of(), List.of()));
            }
        } catch (InvalidInputException e) {
            throw new BadFileException(source, 0, e.problem().text());
        } catch (BadFileException limit) {
            throw limit;
        } catch (IOException | RuntimeException damaged) {
            // The library reports a broken workbook by many kinds of exception.
            throw new BadFileException(
                    source, 0, "is not an XLSX workbook, or is damaged; save it again as .xlsx or as CSV");
        }
    }

    /** Each part by its name. Their real size is measured, since a ZIP can state any. */
    private static Map<String, String> unpack(String source, byte[] bytes) throws IOException {
        int left = MAX_UNPACKED_MEGABYTES << 20;
        Map<String, String> parts = new HashMap<>();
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
                    parts.put("/" + entry.getName(), new String(part, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return parts;
    }

    /** A sheet's own text, for the two things that the library does not report: merged cells, and a formula's type. */
    private static String xml(Map<String, String> parts, Sheet sheet) {
        String target = LINK.matcher(parts.getOrDefault("/xl/_rels/workbook.xml.rels", ""))
                .results()
                .map(MatchResult::group)
                .filter(link -> link.contains(" Id=\"" + sheet.getId() + "\""))
                .findFirst()
                .orElseThrow()
                .replaceFirst("(?s).* Target=\"([^\"]*)\".*", "$1");
        return Objects.requireNonNull(parts.get(target.startsWith("/") ? target : "/xl/" + target));
    }

    private static List<Table.Row> rows(String source, Sheet sheet, String xml) throws IOException {
        Set<String> texts =
                TEXT_FORMULA.matcher(xml).results().map(cell -> cell.group(1)).collect(Collectors.toSet());
        List<Table.Row> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                List<String> cells = new ArrayList<>();
                Set<Integer> numbers = new HashSet<>();
                for (Cell cell : row) {
                    String text = cell == null
                            ? ""
                            : Numeral.tidy(CellText.of(
                                    cell, texts.contains(cell.getAddress().toString())));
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

    /**
     * Spreads merged labels over their rows. A merged value is only marked, and so refused: its rows may be several bays or
     * one bay's several lines.
     */
    static List<Table.Row> unmerged(List<Table.Row> body, List<Merged> merged, Set<Integer> values, int width) {
        NavigableMap<Integer, Table.Row> rows = new TreeMap<>();
        body.forEach(row -> rows.put(row.line() - 1, row));
        for (Merged block : merged) {
            Table.Row top = rows.get(block.first.getRow());
            String value = top == null ? "" : top.cell(block.first.getColumn());
            if (!value.isEmpty() && block.last.getRow() >= block.first.getRow()) {
                rows.subMap(block.first.getRow(), true, block.last.getRow(), true)
                        .replaceAll((line, row) -> Table.Row.of(
                                row.line(),
                                IntStream.range(0, Math.max(width, row.cells().size()))
                                        .mapToObj(i -> i < block.first.getColumn()
                                                        || i > block.last.getColumn()
                                                        || (line == block.first.getRow()
                                                                && i == block.first.getColumn())
                                                ? row.cell(i)
                                                : values.contains(i) ? MARK + block.first : value)));
            }
        }
        return List.copyOf(rows.values());
    }
}
