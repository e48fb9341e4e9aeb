package org.infill.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcreteBearingTest {
    private static ConcreteBearing inner(double side, double wall, String concrete, ConcreteMesh mesh) {
        return new ConcreteBearing(
                new Seat(new Seat.Member(wall, wall), new Seat.Patch((wall - side) / 2, (wall - side) / 2, side, side)),
                Concrete.of("", concrete),
                1,
                true,
                mesh);
    }

    @ParameterizedTest
    @CsvSource({
        "120, B15, 1, 1.12924",
        "130, B15, 1.04, 1.19114",
        "390, B15, 2.4, 2.47767",
        "400, B15, 2.4, 2.5",
        "180, B7.5, 1.44, 1.47973",
        "190, B7.5, 1.52, 1.5"
    })
    void theGainKeepsWithinItsCaps(double wall, String concrete, double sp, double snip) {
        assertThat(inner(100, wall, concrete, null).bySp63().calculation().value("φb"))
                .isCloseTo(sp, within(1e-4));
        assertThat(inner(100, wall, concrete, null).bySnip().calculation().value("φb"))
                .isCloseTo(snip, within(1e-4));
    }

    @Test
    void aLongNarrowPatchMeetsTheNewCodesCap() {
        Seat seat = new Seat(new Seat.Member(2000, 2000), new Seat.Patch(900, 900, 200, 50));
        assertThat(new ConcreteBearing(seat, Concrete.of("", "B15"), 1, true, null)
                        .bySp63()
                        .calculation()
                        .value("φb"))
                .isEqualTo(2.5);
    }

    @Test
    void theOldCodeReducesFromB25AndOwnsWhatWasRecalled() {
        assertThat(inner(100, 300, "B20", null).bySnip().calculation().value("α"))
                .isEqualTo(1);
        assertThat(inner(100, 300, "B25", null).bySnip().calculation().value("α"))
                .isCloseTo(13.5 * 1.05 / 14.5, within(1e-9));
        assertThat(inner(100, 100, "B40", null).bySnip().capacity()).isCloseTo(220e3, within(1e-6));
        assertThat(inner(100, 300, "B20", null).bySnip().isConfirmed()).isFalse();
        assertThat(inner(100, 300, "B20", null).bySp63().isConfirmed()).isTrue();
    }

    @Test
    void meshesAtMostDoubleTheCapacityAndBreakingARuleIsFlagged() {
        double plain = inner(200, 600, "B10", null).bySp63().capacity();
        Bearing light = inner(200, 600, "B10", new ConcreteMesh(Steel.of("", "Вр-1"), 5, 100, 100, 500, 500, 20.0))
                .bySp63();
        Bearing heavy = inner(200, 600, "B10", new ConcreteMesh(Steel.of("", "A400"), 10, 40, 50, 500, 500, 30.0))
                .bySp63();
        assertThat(light.capacity()).isStrictlyBetween(plain, 2 * plain);
        assertThat(light.calculation().warnings()).isEmpty();
        assertThat(heavy.capacity()).isCloseTo(2 * plain, within(1e-6));
        assertThat(heavy.calculation().warnings()).hasSize(3);
    }

    @Property(tries = 200, seed = "7")
    void moreAreaOrStrengthNeverCarriesLess(
            @ForAll @IntRange(min = 20, max = 580) int side, @ForAll @IntRange(max = 13) int grade) {
        List<String> classes =
                List.copyOf(CodeTable.of("sp63-2018", "concrete").rows().keySet());
        for (Function<ConcreteBearing, Bearing> code :
                List.<Function<ConcreteBearing, Bearing>>of(ConcreteBearing::bySp63, ConcreteBearing::bySnip)) {
            double base = code.apply(inner(side, 600, classes.get(grade), null)).capacity();
            assertThat(code.apply(inner(side + 10.0, 600, classes.get(grade), null))
                            .capacity())
                    .isGreaterThanOrEqualTo(base * (1 - 1e-12));
            assertThat(code.apply(inner(side, 600, classes.get(grade + 1), null))
                            .capacity())
                    .isGreaterThan(base);
        }
    }
}
