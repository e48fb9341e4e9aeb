package org.infill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "window, /fe/capacity/cracking/infill_shear, 80.4, 5",
        "door, /fe/capacity/sliding/infill_shear, 113.8, 5",
        "movement-joint, /fe/stiffness, 57.37, 1.5",
        "gap, /fe/share, 0.357, 3",
        "short-column, /fe/sway, 3.2, 0.001",
        "steel-frame, /fe/frame/bare_peak_column_shear, 50, 3",
        "door-and-window, /fe/reversed/horizontal_load, -60, 0.001"
    })
    void everyExampleRuns(String name, String key, double expected, double percent) {
        Run run = Run.of("analyse", Run.example(name + ".yaml"), "--json");
        assertThat(run.number(key)).isCloseTo(expected, withinPercentage(percent));
        assertThat(run.number("/fe/capacity/crushing/horizontal_load"))
                .isGreaterThan(run.number("/fe/capacity/crushing/infill_shear"));
    }

    @Test
    void anOpeningRulesOutTheClosedFormAndAnUnsymmetricBayNamesItsWorseWay() {
        JsonNode json = Run.of("check", Run.example("door.yaml"), "--json").json();
        assertThat(json.at("/closed_form/F1").isNull()).isTrue();
        assertThat(json.at("/warnings/0").asText()).contains("solid wall");
        assertThat(Run.of("analyse", Run.example("door.yaml")).out())
                .contains("is the worse way", "Asteris")
                .doesNotContain("F3x");
    }

    @Test
    void convergeShowsHowFarEachFigureMoves() throws IOException {
        Run run = Run.of(
                "analyse",
                Run.edited(Run.example("window.yaml"), folder, "load:", "mesh: {size: 300}\nload:"),
                "--converge",
                "--json");
        assertThat(run.number("/convergence/element_sizes/2")).isEqualTo(150);
        assertThat(run.number("/convergence/cracking/values/2")).isCloseTo(80.4, withinPercentage(5));
        assertThat(run.number("/convergence/stiffness/change")).isBetween(-0.02, 0.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x: 1500 | x: 3500 | :6: openings[0].x | outside the panel
        x: 1500 | x: -10 | :6: openings[0].x | outside the panel
        x: 1500, y: 900, width: 1500 | x: 0, y: 900, width: 4500 | :5: openings | floating
        width: 1500 | width: 1.5 | :6: openings[0].width | 1.5 m
        horizontal: 100 | horizontal: 100, drift: 0.001 | :8: load.drift | keep one
        horizontal: 100 | drift: 0.5 | :8: load.drift | 0.5 %
        load: | interface: {gap: {bottom: 2}}\\nload: | interface.gap.bottom | floating
        load: | frame: {column: {area: 10600, inertia: 1e8}}\\nload: | frame.E | steel
        """)
    void badBaysAreRefusedByName(String good, String bad, String place, String mend) throws IOException {
        Run.of("analyse", Run.edited(Run.example("window.yaml"), folder, good, bad))
                .refused(place, mend);
    }

    @Test
    void aPierThatTipsOverGivesAReasonAndNoCapacity() throws IOException {
        Run run = Run.of(
                "analyse",
                "--json",
                Run.edited(
                        Run.example("window.yaml"),
                        folder,
                        "fc: 5",
                        "fc: 5, unit_weight: 18",
                        "{x: 1500, y: 900, width: 1500, height: 1200}",
                        """
                {x: 0, y: 0, width: 1000, height: 3000}
                  - {x: 1300, y: 0, width: 3200, height: 1500}
                  - {x: 3000, y: 1500, width: 1500, height: 500}
                  - {x: 1000, y: 2000, width: 3500, height: 1000}"""));
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("no solution", "tips");
    }
}
