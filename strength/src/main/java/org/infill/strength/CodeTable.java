package org.infill.strength;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One table of a design code, from a resource that names its edition. */
record CodeTable(List<String> columns, Map<String, List<String>> rows) {
    private static final Map<String, CodeTable> READ = new ConcurrentHashMap<>();

    static CodeTable sp15(String number) {
        return of("sp15-2020", number);
    }

    static CodeTable of(String edition, String name) {
        return READ.computeIfAbsent(edition + name, unused -> read(edition, name));
    }

    private static CodeTable read(String edition, String name) {
        try (InputStream in = requireNonNull(CodeTable.class.getResourceAsStream(edition + ".txt"))) {
            List<List<String>> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .dropWhile(line -> !line.equals("[" + name + "]"))
                    .skip(1)
                    .takeWhile(line -> !line.isBlank())
                    .map(line -> List.of(line.split(" +")))
                    .toList();
            Map<String, List<String>> rows = new LinkedHashMap<>();
            lines.stream().skip(1).forEach(line -> rows.put(line.get(0), line.subList(1, line.size())));
            return new CodeTable(lines.get(0).stream().skip(1).toList(), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(String row, String column) {
        return rows.containsKey(row)
                && columns.contains(column)
                && !cell(row, column).equals("-");
    }

    double at(String row, String column) {
        return Double.parseDouble(cell(row, column));
    }

    /** In a table whose columns are falling grades, each holding from its own up. Zero below the last. */
    double from(String row, double grade) {
        return columns.stream()
                .filter(column -> column.startsWith("M") && Grades.number(column) <= grade)
                .findFirst()
                .map(column -> at(row, column))
                .orElse(0.0);
    }

    private String cell(String row, String column) {
        return requireNonNull(rows.get(row), row).get(columns.indexOf(column));
    }
}
