package org.infill.bay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.infill.fem.Load;
import org.infill.fem.Solution;
import org.infill.fem.SpringForce;
import org.jspecify.annotations.Nullable;

/**
 * A bay pushed one way after its vertical loads, in steps that remember slip and broken bonds. The steps do not depend on
 * the load asked for, so neither do the capacities. Loads here are sizes.
 */
final class LoadPath {
    /** The first step's mean shear stress, in MPa, and each step's growth. */
    private static final double FIRST_STRESS = 0.01;

    private static final double GROWTH = 1.3;
    private static final int MAX_TRIALS = 200;

    private final BayModel model;
    private final int direction;
    private final Load gravity;
    private final Load racking;
    private final double firstLoad;
    private final double swayAtRest;
    private final List<Response> steps = new ArrayList<>();
    private @Nullable Response separation;

    LoadPath(BayModel model, int direction) {
        this.model = model;
        this.direction = direction;
        gravity = model.gravity();
        racking = model.racking(direction);
        firstLoad =
                FIRST_STRESS * model.bay.panel().length() * model.bay.panel().thickness();
        Solution rest = model.structure.solve(gravity);
        swayAtRest = rest.work(racking);
        steps.add(new Response(model, rest, 0, 0));
        separation = hasSeparated(atRest()) ? atRest() : null;
    }

    /** Under the vertical loads alone. */
    Response atRest() {
        return steps.get(0);
    }

    synchronized Response at(double load) {
        int last = 0;
        while (size(step(last + 1)) < load) {
            last++;
        }
        return from(steps.get(last), load);
    }

    /** A bond that breaks lets the sway jump. To land inside the jump, the load is then eased off. */
    synchronized Response atSway(double sway) {
        ToDoubleFunction<Response> excess = response -> Math.abs(response.sway()) / sway - 1;
        Response past = crossing(excess, 1e-7).orElseThrow().after;
        return excess.applyAsDouble(past) < 1e-5 ? past : between(past, 0, size(past), excess, 1e-7).after;
    }

    /** The first state in which something reaches zero; empty if it does not within {@link Loading#MAX_DRIFT}. */
    synchronized Optional<Response> first(ToDoubleFunction<Response> excess) {
        return crossing(excess, 5e-4).map(Crossing::after);
    }

    /** The last state with every bond whole; empty if none breaks. */
    synchronized Optional<Response> separation() {
        for (int i = 0; separation == null && !isFar(step(i)); i++) {
            step(i + 1);
        }
        return Optional.ofNullable(separation);
    }

    /** The steps up to the first that reaches a load. */
    synchronized List<Response> upTo(double load) {
        int last = 0;
        while (size(step(last)) < load) {
            last++;
        }
        return List.copyOf(steps.subList(0, last + 1));
    }

    /** The states on either side of a zero. */
    private record Crossing(Response before, Response after) {}

    private Optional<Crossing> crossing(ToDoubleFunction<Response> excess, double accuracy) {
        int i = 0;
        for (; excess.applyAsDouble(step(i)) < 0; i++) {
            if (isFar(step(i))) {
                return Optional.empty();
            }
        }
        Response before = step(Math.max(0, i - 1));
        return Optional.of(
                i == 0 ? new Crossing(before, before) : between(before, size(before), size(step(i)), excess, accuracy));
    }

    private Crossing between(
            Response start, double low, double high, ToDoubleFunction<Response> excess, double accuracy) {
        NavigableMap<Double, Response> tried = new TreeMap<>(Map.of(size(start), start));
        NavigableSet<Double> reached = new TreeSet<>();
        UnivariateFunction trial = load -> {
            double value = excess.applyAsDouble(tried.computeIfAbsent(load, unused -> from(start, load)));
            if (value >= 0) {
                reached.add(load);
            }
            return value;
        };
        if (trial.value(low) < 0 && trial.value(high) > 0) {
            // Brent's method ends with a trial on each side of the zero, within the accuracy.
            new BrentSolver(accuracy / 2, accuracy * firstLoad / 2, 0).solve(MAX_TRIALS, trial, low, high);
        }
        Map.Entry<Double, Response> after = tried.floorEntry(reached.isEmpty() ? high : reached.first());
        return new Crossing(
                Objects.requireNonNullElse(tried.lowerEntry(after.getKey()), after)
                        .getValue(),
                after.getValue());
    }

    private Response step(int index) {
        while (steps.size() <= index) {
            Response last = steps.get(steps.size() - 1);
            Response next = from(last, Math.max(firstLoad, GROWTH * size(last)));
            if (separation == null && hasSeparated(next)) {
                // Stresses can peak just before the bond lets go, so that state is a step of its own.
                separation =
                        between(last, size(last), size(next), response -> hasSeparated(response) ? 1 : -1, 1e-3).before;
                if (size(separation) > size(last)) {
                    next = separation;
                }
            }
            steps.add(next);
        }
        return steps.get(index);
    }

    private Response from(Response before, double load) {
        Solution solution = model.structure.solve(gravity.plus(racking.times(load)), before.solution);
        return new Response(model, solution, direction * load, direction * (solution.work(racking) - swayAtRest));
    }

    private boolean hasSeparated(Response response) {
        return model.bay.contact().bond().exists()
                && response.solution.springs().stream()
                        .anyMatch(force -> force.spring().gap() == 0 && force.state() != SpringForce.State.BONDED);
    }

    private static boolean isFar(Response response) {
        return Math.abs(response.drift()) > Loading.MAX_DRIFT;
    }

    private static double size(Response response) {
        return Math.abs(response.horizontalLoad());
    }
}
