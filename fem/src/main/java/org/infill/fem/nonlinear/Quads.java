package org.infill.fem.nonlinear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A run of quads of one law, in flat arrays. A step finds the strains at all their points, has the law turn them into
 * stresses together, and integrates those to nodal forces.
 */
final class Quads {
    /** The weights of the nearer and the further edge at a Gauss point. */
    private static final double NEAR = (1 + 1 / Math.sqrt(3)) / 2;

    private static final double FAR = 1 - NEAR;

    /** The most quads in a run. Longer loops use vector instructions better, but their work leaves the fastest cache. */
    private static final int RUN = 128;

    private static final ThreadLocal<SecantPoints> WORK = ThreadLocal.withInitial(() -> new SecantPoints(4 * RUN));

    private final SmearedCrack law;
    private final Quad[] quads;

    /** For each point, {@link SmearedCrack#HISTORY} entries. */
    private final double[] history;

    private final SecantPoints.Left left;

    private Quads(List<Quad> run) {
        law = run.get(0).law;
        quads = run.toArray(Quad[]::new);
        history = new double[4 * quads.length * SmearedCrack.HISTORY];
        left = SecantPoints.Left.whole(4 * quads.length);
        IntStream.range(0, quads.length).forEach(i -> quads[i].keptIn(this, i));
    }

    /** Divides the quads of each law into runs of equal length. */
    static List<Quads> inRuns(List<Quad> quads) {
        List<Quads> runs = new ArrayList<>();
        for (List<Quad> alike : quads.stream()
                .collect(Collectors.groupingBy(quad -> quad.law, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            int count = (alike.size() + RUN - 1) / RUN;
            for (int run = 0; run < count; run++) {
                runs.add(new Quads(alike.subList(run * alike.size() / count, (run + 1) * alike.size() / count)));
            }
        }
        return runs;
    }

    /**
     * Updates the state for these displacements, and adds the internal forces.
     *
     * @param grown the share of its free strain that each quad has now
     * @param damaging whether damage may grow; if not, each point keeps its secant moduli
     * @return the greatest share of its moduli that a point has lost in this step
     */
    double addForces(double[] moved, double[] forces, double grown, boolean damaging) {
        SecantPoints points = WORK.get();
        strain(moved, grown, points);
        law.load(points, left);
        double loss = damaging ? damage(points) : 0;
        law.findStresses(points, left.count());
        spread(points, forces);
        return loss;
    }

    private void strain(double[] u, double grown, SecantPoints points) {
        for (int i = 0; i < quads.length; i++) {
            Quad quad = quads[i];
            double free = grown * quad.growth;
            double lower = (u[quad.lowerRight] - u[quad.lowerLeft]) * quad.perWidth - free;
            double upper = (u[quad.upperRight] - u[quad.upperLeft]) * quad.perWidth - free;
            double leftSide = (u[quad.upperLeft + 1] - u[quad.lowerLeft + 1]) * quad.perHeight - free;
            double rightSide = (u[quad.upperRight + 1] - u[quad.lowerRight + 1]) * quad.perHeight - free;
            double shear = quad.shearStrain(u);
            double lowerX = NEAR * lower + FAR * upper;
            double upperX = FAR * lower + NEAR * upper;
            double leftY = NEAR * leftSide + FAR * rightSide;
            double rightY = FAR * leftSide + NEAR * rightSide;
            points.put(4 * i, lowerX, leftY, shear);
            points.put(4 * i + 1, lowerX, rightY, shear);
            points.put(4 * i + 2, upperX, leftY, shear);
            points.put(4 * i + 3, upperX, rightY, shear);
        }
    }

    private double damage(SecantPoints points) {
        double greatest = 0;
        for (int k = 0; k < left.count(); k++) {
            double loss = law.soften(points, k, quads[k / 4].width, quads[k / 4].height, history, left);
            if (loss > greatest) {
                greatest = loss;
            }
        }
        return greatest;
    }

    private void spread(SecantPoints points, double[] forces) {
        double[] x = points.x;
        double[] y = points.y;
        double[] shear = points.shear;
        for (int i = 0; i < quads.length; i++) {
            Quad quad = quads[i];
            int k = 4 * i;
            double lowerX = x[k] + x[k + 1];
            double upperX = x[k + 2] + x[k + 3];
            double leftY = y[k] + y[k + 2];
            double rightY = y[k + 1] + y[k + 3];
            double sum = shear[k] + shear[k + 1] + shear[k + 2] + shear[k + 3];
            double side = quad.height * quad.thickness / 4;
            double bed = quad.width * quad.thickness / 4;
            double onLower = (NEAR * lowerX + FAR * upperX) * side;
            double onUpper = (FAR * lowerX + NEAR * upperX) * side;
            double onLeft = (NEAR * leftY + FAR * rightY) * bed;
            double onRight = (FAR * leftY + NEAR * rightY) * bed;
            double along = sum * bed / 2;
            double across = sum * side / 2;
            quad.shear = sum * bed;
            quad.meanStressX = (lowerX + upperX) / 4;
            add(forces, quad.lowerLeft, -onLower - along, -onLeft - across);
            add(forces, quad.lowerRight, onLower - along, across - onRight);
            add(forces, quad.upperLeft, along - onUpper, onLeft - across);
            add(forces, quad.upperRight, onUpper + along, onRight + across);
        }
    }

    private static void add(double[] forces, int node, double x, double y) {
        forces[node] += x;
        forces[node + 1] += y;
    }

    /** Of one entry of the history over a quad's four points. */
    double mean(int quad, int entry) {
        double mean = 0;
        for (int point = 4 * quad; point < 4 * quad + 4; point++) {
            mean += history[point * SmearedCrack.HISTORY + entry] / 4;
        }
        return mean;
    }
}
