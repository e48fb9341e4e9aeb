package org.infill.pushover;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.infill.bay.Framework;
import org.infill.bay.Place;
import org.infill.strength.Note;

/**
 * One quasi-static push of a model. A shorter push is the beginning of a longer one: the requested drift only says where
 * the curve is cut. The push itself goes on until every event before that drift is certain.
 *
 * @param states from rest, as far as the energy balances
 * @param dissipations of each cell, at each state
 * @param drops the drift at which each wall's {@link StrengthDrop} begins, if it has one
 * @param movement what the movement did before the push; empty if there is none
 * @param stop why the curve ends before the requested drift; empty if it does not
 */
record PushRun(
        List<Damage> states,
        List<Map<Place, Dissipation>> dissipations,
        Map<Place, Double> drops,
        double energyError,
        List<Note> warnings,
        Optional<MovementDamage> movement,
        Optional<Note> stop) {
    /** The loading rate is divided by at most this. Each halving doubles the time, and a brittle failure never balances. */
    private static final int SLOWEST = 4;

    /**
     * Pushes a new model. If the energy does not balance, it repeats the push up to the last point where it did, and
     * goes on from there at half the loading rate.
     *
     * @param strength a rough base shear at failure, which sets the loading rate
     */
    static PushRun of(
            Supplier<PushoverModel> models, Framework frame, double strength, Goal goal, DoubleConsumer progress) {
        NavigableMap<Integer, Integer> slowings = new TreeMap<>();
        for (int slower = 2; ; slower *= 2) {
            PushAttempt attempt = new PushAttempt(models.get(), frame, strength, goal);
            attempt.follow(slowings, progress);
            if (!attempt.isUnbalanced() || slower > SLOWEST) {
                return attempt.result();
            }
            slowings.put(attempt.lastBalanced(), slower);
        }
    }

    /** The secant stiffness, H over the sway, at the last point within this small drift of a push at the slowest rate. */
    static double slowStiffness(PushoverModel model, Framework frame, double strength, double drift) {
        LoadingSchedule schedule =
                new LoadingSchedule(model, frame, strength, new TreeMap<>(Map.of(0, SLOWEST)), false);
        schedule.prepare();
        PushPoint point = schedule.after(0).point();
        for (PushPoint next = point;
                next.drift() <= drift && !model.hasCollapsed();
                next = schedule.after(1).point()) {
            point = next;
        }
        return point.horizontalLoad() / point.sway();
    }
}
