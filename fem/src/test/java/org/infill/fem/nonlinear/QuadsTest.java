package org.infill.fem.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.infill.fem.Material;
import org.infill.fem.Stress;

/** The flat, batched loop against the plain law and the plain integral of Bᵀσ. */
class QuadsTest {
    private static final int QUADS = 200;
    private static final double GAUSS = 1 / Math.sqrt(3);

    private record Plain(Quad quad, List<PlainPoint> points) {
        void addForces(double[] moved, double[] forces) {
            double shear = 0;
            for (int a = 0; a < 4; a++) {
                shear += byY(a, 0) * moved[node(a)] + byX(a, 0) * moved[node(a) + 1];
            }
            for (int k = 0; k < 4; k++) {
                double xi = GAUSS * sign(k % 2);
                double eta = GAUSS * sign(k / 2);
                double strainX = 0;
                double strainY = 0;
                for (int a = 0; a < 4; a++) {
                    strainX += byX(a, eta) * moved[node(a)];
                    strainY += byY(a, xi) * moved[node(a) + 1];
                }
                Stress stress = points.get(k)
                        .stress(strainX, strainY, shear)
                        .times(quad.width * quad.height * quad.thickness / 4);
                for (int a = 0; a < 4; a++) {
                    forces[node(a)] += byX(a, eta) * stress.xx() + byY(a, 0) * stress.xy();
                    forces[node(a) + 1] += byY(a, xi) * stress.yy() + byX(a, 0) * stress.xy();
                }
            }
        }

        private int node(int corner) {
            return new int[] {quad.lowerLeft, quad.lowerRight, quad.upperLeft, quad.upperRight}[corner];
        }

        private double byX(int node, double eta) {
            return sign(node % 2) * (1 + sign(node / 2) * eta) / (2 * quad.width);
        }

        private double byY(int node, double xi) {
            return sign(node / 2) * (1 + sign(node % 2) * xi) / (2 * quad.height);
        }

        private static int sign(int far) {
            return 2 * far - 1;
        }
    }

    @Property(seed = "18", tries = 12)
    void aStripOfTwoMaterialsTakesThePlainForcesAlongAnyPath(@ForAll long seed) {
        Random random = new Random(seed);
        List<Plain> strip = new ArrayList<>();
        addQuads(strip, random.nextInt(1, QUADS), random);
        addQuads(strip, QUADS, random);
        List<Quads> runs = Quads.inRuns(strip.stream().map(Plain::quad).toList());

        // From whole at one end to crushed at the other, with unloading on the way.
        double[] moved = new double[4 * QUADS + 4];
        for (int step = 0; step < 40; step++) {
            Arrays.setAll(
                    moved, i -> moved[i] + random.nextGaussian() * 1e-4 * Math.pow(3000, (double) i / moved.length));
            double[] ours = new double[moved.length];
            double[] plain = new double[moved.length];
            runs.forEach(run -> run.addForces(moved, ours, 0, true));
            strip.forEach(each -> each.addForces(moved, plain));
            assertThat(ours).containsExactly(plain, within(1e-7));
        }
        assertThat(strip.get(0).points).noneMatch(PlainPoint::isCracked);
        assertThat(strip.get(QUADS - 1).points).anyMatch(PlainPoint::isCracked);
        assertThat(strip).anyMatch(each -> each.quad.crushing() > 1);
    }

    /** The masses are stable if no row of the stiffness matrix sums, in size, to more than its bound. */
    @Property(seed = "18", tries = 30)
    void theBoundIsTheSumOfARowOfTheElasticStiffness(@ForAll long seed) {
        List<Plain> strip = new ArrayList<>();
        addQuads(strip, 1, new Random(seed));
        double[] bound = new double[8];
        strip.get(0).quad.addBound(bound);
        for (int unknown = 0; unknown < 8; unknown++) {
            double[] moved = new double[8];
            double[] forces = new double[8];
            moved[unknown] = 1e-6;
            strip.get(0).addForces(moved, forces);
            assertThat(Arrays.stream(forces).map(Math::abs).sum() / 1e-6).isCloseTo(bound[unknown], within(1e-6));
        }
    }

    /** The strengths are linear in cos 2φ, where the law's tables are exact. */
    private static void addQuads(List<Plain> strip, int upTo, Random random) {
        Material material = new Material(
                random.nextDouble(1500, 4000), 3000, random.nextDouble(600, 1500), random.nextDouble(0.25));
        double skew = random.nextDouble(-0.4, 0.4);
        SmearedCrack.Strength strength = new SmearedCrack.Strength(
                angle -> 0.25 * (1 + skew * Math.cos(2 * angle)),
                angle -> 5 * (1 - skew * Math.cos(2 * angle)),
                0.02,
                10,
                0.1,
                0.1,
                6.5);
        SmearedCrack law = new SmearedCrack(material, strength);
        for (int i = strip.size(); i < upTo; i++) {
            Quad quad = new Quad(
                    law,
                    random.nextDouble(80, 300),
                    random.nextDouble(80, 300),
                    1,
                    4 * i,
                    4 * i + 4,
                    4 * i + 2,
                    4 * i + 6);
            strip.add(new Plain(
                    quad,
                    Stream.generate(() -> new PlainPoint(material, strength, quad.width, quad.height))
                            .limit(4)
                            .toList()));
        }
    }
}
