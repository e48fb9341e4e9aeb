package org.infill.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.infill.assess.Actions;
import org.infill.assess.Appraisal;
import org.infill.assess.Check;
import org.infill.assess.Rules;
import org.infill.assess.Wall;
import org.infill.bay.Analysis;
import org.infill.bay.Bay;
import org.infill.bay.ClosedForm;
import org.infill.bay.Derkach;
import org.infill.bay.Frame;
import org.infill.bay.Framework;
import org.infill.bay.Gravity;
import org.infill.bay.Loading;
import org.infill.bay.Masonry;
import org.infill.bay.Panel;
import org.infill.bay.Place;
import org.infill.bay.Response;
import org.infill.grid.FrameAnalysis;
import org.infill.pushover.Damage;
import org.infill.pushover.MemberStrength;
import org.infill.pushover.Pushover;
import org.infill.pushover.Resistance;
import org.infill.strength.MasonryStrength;
import org.junit.jupiter.api.Test;

/** The snippet in docs/library.md, run from outside the library's package. */
class LibraryExampleTest {
    private static final Bay SOLID =
            Bay.of(new Panel(4500, 3000, 250), Masonry.isotropic(3000, 0.2, MasonryStrength.of(0.2, 0.7, 0.25, 5)));

    @Test
    void aBayInTenLines() {
        // snippet
        MasonryStrength strength = MasonryStrength.of(0.2, 0.7, 0.25, 5); // fv0, tan α, ft, fc
        Bay bay = Bay.of(new Panel(4500, 3000, 250), Masonry.isotropic(3000, 0.2, strength))
                .with(Frame.STANDARD.withBase(Frame.Base.BEAM))
                .with(Loading.of(100e3));
        Response fe = Analysis.of(bay).response();
        ClosedForm check = Derkach.check(bay, fe.coefficients().orElseThrow());
        double stiffness = fe.stiffness(); // N/mm
        double used = check.utilisation(fe.infillShear());
        // snippet
        assertThat(stiffness).isCloseTo(129.5e3, withinPercentage(1));
        assertThat(used).isCloseTo(93.43 / 144.2, withinPercentage(1));
    }

    @Test
    void aPushoverInSixLines() {
        Bay bay = SOLID;
        // snippet
        Resistance resistance = Resistance.of(bay.masonry().strength())
                .withMembers(MemberStrength.ofPlasticMoment(150e6), MemberStrength.ELASTIC);
        Pushover push = Pushover.of(bay, resistance, 0.01);
        double peak = push.peak().horizontalLoad(); // N
        Damage last = push.damageAt(0.01);
        // snippet
        assertThat(peak).isGreaterThan(4 * 150e6 / 3000);
        assertThat(last.hinges()).isNotEmpty();
    }

    @Test
    void aFrameInSixLines() {
        Bay bay = SOLID;
        // snippet
        Framework.Storey storey = new Framework.Storey(3000, Frame.STANDARD, 50e3, Gravity.NONE);
        Framework frame = Framework.of(List.of(4500.0), List.of(storey, storey))
                .with(new Place(1, 1), 250, bay.masonry())
                .with(new Place(1, 2), 250, bay.masonry())
                .under(List.of(50e3, 100e3));
        double roof = FrameAnalysis.of(frame).given().storeys().get(1).sway(); // mm
        // snippet
        assertThat(roof).isCloseTo(2.044, withinPercentage(2));
    }

    @Test
    void aVerdictInTwoLines() {
        Bay bay = SOLID.withElementSize(750);
        Resistance resistance = Resistance.of(bay.masonry().strength());
        // snippet
        Appraisal verdict =
                Appraisal.of(new Wall(bay, resistance), Actions.of(1e-3, null), Rules.of(1.5, 1), share -> {});
        Optional<Boolean> passes = verdict.passes(); // empty here: the columns have no shear strength to check
        // snippet
        assertThat(passes).isEmpty();
        assertThat(verdict.check(Check.Kind.OUT_OF_PLANE).demand()).isEqualTo(1e-3);
    }

    @Test
    void theDocsShowThatSnippet() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/infill/docs/LibraryExampleTest.java"));
        assertThat(Files.readString(Path.of("../docs/library.md")))
                .containsIgnoringWhitespaces(
                        source.split("// snippet", -1)[1],
                        source.split("// snippet", -1)[3],
                        source.split("// snippet", -1)[5],
                        source.split("// snippet", -1)[7]);
    }
}
