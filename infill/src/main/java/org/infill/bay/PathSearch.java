package org.infill.bay;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Looks between the steps of a path. A stress can peak there and fall again, where a bond breaks or a contact spreads,
 * and a limit that is passed on the way stays passed.
 */
record PathSearch(LoadPath path) {
    /** Shares of the push: a capacity's accuracy, and the narrowest stretch that is searched for a hidden peak. */
    private static final double ACCURACY = 5e-4;

    private static final double NARROW = 1e-3;

    private static final double ROUND_OFF = 1e-7;
    private static final int MAX_TRIALS = 200;
    private static final int MAX_SPLITS = 40;

    /** The first state in which a demand reaches 1; empty if it does not within {@link Loading#MAX_DRIFT}. */
    Optional<Response> first(ToDoubleFunction<Response> demand) {
        Optional<Response> found = Optional.of(path.atRest()).filter(rest -> demand.applyAsDouble(rest) >= 1);
        for (int i = 0; found.isEmpty() && !LoadPath.isFar(path.step(i)); i++) {
            found = first(demand, path.step(i), path.step(i), path.step(i + 1));
        }
        return found;
    }

    private Optional<Response> first(ToDoubleFunction<Response> demand, Response start, Response low, Response high) {
        double reached = demand.applyAsDouble(high);
        // Friction from the vertical loads lets a demand outgrow the push, so the square is allowed for.
        if (low.bonds() == high.bonds()
                || isNarrow(low, high)
                || Math.max(demand.applyAsDouble(low), reached) * Math.pow(growth(low, high), 2) < 1) {
            return reached < 1 ? Optional.empty() : Optional.of(crossing(demand, start, low, high));
        }
        Response middle = path.from(start, (path.push(low) + path.push(high)) / 2);
        return first(demand, start, low, middle).or(() -> first(demand, start, middle, high));
    }

    private Response crossing(ToDoubleFunction<Response> demand, Response start, Response low, Response high) {
        Map<Double, Response> tried = new HashMap<>(Map.of(path.push(low), low, path.push(high), high));
        NavigableMap<Double, Response> reached = new TreeMap<>();
        UnivariateFunction excess = push -> {
            Response state = tried.computeIfAbsent(push, unused -> path.from(start, push));
            double over = demand.applyAsDouble(state) - 1;
            // On a straight stretch a trial lands on the limit itself, and round-off must not send the search past it.
            double value = Math.abs(over) < ROUND_OFF ? 0 : over;
            if (value >= 0) {
                reached.put(push, state);
            }
            return value;
        };
        if (excess.value(path.push(high)) > 0) {
            // Brent's method ends with a trial on each side of the zero, within the accuracy.
            new BrentSolver(ACCURACY / 2, ACCURACY * path.scale(0) / 2, 0)
                    .solve(MAX_TRIALS, excess, path.push(low), path.push(high));
        }
        return reached.firstEntry().getValue();
    }

    /** A force, and what may be carried, in one state. */
    record Use(Response state, double force, double capacity) {
        double utilisation() {
            return force / capacity;
        }
    }

    /** A stretch of the path, and the most that can be used within it. */
    private record Stretch(Use low, Use high, double bound) {}

    /** The state, on the way to {@code last}, in which most is used. */
    Response worst(Response last, Function<Response, Use> measure) {
        Use worst = measure.apply(last);
        PriorityQueue<Stretch> open = new PriorityQueue<>(Comparator.comparingDouble(stretch -> -stretch.bound));
        List<Response> steps = path.upTo(path.push(last));
        Use next = worst;
        for (int i = steps.size() - 2; i >= 0; i--) {
            Use step = measure.apply(steps.get(i));
            open.add(stretch(step, next));
            worst = step.utilisation() > worst.utilisation() ? step : worst;
            next = step;
        }
        for (int split = 0; split < MAX_SPLITS && !open.isEmpty(); split++) {
            Stretch stretch = open.remove();
            if (stretch.bound <= (1 + NARROW) * worst.utilisation()) {
                break;
            }
            Use middle = measure.apply(path.at((path.push(stretch.low.state) + path.push(stretch.high.state)) / 2));
            worst = middle.utilisation() > worst.utilisation() ? middle : worst;
            open.addAll(List.of(stretch(stretch.low, middle), stretch(middle, stretch.high)));
        }
        return worst.state;
    }

    private Stretch stretch(Use low, Use high) {
        double beforeBreak = low.state.bonds() == high.state.bonds() ? 1 : growth(low.state, high.state);
        double force = Math.max(low.force * beforeBreak, high.force);
        return new Stretch(
                low, high, isNarrow(low.state, high.state) ? 0 : force / Math.min(low.capacity, high.capacity));
    }

    private double growth(Response low, Response high) {
        return path.push(high) / Math.max(path.push(low), NARROW * path.push(high));
    }

    private boolean isNarrow(Response low, Response high) {
        return path.push(high) - path.push(low) < NARROW * path.scale(path.push(high));
    }
}
