package org.infill.bay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrutTest {
    /**
     * The force method, as a check on the product's stiffness method. The portal is cut at the middle of its beam, with N, Q
     * and M there and the strut's force as redundants; each half is then a cantilever.
     */
    private static double portalStiffness(Bay bay, Strut strut) {
        double h = bay.storeyHeight();
        double a = bay.span() / 2;
        double e = bay.frame().modulus();
        Section column = bay.frame().column();
        Section beam = bay.frame().beam();
        double cos = 2 * a / strut.length();
        double sin = h / strut.length();
        // For N, Q, M, the strut and H: the x and y forces and the moment on each column's head.
        double[][][] heads = {
            {{1, 0, 0}, {-1, 0, 0}},
            {{0, 1, a}, {0, -1, a}},
            {{0, 0, 1}, {0, 0, -1}},
            {{-cos, sin, 0}, {0, 0, 0}},
            {{1, 0, 0}, {0, 0, 0}}
        };
        double[][] f = new double[5][5];
        for (int i = 0; i < 5; i++) {
            for (int j = 0; j < 5; j++) {
                for (int side = 0; side < 2; side++) {
                    double[] p = heads[i][side];
                    double[] q = heads[j][side];
                    f[i][j] += (p[0] * q[0] * h * h * h / 3 - (p[0] * q[2] + p[2] * q[0]) * h * h / 2 + p[2] * q[2] * h)
                                    / (e * column.inertia())
                            + p[1] * q[1] * h / (e * column.area());
                }
            }
        }
        f[0][0] += 2 * a / (e * beam.area());
        f[1][1] += 2 * a * a * a / (3 * e * beam.inertia());
        f[2][2] += 2 * a / (e * beam.inertia());
        f[3][3] += strut.length() / (strut.modulus() * strut.area());
        for (int k = 0; k < 4; k++) {
            for (int i = k + 1; i < 5; i++) {
                for (int j = k + 1; j < 5; j++) {
                    f[i][j] -= f[i][k] * f[k][j] / f[k][k];
                }
            }
        }
        return 1 / f[4][4];
    }

    @ParameterizedTest
    @ValueSource(strings = {"solid", "orthotropic", "window", "gap"})
    void theStrutGivesAPortalTheFeStiffness(String name) {
        Analysis analysis = Analysis.of(Bays.coarse(Bays.named(name)));
        assertThat(portalStiffness(analysis.bay(), analysis.strut().orElseThrow()))
                .isCloseTo(analysis.response().stiffness(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-5, 1e-3, 4e-3})
    void theStrutAtAnotherDriftIsThatOfABayPushedSoFar(double drift) {
        Bay bonded = Bays.coarse(Bays.SOLID.with(Contact.STANDARD.with(new Contact.Bond(0.2, 0.1))));
        Analysis other = Analysis.of(bonded.with(Loading.toDrift(-5e-4)));
        assertThat(Strut.withoutCapacities(other, drift))
                .isPresent()
                .isEqualTo(Strut.withoutCapacities(Analysis.of(bonded.with(Loading.toDrift(-drift)))));
        assertThatThrownBy(() -> Strut.withoutCapacities(other, -drift)).hasMessageContaining("above zero");
    }

    /** A closed frame of bars that do not stretch has 24 E/(h² (h/Ic + L/Ib)); stretching softens it by under 1 %. */
    @Test
    void theStrutGivesAClosedFrameTheFeStiffness() {
        Analysis analysis = Analysis.of(Bays.coarse(Bays.closed(1.5)));
        Strut strut = analysis.strut().orElseThrow();
        double bare = 24 * 30_000 * (400e6 * 64 / 12) / (3400.0 * 3400 * (3400 + 4900));
        double diagonal = strut.modulus() * strut.area() / strut.length() * Math.pow(4900 / strut.length(), 2);
        assertThat(bare + diagonal).isCloseTo(analysis.response().stiffness(), withinPercentage(0.5));
    }

    /** By hand: d = 5408.3, λ = 9.7436e-4 /mm, λH = 3.118. */
    @ParameterizedTest
    @CsvSource({
        "HOLMES, 1802.8",
        "PAULAY_PRIESTLEY, 1352.1",
        "MAINSTONE, 600.6",
        "LIAUW_KWAN, 1343",
        "BERTOLDI, 1292.3",
        "TMS_402, 370.0",
        "CSA_S304, 1352.1"
    })
    void publishedWidths(StrutRule rule, double width) {
        assertThat(rule.width(Bays.SOLID)).isCloseTo(width, withinPercentage(0.1));
    }

    /** By hand: a = 2/15, b = 1/3. */
    @ParameterizedTest
    @CsvSource({"ASTERIS, 0.4268", "DAWE_SEAH, 0.5", "DECANINI, 0.5361", "AL_CHAAR, 0.7973"})
    void publishedOpeningFactors(OpeningRule rule, double factor) {
        assertThat(rule.factor(Bays.named("window"))).isCloseTo(factor, within(2e-4));
        assertThat(rule.factor(Bays.SOLID)).isEqualTo(1);
    }

    /** Slope-deflection for a slender fixed portal with k = (Ib/L)/(Ic/h): M at a foot is H h (1 + 3k)/(2 (1 + 6k)). */
    @Test
    void aSlenderBareFrameHasBeamTheorysForces() {
        Section slender = new Section(100, 400);
        Response bare = Analysis.of(Bays.SOLID.with(Frame.STANDARD.withMembers(slender, slender)))
                .bareFrame();
        double k = 3050.0 / 4600;
        double foot = 100e3 * 3050 * (1 + 3 * k) / (2 * (1 + 6 * k));
        double head = 100e3 * 3050 / 2 - foot;
        MemberForces.Station left = bare.frameForces().get(0).stations().get(0);
        MemberForces.Station beam = bare.frameForces().get(2).stations().get(0);
        assertThat(left.moment()).isCloseTo(-foot, withinPercentage(2));
        assertThat(bare.frameForces().get(1).stations().get(0).moment()).isCloseTo(foot, withinPercentage(2));
        assertThat(left.axial()).isCloseTo(-2 * head / 4600, withinPercentage(2));
        assertThat(beam.moment()).isCloseTo(head * 4500 / 4600, withinPercentage(2));
        assertThat(beam.shear()).isCloseTo(-2 * head / 4600, withinPercentage(2));
        assertThat(beam.axial()).isCloseTo(50e3, withinPercentage(2));
    }
}
