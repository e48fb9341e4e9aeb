package org.infill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrengthTest {
    private static final String GRADES = Run.example("from-grades.yaml");
    private static final String BEAM = Run.example("bearing/masonry-beam.yaml");

    @TempDir
    Path folder;

    /** The papers' figures; then by hand, 0.625 × ∛4.8 × 1.5 × 50,000 N less the main load, and the table's 1.2131 near χ = 0.1. */
    @ParameterizedTest
    @CsvSource({
        "concrete-beam-snip, 255.15",
        "concrete-beam-sp, 221.18",
        "concrete-meshes-snip, 4048",
        "concrete-meshes-sp, 2576",
        "masonry-beam, 64.07",
        "masonry-corner, 172.9"
    })
    void theExamplesGiveTheirCapacities(String name, double capacity) {
        assertThat(Run.of("bearing", Run.example("bearing/" + name + ".yaml"), "--json")
                        .number("/capacity"))
                .isCloseTo(capacity, withinPercentage(0.5));
    }

    @Test
    void thePlateAndTheMasonryExamplesRun() {
        Run plate = Run.of("bearing", Run.example("bearing/masonry-plate.yaml"), "--json");
        assertThat(plate.number("/plate/H0")).isCloseTo(606, within(0.5));
        assertThat(plate.number("/spread/1/peak")).isLessThan(plate.number("/spread/0/peak"));
        Run masonry = Run.of("masonry", Run.example("masonry/brick.yaml"), "--json");
        assertThat(masonry.number("/mesh/alpha_sk")).isCloseTo(733.9, within(0.1));
        assertThat(masonry.number("/movement/epsilon_t")).isEqualTo(2e-4);
        assertThat(masonry.number("/stage")).isEqualTo(2);
    }

    @Test
    void gradesAloneGiveDesignValuesAndBothExtraChecks() {
        Run run = Run.of("analyse", GRADES, "--json");
        assertThat(run.number("/closed_form/F3x")).isCloseTo(0.2 * 1.5 * 250 * 3, within(1e-6));
        assertThat(run.json().at("/sources/masonry.fcy/basis").asText()).isEqualTo("design");
        assertThat(run.number("/sources/frame.E/value")).isEqualTo(30_000);
        assertThat(run.number("/extra_checks/corner_x/force"))
                .isCloseTo(run.number("/fe/contact/left/force"), withinPercentage(0.01));
        assertThat(run.number("/extra_checks/corner_x/Aloc"))
                .isCloseTo(250 * run.number("/fe/contact/left/length"), withinPercentage(0.01));
        assertThat(run.number("/extra_checks/column/Rb")).isCloseTo(0.9 * 14.5, within(1e-6));
    }

    @Test
    void aGivenNumberWinsAndTheMixIsPointedOut() throws IOException {
        Run run = Run.of("check", Run.edited(GRADES, folder, "M50}", "М50, values: mean, fcx: 2, E: 1000}"), "--json");
        assertThat(run.number("/closed_form/F3x")).isEqualTo(300);
        assertThat(run.number("/sources/masonry.fcy/value")).isEqualTo(3);
        assertThat(run.json().at("/sources/masonry.Ex/basis").asText()).isEqualTo("as given");
        assertThat(run.json().at("/sources/masonry.fv0/confirmed").asBoolean()).isFalse();
        assertThat(run.json().at("/warnings/0").asText()).contains("mean values", "fcx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x: 2900 | x: 5900 | :3: patch.x | off the member
        M100 | M90 | :4: masonry.unit_grade | M100, M75
        load: | concrete: {class: B15}\\nload: | masonry | keep one
        load: | method: mechanism\\nload: | :5: method | whole thickness
        load: | mesh: {steel: B500, bar: 10, cell: 60, spacing: 150}\\nload: | :5: mesh.bar | 3 to 6 mm
        """)
    void badBearingsAreRefusedWithTheRule(String good, String bad, String place, String rule) throws IOException {
        Run.of("bearing", Run.edited(BEAM, folder, good, bad)).refused(place, rule);
    }
}
