package org.infill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnCurvesTest {
    @TempDir
    Path folder;

    @Test
    void curvesMadeForABayAreUsedInAnyOfTheirForms() {
        Run.of("curves", Run.SOLID, "--ratios", "1,1.5", "--out", folder, "--json")
                .json();
        for (Path curves : List.of(folder, folder.resolve("curves.csv"), folder.resolve("curves.json"))) {
            assertThat(Run.of("check", Run.SOLID, "--curves", curves, "--json").number("/closed_form/K2"))
                    .isCloseTo(2.680, withinPercentage(1));
        }
        assertThat(Run.of("analyse", Run.SOLID, "--curves", folder, "--json")
                        .json()
                        .get("warnings"))
                .isEmpty();
    }

    @Test
    void aBadCurveIsRefusedAtItsLine() throws IOException {
        Path curves = Files.writeString(folder.resolve("c.csv"), "l_over_h;K1;K2;A\n1;0,5;2,2;0,4\n2;0,1;-2;0,7\n");
        Run.of("check", Run.SOLID, "--curves", curves).refused(":3:", "K2");
    }

    @Test
    void compareCoversTheFileAndItsFrame() throws IOException {
        Run run = Run.of(
                "compare",
                Run.edited(Run.SOLID, folder, "load:", "mesh: {size: 250}\nload:"),
                "--ratios",
                "1.5",
                "--out",
                folder,
                "--json");
        assertThat(run.number("/comparison/failure_load/ratio")).isCloseTo(750 / 612.6, withinPercentage(3));
        assertThat(run.json().at("/points/0/comparison")).isEqualTo(run.json().get("comparison"));
        assertThat(Files.readAllLines(folder.resolve("compare.csv"))).hasSize(7);
    }
}
