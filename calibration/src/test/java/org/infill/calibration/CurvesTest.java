package org.infill.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.infill.bay.Coefficients;
import org.junit.jupiter.api.Test;

class CurvesTest {
    private static final Curves SHIPPED = Curves.standard();

    @Test
    void theShippedPointsAreTheSweepsOutput() {
        assertThat(SHIPPED.points().keySet()).containsExactlyElementsOf(Sweep.STANDARD_RATIOS);
        for (CurvePoint point : Sweep.run(Sweep.STANDARD_BAY, List.of(0.5, 1.45, 3.0), Progress.SILENT)) {
            assertThat(SHIPPED.at(point.ratio()).k1())
                    .isCloseTo(point.coefficients().k1(), within(2e-5));
            assertThat(SHIPPED.at(point.ratio()).k2())
                    .isCloseTo(point.coefficients().k2(), within(2e-5));
            assertThat(SHIPPED.at(point.ratio()).a())
                    .isCloseTo(point.coefficients().a(), within(2e-5));
        }
    }

    /** K1 passes through zero, so it is held to 0.5 % or 0.001, whichever is more. */
    @Test
    void betweenPointsTheCurvesHoldToHalfAPercent() {
        for (CurvePoint point :
                Sweep.run(Sweep.STANDARD_BAY, List.of(0.523, 0.623, 1.023, 1.473, 1.623, 2.623), Progress.SILENT)) {
            Coefficients fe = point.coefficients();
            assertThat(SHIPPED.at(point.ratio()).k1()).isCloseTo(fe.k1(), within(Math.max(0.001, 0.005 * fe.k1())));
            assertThat(SHIPPED.at(point.ratio()).k2()).isCloseTo(fe.k2(), withinPercentage(0.5));
            assertThat(SHIPPED.at(point.ratio()).a()).isCloseTo(fe.a(), withinPercentage(0.5));
        }
    }

    @Test
    void outsideTheRangeTheNearerEndIsUsedAndSaidSo() {
        assertThat(SHIPPED.at(4)).isEqualTo(SHIPPED.at(3));
        assertThat(SHIPPED.rangeWarning(3)).isEmpty();
        assertThat(SHIPPED.rangeWarning(0.4).orElseThrow().text()).contains("outside", "taken at l/h = 0.5");
    }
}
