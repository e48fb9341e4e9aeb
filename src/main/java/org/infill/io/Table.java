package org.infill.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.infill.strength.InvalidInputException;
import org.infill.strength.Note;

/**
 * The one reader of tables, in CSV with any usual separator or in XLSX. It finds the header under any title, and drops empty
 * rows.
 *
 * @param title the rows above the header
 * @param warnings what was assumed in reading it
 */
public record Table(
        String source,
        List<Row> title,
        Row header,
        List<Row> rows,
        char separator,
        DecimalMark mark,
        List<Note> warnings) {
    static final int MAX_MEGABYTES = 50;
    static final int MAX_ROWS = 100_000;
    static final int MAX_COLUMNS = 500;
    private static final int TITLE_ROWS = 30;

    /** In lower case, the headings of a user's own columns, which say which row it is. */
    static final Pattern LABEL =
            Pattern.compile("#.*|id|no\\.?|№.*|notes?|comments?|remarks?|storey|floor|этаж|примечание", Pattern.DOTALL);

    /**
     * Trimmed cells, and the line or sheet row where they start.
     *
     * @param numbers the cells that a workbook stores as numbers, whose point is beyond doubt
     */
    public record Row(int line, List<String> cells, Set<Integer> numbers) {
        static Row of(int line, Stream<String> cells) {
            return new Row(line, cells.map(Numeral::tidy).toList(), Set.of());
        }

        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** With a stored 1.234 in these columns written so that it cannot be taken for 1234. */
        Row certain(Set<Integer> columns) {
            return numbers.isEmpty()
                    ? this
                    : of(
                            line,
                            IntStream.range(0, cells.size())
                                    .mapToObj(i ->
                                            numbers.contains(i) && columns.contains(i) && Numeral.isDoubtful(cell(i))
                                                    ? cell(i).replaceFirst("(?<=\\.\\d{3})", "0")
                                                    : cell(i)));
        }

        boolean isEmpty() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    /** The header is the row, near the top, in which the most cells pass the test. {@code expected} describes them. */
    static Table read(Path file, Predicate<String> isColumn, String expected) {
        String source = file.toString();
        ToLongFunction<Row> score = row -> row.cells.stream().filter(isColumn).count();
        ToLongFunction<List<Row>> best =
                rows -> rows.stream().limit(TITLE_ROWS).mapToLong(score).max().orElse(0);
        byte[] bytes = TextFile.bytes(file, MAX_MEGABYTES);
        char separator = '\t';
        Spreadsheet.Found found;
        if (Spreadsheet.isWorkbook(bytes)) {
            found = Spreadsheet.read(source, bytes, best);
        } else {
            TextFile text = TextFile.of(source, bytes);
            separator = Stream.of(',', ';', '\t', '|')
                    .max(Comparator.comparingLong(each -> best.applyAsLong(split(source, text.text(), each, true))))
                    .orElseThrow();
            found = new Spreadsheet.Found(
                    split(source, text.text(), separator, false),
                    List.of(),
                    text.guess().stream().toList());
        }
        Row header = found.rows().stream()
                .limit(TITLE_ROWS)
                .max(Comparator.comparingLong(score))
                .filter(row -> score.applyAsLong(row) > 0)
                .orElseThrow(() -> new BadFileException(source, 1, "no header found; expected a row with " + expected));
        List<Row> body = found.rows().stream()
                .filter(row -> row.line > header.line && !row.cells.equals(header.cells))
                .toList();
        Set<Integer> values = IntStream.range(0, header.cells.size())
                .filter(i -> !isLabel(header.cell(i)))
                .boxed()
                .collect(Collectors.toSet());
        DecimalMark mark = DecimalMark.of(
                body.stream()
                        .flatMap(row -> values.stream()
                                .filter(i -> !row.numbers.contains(i))
                                .map(row::cell)),
                separator == ',' ? DecimalMark.POINT : DecimalMark.UNKNOWN);
        return new Table(
                source,
                found.rows().stream().filter(row -> row.line < header.line).toList(),
                header,
                Spreadsheet.unmerged(
                        body.stream().map(row -> row.certain(values)).toList(),
                        found.merged(),
                        values,
                        header.cells.size()),
                separator,
                mark,
                found.warnings());
    }

    /** A name such as "1.2" says nothing of how numbers are written. */
    private static boolean isLabel(String heading) {
        String lower = heading.toLowerCase(Locale.ROOT);
        return LABEL.matcher(lower).matches() || lower.matches("(?s)name|.*id|title|source|название|марка");
    }

    /** A trial reads only the top, and takes broken quoting as a sign of the wrong separator. */
    private static List<Row> split(String source, String text, char separator, boolean trial) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = Row.of(line, record.stream());
                line = (int) parser.getCurrentLineNumber() + 1;
                add(source, rows, row);
                if (trial && rows.size() == TITLE_ROWS) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            if (!trial) {
                throw new BadFileException(source, line, "a quotation mark opened here is never closed");
            }
        }
        return rows;
    }

    static void add(String source, List<Row> rows, Row row) {
        if (rows.size() > MAX_ROWS) {
            throw new BadFileException(source, row.line, "has more than the limit of " + MAX_ROWS + " rows; split it");
        }
        if (row.cells.stream().skip(MAX_COLUMNS).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadFileException(source, row.line, "has more than the limit of " + MAX_COLUMNS + " columns");
        }
        if (!row.isEmpty()) {
            rows.add(row);
        }
    }

    /** A heading without its letter case, spaces and underscores. */
    static String plain(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }

    static Predicate<String> named(Collection<String> names) {
        Set<String> known = names.stream().map(Table::plain).collect(Collectors.toSet());
        return heading -> known.contains(plain(heading));
    }

    /** The column with a name, or -1. */
    int find(String name) {
        int[] found = IntStream.range(0, header.cells.size())
                .filter(i -> plain(header.cell(i)).equals(plain(name)))
                .toArray();
        if (found.length > 1) {
            throw new BadFileException(source, header.line, "the column " + name + " is repeated; keep one");
        }
        return found.length == 0 ? -1 : found[0];
    }

    int column(String name) {
        int column = find(name);
        if (column < 0) {
            throw new BadFileException(source, header.line, "the column " + name + " is missing");
        }
        return column;
    }

    /** Refuses a row that has slipped against the header, as one does with a decimal comma among commas. */
    void requireAligned(Row row) {
        int width = header.cells.size();
        boolean spills = row.cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        if (spills || (separator == ',' && row.cells.size() > width)) {
            throw new InvalidInputException(
                    "",
                    "the row has {0} cells and the header {1}; put a value that holds the separator, such as a decimal comma, in quotes",
                    row.cells.size(),
                    width);
        }
    }

    /** A cell as a number with no unit. */
    double number(Row row, int column) {
        String name = header.cell(column);
        return Numeral.of(row.cell(column))
                .filter(numeral -> numeral.unit().isEmpty())
                .orElseThrow(() -> new InvalidInputException(name, "\"{0}\" is not a plain number", row.cell(column)))
                .value(name, mark);
    }
}
