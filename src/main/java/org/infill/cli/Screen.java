package org.infill.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.infill.strength.Step;

/** Lays out plain text: headings, wrapped paragraphs, and rows whose cells line up. */
final class Screen {
    private static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();
    private final List<List<String>> rows = new ArrayList<>();

    Screen line(String line) {
        endTable();
        text.append(line).append('\n');
        return this;
    }

    Screen heading(String heading) {
        endTable();
        return line(text.isEmpty() ? heading : "\n" + heading);
    }

    /** An indented, wrapped paragraph. */
    Screen note(String paragraph) {
        return line("  "
                + (paragraph.length() <= WIDTH - 2 ? paragraph : WordUtils.wrap(paragraph, WIDTH - 2, "\n  ", false)));
    }

    Screen row(String... cells) {
        return row(List.of(cells));
    }

    Screen row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    Screen steps(List<Step> steps) {
        for (Step step : steps) {
            String value = step.unit().format(step.value());
            String lead = "  " + step.symbol() + " = ";
            String note = "   " + step.name() + " [" + step.source() + "]" + (step.confirmed() ? "" : " UNCONFIRMED");
            if (step.formula().isEmpty()) {
                line(lead + value + note);
            } else {
                line(lead + step.inSymbols() + note);
                line(" ".repeat(lead.length() - 2) + "= " + step.inNumbers() + " = " + value);
            }
        }
        return this;
    }

    Screen defaults(Map<String, String> defaults) {
        if (!defaults.isEmpty()) {
            heading("Defaults used");
            // Joined by a no-break space, so that a line never breaks inside one default.
            String all = defaults.entrySet().stream()
                    .map(entry -> (entry.getKey() + " " + entry.getValue()).replace(' ', '\u00a0'))
                    .collect(Collectors.joining(", "));
            line("  " + WordUtils.wrap(all, WIDTH - 2, "\n  ", false).replace('\u00a0', ' '));
        }
        return this;
    }

    /** A row's last cell never widens its column, so a long remark does not spread the table. */
    private void endTable() {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size() - 1; i++) {
                widths.merge(i, row.get(i).length(), Math::max);
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append("  ")
                        .append(row.get(i))
                        .append(" "
                                .repeat(Math.max(
                                        0,
                                        widths.getOrDefault(i, 0) - row.get(i).length())));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        rows.clear();
    }

    String text() {
        endTable();
        return text.toString();
    }
}
