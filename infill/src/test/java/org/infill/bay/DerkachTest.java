package org.infill.bay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import org.infill.strength.DirectionalStrength;
import org.infill.strength.Formula;
import org.infill.strength.MasonryStrength;
import org.junit.jupiter.api.Test;

class DerkachTest {
    private static final Coefficients K = new Coefficients(0.3137, 2.344, 0.607);

    @Test
    void theCheckValues() {
        ClosedForm check = Derkach.check(Bays.SOLID, K);
        assertThat(check.f1()).isCloseTo(144.2e3, within(50.0));
        assertThat(check.f2()).isCloseTo(464.2e3, within(50.0));
        assertThat(check.f2By19()).isCloseTo(584.8e3, within(50.0));
        assertThat(check.f3x()).isCloseTo(750e3, within(1e-6));
        assertThat(check.f3y()).isCloseTo(1265.6e3, within(50.0));
        assertThat(check.governing()).isEqualTo(ClosedForm.Limit.F1);
        assertThat(check.crackingLoad()).isEqualTo(check.f1());
        assertThat(check.failureLoad()).isEqualTo(check.f3x());
        assertThat(check.steps())
                .filteredOn(step -> step.symbol().equals("F3x"))
                .singleElement()
                .satisfies(step -> {
                    assertThat(step.inSymbols()).isEqualTo("0.2 · fcx · t · h");
                    assertThat(step.inNumbers()).isEqualTo("0.2 · 5 · 250 · 3000");
                });
    }

    @Test
    void precompressionRaisesSliding() {
        // 0.5 · 4500 · 250 · (0.2 + 0.7 · 0.3) / (1 - 0.7 · 0.3137)
        assertThat(Derkach.check(Bays.SOLID, K, 0.3).f1()).isCloseTo(295_518, within(1.0));
    }

    @Test
    void slidingIsNeverReachedOnceFrictionOutgrowsShear() {
        ClosedForm beyond = Derkach.check(Bays.SOLID, new Coefficients(1.43, 2.344, 0.607));
        assertThat(beyond.f1()).isNull();
        assertThat(beyond.f2By19()).isNull();
        assertThat(beyond.governing()).isEqualTo(ClosedForm.Limit.F2);
        assertThat(beyond.warnings().get(0).text()).contains("never reached");
        assertThat(Derkach.check(Bays.SOLID, new Coefficients(1.42, 2.344, 0.607))
                        .f1())
                .isCloseTo(18.75e6, within(1.0));
    }

    @Test
    void aMovementJointBearsOnItsOwnLength() {
        Bay joint = Bays.named("top-joint");
        assertThat(Derkach.check(joint, K).f3y()).isCloseTo(1_265_625, within(1e-3));
        assertThat(Derkach.check(joint.with(joint.contact().withBearingLength(600)), K)
                        .f3y())
                .isCloseTo(562_500, within(1e-3));
    }

    @Test
    void tensionIsTakenAcrossTheDiagonal() {
        // The tension is at 56.31° to the bed joints: sin² = 9/13, so Hankinson gives 0.08/(0.4·9/13 + 0.2·4/13).
        assertThat(f2With(new DirectionalStrength.Hankinson(0.4, 0.2)))
                .isCloseTo(464.2e3 * 0.23636 / 0.25, within(60.0));
        assertThat(f2With(new DirectionalStrength.Table(new TreeMap<>(Map.of(0.0, 0.5, 45.0, 0.3, 90.0, 0.1)))))
                .isCloseTo(464.2e3 * (0.3 - 0.2 * 11.31 / 45) / 0.25, within(60.0));
    }

    private static double f2With(DirectionalStrength tension) {
        return Derkach.check(
                        Bays.SOLID.with(Masonry.isotropic(3000, 0.2, new MasonryStrength(0.2, 0.7, tension, 5, 5))), K)
                .f2();
    }

    @Test
    void eachShownFormulaGivesItsValue() {
        Bay bay = Bay.of(
                new Panel(4500, 3000, 250),
                Masonry.isotropic(
                        3000, 0.2, new MasonryStrength(0.2, 0.7, new DirectionalStrength.Hankinson(0.3, 0.1), 4, 5)));
        assertThat(Derkach.check(bay, new Coefficients(0.3, 2.3, 0.6), 0.1).steps())
                .hasSize(8)
                .allSatisfy(step -> assertThat(Formula.parse(step.formula()).value(step.inputs()))
                        .isCloseTo(step.value(), withinPercentage(1e-9)));
    }
}
