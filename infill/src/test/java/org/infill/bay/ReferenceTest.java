package org.infill.bay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against an independent solver (9-node quads of 60 to 75 mm), at our automatic mesh. Forces in kN. */
class ReferenceTest {
    private static void agrees(Response response, double stiffness, double share, double k1, double k2, double a) {
        Coefficients ours = response.coefficients().orElseThrow();
        System.out.printf(
                "stiffness %.2f (%s) share %.4f (%s) K1 %.4f (%s) K2 %.3f (%s) A %.4f (%s)%n",
                response.stiffness() / 1e3,
                stiffness,
                response.share(),
                share,
                ours.k1(),
                k1,
                ours.k2(),
                k2,
                ours.a(),
                a);
        assertThat(response.stiffness() / 1e3).isCloseTo(stiffness, withinPercentage(1));
        assertThat(response.share()).isCloseTo(share, withinPercentage(1));
        assertThat(ours.k1()).isCloseTo(k1, within(0.005));
        assertThat(ours.k2()).isCloseTo(k2, withinPercentage(1));
        assertThat(ours.a()).isCloseTo(a, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 60.14, 0.5912, 1.265, 2.642, 0.1782, 0.5542, 0.2917",
        "0.75, 96.65, 0.8, 0.8005, 2.358, 0.3175, 0.4208, 0.3056",
        "1, 123.9, 0.8778, 0.5506, 2.225, 0.4423, 0.3208, 0.3208",
        "1.25, 132.7, 0.9147, 0.4108, 2.266, 0.5369, 0.2792, 0.3567",
        "1.5, 129.5, 0.9343, 0.3137, 2.344, 0.607, 0.2542, 0.3917",
        "2, 114.8, 0.9539, 0.1134, 2.172, 0.6923, 0.2292, 0.375",
        "2.5, 100.9, 0.9644, 0.01452, 2.107, 0.7595, 0.2208, 0.3",
        "3, 89.17, 0.9695, -0.01055, 2.225, 0.8125, 0.2208, 0.2472"
    })
    void closedFrame(
            double ratio, double stiffness, double share, double k1, double k2, double a, double column, double beam) {
        Response response = Analysis.of(Bays.closed(ratio)).response();
        agrees(response, stiffness, share, k1, k2, a);
        assertThat(response.contact(Side.LEFT).closedLength() / 3000).isCloseTo(column, within(0.02));
        assertThat(response.contact(Side.TOP).closedLength() / (3000 * ratio)).isCloseTo(beam, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "solid, 150.8, 0.8625, 0.3575, 2.68, 0.6509",
        "orthotropic, 103.1, 0.7658, 0.3587, 2.861, 0.7116",
        "frictionless, 131.9, 0.8671, 0.3283, 2.527, 0.6165",
        "top-joint, 57.37, 0.5593, 0.09774, 2.172, 0.65"
    })
    void fixedBase(String name, double stiffness, double share, double k1, double k2, double a) {
        agrees(Analysis.of(Bays.named(name)).response(), stiffness, share, k1, k2, a);
    }

    /** By symmetry σx = σy at the centre, so σ2 = τ - σy. */
    @Test
    void squareIsotropicClosedBay() {
        Response response = Analysis.of(Bays.closed(1)).response();
        Coefficients square = response.coefficients().orElseThrow();
        assertThat(square.k2()).isCloseTo(1 / (1 - square.k1()), within(1e-5));
        assertThat(response.centre().orElseThrow().direction()).isCloseTo(-Math.PI / 4, within(1e-5));
    }
}
