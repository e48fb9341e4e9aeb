package org.infill.strength;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Grades and classes as people type them, in Latin or Cyrillic letters. */
final class Grades {
    private Grades() {}

    /** The table's spelling. A bare number takes the table's letter; one that the table lacks is refused with its neighbours. */
    static String find(String key, String typed, Collection<String> known, String table) {
        String text = typed.toUpperCase(Locale.ROOT)
                .replaceAll("[\\s\u00a0]", "")
                .replace('М', 'M')
                .replace('В', 'B')
                .replace('А', 'A')
                .replace('Р', 'P')
                .replace(',', '.')
                .replaceFirst("^(\\p{L}+)-(?=\\d)", "$1")
                .replaceFirst("\\.0+$", "");
        String grade = text.matches("0\\.2(MPA|MПA)")
                ? "M2"
                : text.equals("ZERO")
                        ? "M0"
                        : text.matches("[\\d.]+") ? known.iterator().next().charAt(0) + text : text;
        if (known.contains(grade)) {
            return grade;
        }
        List<String> nearest = !grade.matches("[A-Z]\\d+(\\.\\d+)?")
                ? List.of()
                : known.stream()
                        .filter(other -> other.matches(grade.charAt(0) + "[\\d.]+"))
                        .sorted(Comparator.comparingDouble(other -> Math.abs(number(other) - number(grade))))
                        .limit(2)
                        .toList();
        throw nearest.isEmpty()
                ? new InvalidInputException(
                        key, "\"{0}\" is not in {1}, which has {2}", typed, table, String.join(", ", known))
                : new InvalidInputException(
                        key, "\"{0}\" is not in {1}; the nearest: {2}", typed, table, String.join(", ", nearest));
    }

    static double number(String grade) {
        return Double.parseDouble(grade.substring(1));
    }
}
