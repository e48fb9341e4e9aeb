package org.infill.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.infill.calibration.Assessment;
import org.infill.calibration.Curves;
import org.infill.calibration.Progress;
import org.infill.fem.NoSolutionException;
import org.infill.strength.InvalidInputException;

/**
 * Analyses a table's bays on all cores, and writes their results in the table's order.
 *
 * @param version of the program, so that a newer one never resumes an older one's rows
 */
public record Batch(BayTable table, Curves curves, String version) {
    /** Rows that may be finished ahead of a slow one. */
    private static final int AHEAD = 32;

    /**
     * How it went.
     *
     * @param resumed rows taken over from an interrupted run
     * @param failed rows with a message in place of a result
     * @param overloaded rows whose load passes a capacity by FE
     * @param firstFailure the line and message of the first failed row; empty if there is none
     */
    public record Summary(int rows, int resumed, int failed, int overloaded, String firstFailure) {}

    public Summary run(ResultsFile results, Progress progress) {
        List<String> headings = new ArrayList<>(List.of("line", "name"));
        headings.addAll(table.labelHeadings());
        headings.add("error");
        int first = headings.size();
        ResultColumn.ALL.forEach(column -> headings.add(column.heading()));
        headings.add("defaults");
        String method = version + UUID.nameUUIDFromBytes(curves.toString().getBytes(StandardCharsets.UTF_8));
        IntFunction<String> inputs = row -> method + table.inputs(row);
        Path partial = Journal.beside(results.file());
        try (Journal journal = Journal.open(partial)) {
            int resumed = journal.resume(headings, table.size(), inputs);
            analyse(resumed, journal, inputs, progress);
            results.write(
                    journal.rows().iterator(),
                    i -> i == 0
                            || (i >= first
                                    && i < headings.size() - 1
                                    && ResultColumn.ALL.get(i - first).numeric()));
            Summary summary =
                    summarise(journal.rows().skip(1).iterator(), resumed, first - 1, headings.indexOf("utilisation"));
            journal.delete();
            return summary;
        } catch (IOException e) {
            throw BadFileException.of(partial, "write", e);
        }
    }

    private Summary summarise(Iterator<List<String>> rows, int resumed, int error, int utilisation) {
        int failed = 0;
        int overloaded = 0;
        String firstFailure = "";
        while (rows.hasNext()) {
            List<String> row = rows.next();
            if (!row.get(error).isEmpty() && failed++ == 0) {
                firstFailure = "line " + row.get(0) + ": " + row.get(error);
            }
            String used = row.get(utilisation);
            overloaded += used.equals("∞") || (used.matches("[\\d.]+") && Double.parseDouble(used) > 1) ? 1 : 0;
        }
        return new Summary(table.size(), resumed, failed, overloaded, firstFailure);
    }

    private void analyse(int from, Journal journal, IntFunction<String> inputs, Progress progress) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            Deque<CompletableFuture<List<String>>> running = new ArrayDeque<>();
            for (int row = from; row < table.size(); row++) {
                progress.update(row, table.size());
                while (running.size() < AHEAD && row + running.size() < table.size()) {
                    int next = row + running.size();
                    running.add(CompletableFuture.supplyAsync(() -> result(next), pool));
                }
                journal.add(running.remove().join(), inputs.apply(row));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private List<String> result(int row) {
        List<String> found = new ArrayList<>(List.of(""));
        try {
            PanelFile panel = table.panel(row);
            Assessment assessment = panel.assess(curves);
            ResultColumn.ALL.forEach(
                    column -> found.add(column.cell().apply(assessment).orElse("")));
            found.add(panel.defaults().entrySet().stream()
                    .map(each -> each.getKey() + " " + each.getValue())
                    .collect(Collectors.joining(", ")));
        } catch (RuntimeException | OutOfMemoryError problem) {
            // Whatever stops one bay must not cost the others.
            found.clear();
            found.add(
                    problem instanceof InvalidInputException
                            ? String.valueOf(problem.getMessage())
                            : "no solution: "
                                    + (problem instanceof NoSolutionException ? problem.getMessage() : problem));
            found.addAll(Collections.nCopies(ResultColumn.ALL.size() + 1, ""));
        }
        return Stream.concat(table.labels(row).stream(), found.stream()).toList();
    }
}
