package org.infill.bay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.infill.strength.DirectionalStrength;
import org.infill.strength.MasonryStrength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CapacityTest {
    /** The independent solver's values: V in kN, then x and y, for sliding, cracking and crushing. */
    @ParameterizedTest
    @CsvSource({
        "solid, 150.8, 0.8625, 211.9 1830 1990, 550 2120 1650, 612.6 0 3000",
        "orthotropic, 103.1, 0.7658, 236.4 1850 1980, 633.4 2510 1630, 687.5 0 3000",
        "frictionless, 131.9, 0.8671, 195 1680 2050, 487 2030 1650, 504.4 0 3000",
        "top-joint, 57.37, 0.5593, 158.6 450 2620, 469.6 3000 1480, 430.1 0 3000",
        "window, 103.3, 0.7454, 118.6 1230 1940, 80.4 1500 2020, 530.9 0 3000",
        "door, 98.26, 0.7452, 113.8 1200 2510, 291.2 3010 1490, 432.7 0 3000"
    })
    void referenceBays(String name, double stiffness, double share, String sliding, String cracking, String crushing) {
        Analysis analysis = Analysis.of(Bays.named(name));
        System.out.printf(
                "%s: stiffness %.2f (%s), share %.4f (%s)%n",
                name,
                analysis.response().stiffness() / 1e3,
                stiffness,
                analysis.response().share(),
                share);
        assertThat(analysis.response().stiffness() / 1e3).isCloseTo(stiffness, withinPercentage(1.5));
        assertThat(analysis.response().share()).isCloseTo(share, withinPercentage(1.5));
        for (Criterion criterion : Criterion.CAPACITIES) {
            String target = List.of(sliding, cracking, crushing).get(Criterion.CAPACITIES.indexOf(criterion));
            double[] expected = Arrays.stream(target.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Capacity ours = analysis.capacity(criterion).orElseThrow();
            System.out.printf(
                    "  %s %.1f %.0f %.0f (%s)%n", criterion, ours.infillShear() / 1e3, ours.x(), ours.y(), target);
            assertThat(ours.infillShear() / 1e3).isCloseTo(expected[0], withinPercentage(5));
            assertThat(Math.hypot(ours.x() - expected[1], ours.y() - expected[2]))
                    .isLessThan(analysis.bay().averagingRadius());
            assertThat(ours.horizontalLoad()).isCloseTo(ours.infillShear() / share, withinPercentage(1.5));
        }
    }

    @Test
    void theReferenceGap() {
        Response response = Analysis.of(Bays.named("gap")).response();
        Coefficients k = response.coefficients().orElseThrow();
        System.out.printf("gap: stiffness %.2f, share %.4f, %s%n", response.stiffness() / 1e3, response.share(), k);
        assertThat(response.stiffness() / 1e3).isCloseTo(45.48, withinPercentage(3));
        assertThat(response.share()).isCloseTo(0.357, withinPercentage(3));
        assertThat(k.k2()).isCloseTo(2.247, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"window", "door"})
    void halvingTheElementsHardlyMovesACapacity(String name) {
        Bay bay = Bays.named(name);
        Analysis coarse = Analysis.of(bay);
        Analysis fine = Analysis.of(bay.withElementSize(bay.elementSize() / 2));
        for (Criterion criterion : Criterion.CAPACITIES) {
            double ratio = fine.capacity(criterion).orElseThrow().infillShear()
                    / coarse.capacity(criterion).orElseThrow().infillShear();
            System.out.printf("%s, %s: %.4f%n", name, criterion, ratio);
            assertThat(ratio).isCloseTo(1, within(0.03));
        }
    }

    @Test
    void theCentreOfTheClosedFrame() {
        Analysis analysis = Analysis.of(Bays.closed(1.5));
        assertThat(analysis.capacity(Criterion.CENTRE_SLIDING).orElseThrow().infillShear())
                .isCloseTo(192.6e3, withinPercentage(1));
        assertThat(analysis.capacity(Criterion.CENTRE_CRACKING).orElseThrow().infillShear())
                .isCloseTo(440.5e3, withinPercentage(1));
    }

    /** With no friction anywhere, every level carries V at most, and slides at fv0 l t. */
    @Test
    void aWholeJointWithNoFriction() {
        Bay bay = Bays.named("frictionless").with(Masonry.isotropic(3000, 0.2, MasonryStrength.of(0.2, 0, 0.25, 5)));
        assertThat(Analysis.of(bay)
                        .capacity(Criterion.JOINT_SLIDING)
                        .orElseThrow()
                        .infillShear())
                .isCloseTo(0.2 * 4500 * 250, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"door", "gap"})
    void atEachCapacityTheUtilisationThereIsOne(String name) {
        Bay bay = Bays.coarse(Bays.named(name));
        Analysis analysis = Analysis.of(bay);
        for (Criterion criterion : Criterion.CAPACITIES) {
            Capacity capacity = analysis.capacity(criterion).orElseThrow();
            Response there =
                    Analysis.of(bay.with(Loading.of(capacity.horizontalLoad()))).response();
            assertThat(there.utilisationAt(Mode.valueOf(criterion.name()), capacity.x(), capacity.y())
                            .orElseThrow())
                    .isCloseTo(1, within(0.002));
            assertThat(there.drift()).isCloseTo(capacity.drift(), withinPercentage(0.01));
        }
    }

    @Test
    void mohrsCircleGivesTheStrengthThatTheAngleDoes() {
        DirectionalStrength blend = new DirectionalStrength.Hankinson(0.4, 0.1);
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            MasonryStress stress =
                    new MasonryStress(random.nextInt(-3, 4), random.nextInt(-3, 4), random.nextDouble(-2, 2));
            assertThat(stress.alongSigma1(blend)).isCloseTo(blend.at(stress.direction()), within(1e-12));
            assertThat(stress.acrossSigma1(blend)).isCloseTo(blend.at(stress.direction() + Math.PI / 2), within(1e-12));
        }
    }

    @Test
    void strengthsFollowTheDirectionOfTheStress() {
        MasonryStrength strength = new MasonryStrength(0.2, 0.7, new DirectionalStrength.Hankinson(0.4, 0.1), 2, 5);
        assertThat(Mode.CRACKING.utilisation(new MasonryStress(-0.2, 0, 0), strength))
                .isCloseTo(0.5, within(1e-12));
        assertThat(Mode.CRACKING.utilisation(new MasonryStress(0, -0.2, 0), strength))
                .isCloseTo(2, within(1e-12));
        assertThat(Mode.CRACKING.utilisation(new MasonryStress(0, 0, 0.16), strength))
                .isCloseTo(1, within(1e-12));
        assertThat(Mode.CRUSHING.utilisation(new MasonryStress(0, 4, 0), strength))
                .isCloseTo(0.8, within(1e-12));
        assertThat(Mode.CRUSHING.utilisation(new MasonryStress(3, 4, 0), strength))
                .isCloseTo(1.5, within(1e-12));
        assertThat(Mode.SLIDING.utilisation(new MasonryStress(0, -1, -0.1), strength))
                .isCloseTo(0.5, within(1e-12));
    }

    /** The stiffer way takes more H at one drift, so it can fail while the way with the lesser capacity holds. */
    @ParameterizedTest
    @ValueSource(doubles = {0.0005, -0.0005})
    void underADriftTheWorseWayIsTheOneThatFails(double drift) {
        Analysis worse = Analysis.of(Bays.coarse(
                        Bays.SOLID.with(new Opening(0, 1800, 1500, 1200)).with(Loading.toDrift(drift))))
                .worse();
        Analysis better = worse.reversed();
        assertThat(worse.utilisation(worse.governing().orElseThrow())).isGreaterThan(1);
        assertThat(better.utilisation(better.governing().orElseThrow())).isLessThan(1);
        assertThat(better.governing().orElseThrow().horizontalLoad())
                .isLessThan(worse.governing().orElseThrow().horizontalLoad());
    }

    @Test
    void theWorseDirectionOfADoorIsTheBetterOfItsMirrorImage() {
        Analysis door = Analysis.of(Bays.coarse(Bays.named("door")));
        Analysis mirror = Analysis.of(Bays.coarse(Bays.SOLID.with(new Opening(2700, 0, 900, 2100))));
        assertThat(door.worse().bay().loading().direction())
                .isEqualTo(-mirror.worse().bay().loading().direction());
        assertThat(door.worse().governing().orElseThrow().horizontalLoad())
                .isCloseTo(
                        Math.min(
                                door.governing().orElseThrow().horizontalLoad(),
                                mirror.governing().orElseThrow().horizontalLoad()),
                        withinPercentage(0.1));
        assertThat(Bays.named("window").isSymmetric()).isTrue();
    }
}
