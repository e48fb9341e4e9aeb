package org.infill.fem.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.infill.fem.Material;
import org.infill.fem.Stress;
import org.infill.fem.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each law alone, along a path, against its equations. */
class LawTest {
    private static final Material MASONRY = Material.isotropic(3000, 0.2);
    private static final SmearedCrack LAW =
            new SmearedCrack(MASONRY, new SmearedCrack.Strength(angle -> 0.25, angle -> 5, 0.02, 10, 0, 0));

    private final double[] history = new double[SmearedCrack.HISTORY];
    private double[] stress = {};
    private final SecantPoints.Left left = SecantPoints.Left.whole(1);

    private double[] stress(SmearedCrack law, double x, double y, double shear) {
        SecantPoints point = new SecantPoints(1);
        point.put(0, x, y, shear);
        law.load(point, left);
        law.soften(point, 0, 100, 100, history, left);
        law.findStresses(point, 1);
        stress = new double[] {point.x[0], point.y[0], point.shear[0]};
        return stress;
    }

    @Test
    void beforeItCracksItIsHookesLawInAnyDirection() {
        Material material = new Material(1500, 3000, 800, 0.1);
        SmearedCrack law = new SmearedCrack(
                material, new SmearedCrack.Strength(angle -> angle < 0.01 ? 1e-9 : 10, angle -> 100, 1, 100, 0, 0));
        Stress exact = material.stress(2e-5, -3e-5, 7e-5);
        assertThat(stress(law, 2e-5, -3e-5, 7e-5))
                .containsExactly(new double[] {exact.xx(), exact.yy(), exact.xy()}, within(1e-9));
    }

    @Test
    void aCrackSoftensExponentiallyUnloadsToTheOriginAndCloses() {
        SmearedCrack law = new SmearedCrack(
                Material.isotropic(3000, 0), new SmearedCrack.Strength(angle -> 0.25, angle -> 5, 0.02, 10, 0, 0));
        double peak = 0.25 / 3000;
        double decay = 0.02 / (100 * 0.25) - peak / 2;
        assertThat(stress(law, peak, 0, 0)[0]).isCloseTo(0.25, withinPercentage(0.01));
        assertThat(stress(law, peak + decay, 0, 0)[0]).isCloseTo(0.25 / Math.E, withinPercentage(0.01));
        assertThat(stress(law, (peak + decay) / 2, 0, 0)[0]).isCloseTo(0.125 / Math.E, withinPercentage(0.01));
        assertThat(stress(law, -1e-4, 0, 0)[0]).isCloseTo(-0.3, withinPercentage(0.01));
    }

    @Test
    void anOpenCrackLeavesTheStrutBesideItWithoutPoissonsTension() {
        for (int i = 1; i <= 1000; i++) {
            stress(LAW, 1e-5 * i, -1e-7 * i, 0);
        }
        assertThat(stress[0]).isCloseTo(0, within(1e-4));
        assertThat(stress[1]).isCloseTo(-0.3, withinPercentage(2));
    }

    /** Three strips of one length. A weaker element takes the crack or the crushing, and gives up its whole energy. */
    @ParameterizedTest
    @CsvSource({"1, 2", "1, 4", "1, 8", "-1, 2", "-1, 4", "-1, 8"})
    void aStripDissipatesItsFractureEnergyOnAnyMesh(int sign, int elements) {
        Model model = new Model();
        int[] lower = IntStream.rangeClosed(0, elements).map(i -> model.node()).toArray();
        int[] upper = IntStream.rangeClosed(0, elements).map(i -> model.node()).toArray();
        Material material = Material.isotropic(3000, 0);
        for (int i = 0; i < elements; i++) {
            model.add(new Quad(
                    new SmearedCrack(
                            material,
                            i == 0
                                    ? new SmearedCrack.Strength(angle -> 0.25, angle -> 5, 0.02, 10, 0, 0)
                                    : SmearedCrack.Strength.ELASTIC),
                    400.0 / elements,
                    100,
                    1,
                    lower[i],
                    lower[i + 1],
                    upper[i],
                    upper[i + 1]));
        }
        for (int node :
                IntStream.concat(Arrays.stream(lower), Arrays.stream(upper)).toArray()) {
            model.hold(node + 1);
        }
        model.hold(lower[0]);
        model.hold(upper[0]);
        DynamicRelaxation solver = new DynamicRelaxation(model);
        DynamicRelaxation.Pattern end =
                new DynamicRelaxation.Pattern(Map.of(lower[elements], 0.5 * sign, upper[elements], 0.5 * sign));
        for (int step = 0; step < 20_000; step++) {
            solver.push(end, (sign > 0 ? 0.8 : 4) / 20_000);
        }
        // On the way up, the parabola takes 7/45 fc εc more than its secant gives back; that belongs to the volume.
        double hardening = sign > 0 ? 0 : 7.0 / 45 * 5 * (25.0 / 9000) * 400 / elements;
        assertThat(solver.energy().absorbed() / 100 - hardening).isCloseTo(sign > 0 ? 0.02 : 10, withinPercentage(2));
        Quad weak = (Quad) model.parts.get(0).get(0);
        assertThat((sign > 0 ? weak.crackingWork() : weak.crushingWork()) / 100 - hardening)
                .isCloseTo(sign > 0 ? 0.02 : 10, withinPercentage(2));
    }

    @Test
    void aPressedJointDissipatesItsFrictionTimesItsSlip() {
        Joint joint = new Joint(new Joint.Law(10, 10, 0, 1, 0, 1, 0.7), 3, Anchor.GROUND, new Vector(0, 1), 100, 0);
        press(joint, 0.1);
        for (int step = 1; step <= 1000; step++) {
            forces(joint::addForces, 0, 0, 0, 0.005 * step, -0.1);
        }
        // A pressure of 1 MPa; the first 0.07 mm are elastic.
        assertThat(joint.slidingWork()).isCloseTo(0.7 * 100 * (5 - 0.07), withinPercentage(0.01));
    }

    private static double[] forces(BiConsumer<double[], double[]> element, double... moved) {
        double[] forces = new double[moved.length];
        element.accept(moved, forces);
        return forces;
    }

    /** Holds a joint closed until its friction has taken up the pressure. */
    private static void press(Joint joint, double closure) {
        for (int step = 0; step < 500; step++) {
            forces(joint::addForces, 0, 0, 0, 0, -closure);
        }
    }

    private static Joint joint() {
        return new Joint(new Joint.Law(1e3, 1e3, 0.25, 0.08, 0.2, 0.5, 0.7), 3, Anchor.GROUND, new Vector(0, 1), 1, 0);
    }

    @Test
    void aJointSlidesAtCohesionPlusFrictionAndTheCohesionFades() {
        Joint joint = joint();
        press(joint, 1e-3);
        for (int step = 1; step <= 10_000; step++) {
            double slip = 1e-3 * step;
            double shear = forces(joint::addForces, 0, 0, 0, slip, -1e-3)[3];
            assertThat(shear).isCloseTo(0.2 * Math.exp(-slip / 0.5) + 0.7, withinPercentage(2));
        }
    }

    @Test
    void aJointOpensWithItsFractureEnergyAndThenHasNoCohesion() {
        Joint joint = joint();
        double work = IntStream.rangeClosed(1, 20_000)
                .mapToDouble(step -> 5e-5 * forces(joint::addForces, 0, 0, 0, 0, 5e-5 * step)[4])
                .sum();
        assertThat(work).isCloseTo(0.25 * 0.08, withinPercentage(2));
        press(joint, 1e-3);
        assertThat(forces(joint::addForces, 0, 0, 0, 1, -1e-3)[3]).isCloseTo(0.7, withinPercentage(0.1));
    }

    /** The greatest compression along y, with this share of it along x. */
    @ParameterizedTest
    @CsvSource({"0, 5", "0.125, 6.5", "0.5, 8"})
    void aStrutThatIsPressedFromItsSidesIsStronger(double ratio, double strength) {
        SmearedCrack law = new SmearedCrack(
                Material.isotropic(3000, 0), new SmearedCrack.Strength(angle -> 0.25, angle -> 5, 0.02, 10, 0, 0, 8));
        double peak = IntStream.rangeClosed(1, 1000)
                .mapToDouble(step -> -stress(law, -1e-5 * step * ratio, -1e-5 * step, 0)[1])
                .max()
                .orElseThrow();
        assertThat(peak).isCloseTo(strength, withinPercentage(0.5));
    }

    /** The plane joint carries 0.9 and the head joints τh = 0.1 + 0.7 σx, so the crack carries (0.9 + 0.7 τh) / 1.7. */
    @ParameterizedTest
    @CsvSource({"0, 0.5706", "0.6, 0.7435", "3, 0.9"})
    void aSteppedCrackGainsTheFrictionOfItsHeadJoints(double headJointPressure, double strength) {
        Quad quad = new Quad(
                new SmearedCrack(Material.isotropic(1000, 0), SmearedCrack.Strength.ELASTIC), 1, 1, 1, 0, 2, 4, 6);
        double shortening = headJointPressure / 1000;
        forces(
                (u, forces) -> Quads.inRuns(List.of(quad)).get(0).addForces(u, forces, 0, true),
                0,
                0,
                -shortening,
                0,
                0,
                0,
                -shortening,
                0);
        Joint joint = new Joint(
                new Joint.Law(1e3, 1e3, 0.25, 1, 0.2, 1e9, 0.7, 0, 0, 1), 3, Anchor.GROUND, new Vector(0, 1), 1, 0);
        joint.liesBetween(List.of(quad));
        press(joint, 1e-3);
        assertThat(forces(joint::addForces, 0, 0, 0, 0.1, -1e-3)[3]).isCloseTo(strength, within(1e-4));
    }

    @Test
    void aJointThatCannotRiseIsPressedByItsDilatancyUpToItsRoughness() {
        Joint joint = new Joint(
                new Joint.Law(10, 1e6, 0, 1, 0, 1, 0.7, 0.2, 0.5, 0), 3, Anchor.GROUND, new Vector(0, 1), 1, 0);
        for (int step = 1; step <= 5000; step++) {
            double slip = 1e-3 * step;
            assertThat(-forces(joint::addForces, 0, 0, 0, slip, -0.1)[4])
                    .isCloseTo(10 * (0.1 + Math.min(0.5, 0.2 * slip)), within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.002, 400", "0.0525, 500", "0.5, 600", "-0.5, -600"})
    void barsHardenUpToTheirTensileStrength(double strain, double stress) {
        FibreSection section = new FibreSection(
                1e-3,
                1e-3,
                new FibreSection.Concrete(30_000, 30, 1e-9, 1e-9, 1),
                List.of(new FibreSection.Bars(0, 1, 400, 600, 200_000, 2000)));
        IntStream.rangeClosed(1, 5000).forEach(step -> section.strain(strain * step / 5000, 0, true));
        assertThat(section.axial).isCloseTo(stress, withinPercentage(0.1));
    }

    @Test
    void aReinforcedSectionYieldsAtTheMomentOfItsStressBlock() {
        FibreSection section = new FibreSection(
                400,
                300,
                new FibreSection.Concrete(30_000, 30, 1e-9, 1e-9, 1),
                List.of(new FibreSection.Bars(-160, 1500, 400, 400, 200_000, 0)));
        // The curvature that shortens the face by 0.0035, with the axis that carries no force.
        double axis = 1500 * 400 / (17.0 / 21 * 30 * 300);
        section.strain(0.0035 / axis * (200 - axis), 0.0035 / axis, true);
        assertThat(section.axial).isCloseTo(0, within(0.02 * 1500 * 400));
        assertThat(section.moment).isCloseTo(1500 * 400 * (360 - 99.0 / 238 * axis), withinPercentage(2));
    }

    /** Between the steps in which damage grows, the kept sums must give what a sum over the layers does. */
    @Test
    void aSectionKeepsItsSecantModuliWhereverItsNeutralAxisGoes() {
        FibreSection.Concrete concrete = new FibreSection.Concrete(30_000, 30, 3, 1e-3, 0.01);
        FibreSection section = new FibreSection(400, 300, concrete, List.of());
        section.strain(5e-4, 0, true);
        section.strain(-1.5e-3, 0, true);
        double pulled = 3 * (1e-3 - 5e-4) / (1e-3 - 1e-4) / 5e-4;
        double pressed = 30_000 * (1 - 1.5e-3 / 4e-3);
        for (int step = 0; step < 2000; step++) {
            double strain = 1e-3 * Math.sin(0.011 * step);
            double curvature = 8e-6 * Math.sin(0.029 * step);
            section.strain(strain, curvature, false);
            double axial = 0;
            double moment = 0;
            for (int offset = -190; offset < 200; offset += 20) {
                double here = strain - offset * curvature;
                double force = 20 * 300 * here * (here > 0 ? pulled : pressed);
                axial += force;
                moment -= force * offset;
            }
            assertThat(section.axial).isCloseTo(axial, within(1e-6));
            assertThat(section.moment).isCloseTo(moment, within(1e-4));
        }
    }

    @Test
    void aLinkYieldsAtItsMomentAndLosesShearStrengthAsItSlips() {
        Link link = new Link(
                new Link.Place(0, 3, false, 0, 0, 100),
                new CrossSection.Plastic(1e9, 1e12, 5e7),
                new Link.Shear(1e9, (axial, span, rotation) -> 1e5, 0.2, 10));
        assertThat(forces((u, forces) -> link.addForces(u, forces, true), 0, 0, 0, 0, 0, 0.1)[5])
                .isEqualTo(5e7);
        for (int step = 2; step <= 1500; step++) {
            assertThat(forces((u, forces) -> link.addForces(u, forces, true), 0, 0, 0, 0, 0.01 * step, 0)[4])
                    .isCloseTo(1e5 * Math.max(0.2, 1 - 0.08 * 0.01 * step), withinPercentage(2));
        }
    }
}
