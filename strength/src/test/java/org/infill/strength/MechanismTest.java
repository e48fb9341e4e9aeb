package org.infill.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MechanismTest {
    /** R_loc/Rb, recomputed independently from the paper's functionals. */
    @ParameterizedTest
    @CsvSource({
        "0.05, 2, 1.1556, 1.1951, 1.0362, 1.2218", "0.05, 3, 1.2629, 1.3006, 1.0976, 1.2218",
                "0.05, 5.2, 1.4688, 1.5036, 1.2212, 1.2218",
        "0.10, 2, 1.2739, 1.3084, 1.0643, 1.2131", "0.10, 3, 1.4512, 1.4837, 1.1740, 1.2131",
                "0.10, 5.2, 1.7676, 1.7970, 1.3834, 1.2131"
    })
    void theMinimaMatchTheTable(
            double chi, double alpha, double central, double uneven, double splitting, double shearing) {
        Mechanism.Wall wall = new Mechanism.Wall(1, chi, alpha, 0.15);
        Calculation middle = PlasticBearing.of(wall, false, 1, 1).bearing().calculation();
        Calculation corner = PlasticBearing.of(wall, true, 1, 1).bearing().calculation();
        assertThat(middle.value("R2")).isCloseTo(central, withinPercentage(0.1)).isGreaterThan(middle.value("R2'"));
        assertThat(middle.value("R3")).isCloseTo(uneven, withinPercentage(0.1));
        assertThat(corner.value("R5")).isCloseTo(splitting, withinPercentage(0.1));
        assertThat(corner.value("R4")).isCloseTo(shearing, withinPercentage(0.1));
        assertThat(corner.value("Nu")).isCloseTo(Math.min(splitting, shearing), withinPercentage(0.1));
        assertThat(Mechanism.SHEARING
                        .minimise(new Mechanism.Wall(1, chi, alpha, 0))
                        .strength())
                .isCloseTo(1, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"3.8, SPLITTING", "3.9, SHEARING"})
    void theCornerMechanismsCrossNearFour(double alpha, Mechanism governing) {
        assertThat(PlasticBearing.of(new Mechanism.Wall(1, 0.08, alpha, 0.15), true, 1, 1)
                        .governing()
                        .mechanism())
                .isEqualTo(governing);
    }

    @Test
    void aTallWallReachesTheCeilingAndSaysSo() {
        Bearing tall = PlasticBearing.of(new Mechanism.Wall(1, 0.1, 50, 0), false, 1, 1)
                .bearing();
        assertThat(tall.capacity()).isCloseTo(0.9 * (1 + 2 * Math.sqrt((1 + 0.1 / 0.81) / 3)), within(1e-9));
        assertThat(tall.calculation().warnings().get(0).text()).contains("ceiling");
    }
}
