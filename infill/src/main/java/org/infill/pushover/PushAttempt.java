package org.infill.pushover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.infill.bay.Framework;
import org.infill.bay.Place;
import org.infill.pushover.StopCriteria.Stop;

/** Steps one model along one {@link LoadingSchedule}, and records its curve until the requested drift or a stop. */
final class PushAttempt {
    private final PushoverModel model;
    private final Framework frame;
    private final double strength;
    private final Goal goal;
    private final StopCriteria criteria;
    private final EnergyBalance energy = new EnergyBalance();
    private final List<Damage> states = new ArrayList<>();
    private final List<Map<Place, Dissipation>> dissipations = new ArrayList<>();
    private Optional<Stop> stop = Optional.empty();
    private Optional<MovementDamage> movement = Optional.empty();

    /** Where the curve is cut: at the goal's own drift, unless the goal was met earlier. */
    private double drift;

    private double covered;

    PushAttempt(PushoverModel model, Framework frame, double strength, Goal goal) {
        this.model = model;
        this.frame = frame;
        this.strength = strength;
        this.goal = goal;
        drift = goal.drift();
        criteria = new StopCriteria(model, frame, strength);
    }

    void follow(NavigableMap<Integer, Integer> slowings, DoubleConsumer progress) {
        LoadingSchedule schedule = new LoadingSchedule(model, frame, strength, slowings, goal.mayHasten());
        movement = schedule.prepare();
        states.add(model.atRest());
        dissipations.add(model.dissipation());
        stop = movement.flatMap(MovementDamage::stop)
                .map(note -> new Stop(StopCriteria.Kind.COLLAPSED, note))
                .or(criteria::atRest);
        while (stop.isEmpty() && !isComplete()) {
            Damage state = schedule.after(states.size() - 1);
            stop = criteria.at(state, states);
            // The roof can spring back for a moment, while the storeys above a failing one unload.
            if (stop.isEmpty() && state.point().drift() > driftAt(states.size() - 1)) {
                keep(state);
            }
            model.dropFallen();
            progress.accept(shareDone(state));
        }
        if (hasStopped(StopCriteria.Kind.BUCKLED)) {
            energy.rejectAll();
        } else if (energy.lastBalanced() == 0 && states.size() > 1) {
            stop = Optional.of(criteria.unbalanced(energy));
        }
    }

    private void keep(Damage state) {
        states.add(state);
        dissipations.add(model.dissipation());
        energy.add(state.point().drift(), model.solver.energy().error());
        if (energy.isLost()) {
            stop = Optional.of(criteria.unbalanced(energy));
        }
        if (!isMetEarly()) {
            covered = goal.share().applyAsDouble(Collections.unmodifiableList(states));
            drift = isMetEarly() ? Math.min(drift, state.point().drift()) : drift;
        }
    }

    private boolean isMetEarly() {
        return covered >= 1;
    }

    /** The drift grows about as the square of the time, so the root is the share of the time. */
    private double shareDone(Damage state) {
        double done = Math.max(
                Math.max(covered, state.point().drift() / drift),
                Collections.max(state.storeyDrifts()) / StopCriteria.STOREY_DRIFT_LIMIT);
        return done > 0 ? Math.sqrt(Math.min(1, done)) : 0;
    }

    boolean isUnbalanced() {
        return hasStopped(StopCriteria.Kind.UNBALANCED);
    }

    private boolean hasStopped(StopCriteria.Kind kind) {
        return stop.filter(reason -> reason.kind() == kind).isPresent();
    }

    int lastBalanced() {
        return energy.lastBalanced();
    }

    private double driftAt(int index) {
        return states.get(index).point().drift();
    }

    /** Whether no further point can change what is said of the curve up to the requested drift. */
    private boolean isComplete() {
        return energy.balancedDrift() >= drift
                && (isMetEarly() || drops().values().stream().allMatch(StrengthDrop::hasLasted));
    }

    private Map<Place, StrengthDrop> drops() {
        Map<Place, StrengthDrop> drops = new HashMap<>();
        for (Place wall : states.get(0).wallShears().keySet()) {
            StrengthDrop.of(wall, states.subList(0, lastBalanced() + 1))
                    .filter(drop -> drop.state().point().drift() <= drift)
                    .ifPresent(drop -> drops.put(wall, drop));
        }
        return drops;
    }

    /** The curve without its start-up transient, cut at the requested drift or at the last balanced point. */
    PushRun result() {
        List<Map<Place, Dissipation>> spent = new ArrayList<>(dissipations.subList(0, 1));
        List<Damage> kept = new ArrayList<>(states.subList(0, 1));
        for (int i = 1; i <= lastBalanced() && kept.get(kept.size() - 1).point().drift() < drift; i++) {
            if (kept.size() > 1 || !energy.isStartUpTransient(i)) {
                boolean past = driftAt(i) > drift;
                kept.add(past ? kept.get(kept.size() - 1).towards(states.get(i), drift) : states.get(i));
                spent.add(past ? spent.get(spent.size() - 1) : dissipations.get(i));
            }
        }
        // A drop that has not lasted counts too, since the curve ends before the wall recovers.
        Map<Place, Double> dropDrifts = new HashMap<>();
        drops().forEach((wall, drop) ->
                dropDrifts.put(wall, drop.state().point().drift()));
        return new PushRun(
                List.copyOf(kept),
                List.copyOf(spent),
                Map.copyOf(dropDrifts),
                energy.errorAt(drift),
                model.warnings(),
                movement,
                stop.filter(unused -> energy.balancedDrift() < drift).map(Stop::note));
    }
}
