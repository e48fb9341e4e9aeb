package org.infill.bay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.infill.bay.internal.AveragedStress;
import org.infill.bay.internal.CellMesh;
import org.infill.bay.internal.Content;
import org.infill.bay.internal.GridLines;

/** Finds where each criterion is nearest its limit under one load. */
final class Peaks {
    /** The averaged stress is smooth over the radius R, so this many samples along R find every local maximum. */
    private static final int SAMPLES_PER_RADIUS = 3;

    /** A local maximum among the samples is refined if it reaches this share of the highest sample. */
    private static final double RIVAL = 0.8;

    /** At most this many local maxima are refined, since a flat field has very many. */
    private static final int MAX_CLIMBS = 6;

    /** The place of a peak is found to the radius divided by this. */
    private static final int FINEST_STEPS_PER_RADIUS = 100;

    /** A relative gain below this is round-off, and does not move the search. */
    private static final double ROUND_OFF = 1e-9;

    /** Two peaks that differ by less than this share are equal. */
    private static final double TIED = 1e-7;

    final AveragedStress averaged;
    private final Response response;
    private final Bay bay;
    private final double radius;
    private final GridLines xs;
    private final GridLines ys;
    private final List<Optional<MasonryStress>> samples = new ArrayList<>();

    /** A place and its {@link Criterion#demand}. */
    record Peak(double demand, double x, double y) {}

    Peaks(Response response, double radius) {
        this.radius = radius;
        this.response = response;
        bay = response.cell.bay;
        xs = response.cell.layout.xs.divided(radius / SAMPLES_PER_RADIUS);
        ys = response.cell.layout.ys.divided(radius / SAMPLES_PER_RADIUS);
        averaged = new AveragedStress(response.cell, response.solution, radius);
        IntStream.rangeClosed(0, ys.cells())
                .parallel()
                .mapToObj(j -> along(averaged.new Level(ys.line(j))))
                .toList()
                .forEach(samples::addAll);
    }

    /** Its demand is minus infinity where there is no masonry to check. */
    Peak of(Criterion criterion) {
        return switch (criterion) {
            case SLIDING, CRACKING, CRUSHING, CRUSHING_X, CRUSHING_Y -> anywhere(criterion);
            case CENTRE_SLIDING, CENTRE_CRACKING ->
                peak(
                        criterion,
                        response.centre(),
                        bay.panel().length() / 2,
                        bay.panel().height() / 2);
            case JOINT_SLIDING -> weakestJoint();
        };
    }

    private Peak peak(Criterion criterion, Optional<MasonryStress> stress, double x, double y) {
        return new Peak(demand(criterion, stress), x, y);
    }

    private double demand(Criterion criterion, Optional<MasonryStress> stress) {
        return stress.isPresent() ? criterion.demand(stress.get(), bay.masonry().strength()) : Double.NEGATIVE_INFINITY;
    }

    /**
     * Finds the bed joint that is nearest to sliding as a whole. The mean stress of one row of elements is in
     * equilibrium with the forces through it. A row that crosses a lintel cannot slide, and is left out.
     */
    private Peak weakestJoint() {
        CellMesh grid = response.cell;
        return highest(IntStream.range(
                        grid.ys.lineAt(0), grid.ys.lineAt(bay.panel().height()))
                .filter(j -> IntStream.range(0, xs.cells())
                        .noneMatch(i -> grid.layout.at(xs.middle(i), grid.ys.middle(j)) instanceof Content.Lintel))
                .mapToObj(j -> peak(
                        Criterion.JOINT_SLIDING,
                        averaged.between(grid.ys.line(j), grid.ys.line(j + 1)),
                        bay.panel().length() / 2,
                        grid.ys.middle(j))));
    }

    private static Peak highest(Stream<Peak> peaks) {
        return peaks.reduce(Peaks::worse).orElse(new Peak(Double.NEGATIVE_INFINITY, 0, 0));
    }

    /** Symmetry can give two places the same demand. The upper one is then taken, so that round-off does not choose. */
    private static Peak worse(Peak one, Peak other) {
        boolean tied = Math.abs(one.demand / other.demand - 1) < TIED;
        return (tied ? other.y > one.y : other.demand > one.demand) ? other : one;
    }

    private Peak anywhere(Criterion criterion) {
        int across = xs.cells() + 1;
        double[] all = new double[samples.size()];
        double best = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < all.length; k++) {
            all[k] = demand(criterion, samples.get(k));
            best = Math.max(best, all[k]);
        }
        double least = Math.min(best, RIVAL * best);
        return highest(IntStream.range(0, all.length)
                .filter(k -> all[k] >= least && isHilltop(all, k, across))
                .mapToObj(k -> new Peak(all[k], xs.line(k % across), ys.line(k / across)))
                .sorted(Comparator.comparingDouble(Peak::demand).reversed())
                .limit(MAX_CLIMBS)
                .map(start -> climb(criterion, start)));
    }

    private List<Optional<MasonryStress>> along(AveragedStress.Level level) {
        return IntStream.rangeClosed(0, xs.cells())
                .mapToObj(i -> level.at(xs.line(i)))
                .toList();
    }

    private static boolean isHilltop(double[] all, int k, int across) {
        return !isAbove(all, k % across > 0 ? k - 1 : k, k)
                && !isAbove(all, k % across < across - 1 ? k + 1 : k, k)
                && !isAbove(all, k - across, k)
                && !isAbove(all, k + across, k);
    }

    private static boolean isAbove(double[] all, int next, int k) {
        return next >= 0 && next < all.length && all[next] > all[k];
    }

    /** Refines a maximum by pattern search, which needs no gradient and can follow the edge of an opening. */
    private Peak climb(Criterion criterion, Peak start) {
        Peak best = start;
        double step = radius / (2 * SAMPLES_PER_RADIUS);
        while (step > radius / FINEST_STEPS_PER_RADIUS) {
            Peak from = best;
            for (int up = -1; up <= 1; up++) {
                double y = from.y + step * up;
                AveragedStress.Level level = averaged.new Level(y);
                for (int right = -1; right <= 1; right++) {
                    double x = from.x + step * right;
                    Peak next = peak(criterion, level.at(x), x, y);
                    best = next.demand > best.demand + ROUND_OFF * Math.abs(best.demand) ? next : best;
                }
            }
            step = best.demand > from.demand ? step : step / 2;
        }
        return best;
    }
}
