package org.infill.bay;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.infill.bay.internal.Lazy;
import org.infill.bay.internal.MemoryEstimate;
import org.infill.bay.internal.SectionCuts;
import org.infill.fem.Load;
import org.infill.strength.Concrete;
import org.infill.strength.Note;
import org.jspecify.annotations.Nullable;

/** The FE answer for one bay, pushed one way. Each part is worked out when first asked for, and any may find no solution. */
public final class Analysis implements Racking {
    private final Bay bay;
    private final ElasticModel model;

    /** Null where the response is proportional, so that one solve serves every load. */
    private final @Nullable LoadPath path;

    private final Lazy<Rest> rest;
    private final Response response;
    private final Map<Criterion, Optional<Capacity>> capacities = new EnumMap<>(Criterion.class);
    private final Lazy<Response> bareFrame;
    private final Lazy<Response> racking;
    private final Lazy<Analysis> reversed;
    private final Lazy<Double> greatestShear;
    private final Lazy<StressRatio> stressRatio;
    final Map<Optional<Concrete>, List<ExtraCheck>> extraChecks = new ConcurrentHashMap<>();
    private final Lazy<NavigableMap<Double, Capacity>> byRadius;

    private Analysis(Bay bay, ElasticModel model, @Nullable Analysis opposite) {
        this.bay = bay;
        this.model = model;
        rest = opposite != null
                ? opposite.rest
                : new Lazy<>(() -> {
                    Load gravity = model.gravity();
                    return Rest.of(model, gravity, model.structure.solve(gravity));
                });
        Double drift = bay.loading().drift();
        double load = bay.loading().trialLoad();
        if (bay.isProportional()) {
            path = null;
            Response first = model.inOneStep(load, false);
            response = drift == null ? first : model.inOneStep(load * drift / first.drift(), false);
        } else {
            path = new LoadPath(model, rest.get(), bay.loading().direction());
            response = !bay.loading().isPushed()
                    ? path.atRest()
                    : drift == null ? path.at(Math.abs(load)) : path.atSway(Math.abs(drift) * bay.storeyHeight());
        }
        double applied = response.horizontalLoad();
        racking = new Lazy<>(
                () -> bay.loading().gravity().acts() || bay.loading().movement().acts()
                        ? model.inOneStep(applied == 0 ? load : applied, false)
                        : response);
        bareFrame = new Lazy<>(() -> new ElasticModel(Framework.of(bay), true).inOneStep(applied, true));
        reversed = new Lazy<>(() -> opposite != null
                ? opposite
                : new Analysis(bay.with(bay.loading().reversed()), model, this));
        greatestShear =
                new Lazy<>(() -> Math.abs(worst(state -> new PathSearch.Use(state, Math.abs(state.infillShear()), 1))
                        .infillShear()));
        stressRatio = new Lazy<>(() -> worst(
                        state -> new PathSearch.Use(state, state.stressRatio().value(), 1))
                .stressRatio());
        byRadius = new Lazy<>(this::byRadius);
    }

    /**
     * Meshes and solves the bay.
     *
     * @throws org.infill.strength.InvalidInputException if the mesh would pass two million unknowns or not fit the heap
     * @throws org.infill.fem.NoSolutionException if the contact does not settle or equilibrium is not met
     */
    public static Analysis of(Bay bay) {
        MemoryEstimate.require(Framework.of(bay), Runtime.getRuntime().maxMemory());
        return new Analysis(bay, new ElasticModel(Framework.of(bay), false), null);
    }

    public Bay bay() {
        return bay;
    }

    public int unknowns() {
        return model.structure.unknowns();
    }

    @Override
    public Framework frame() {
        return Framework.of(bay);
    }

    @Override
    public Response cell(Place place) {
        return response;
    }

    @Override
    public List<Double> sways() {
        return List.of(Math.abs(response.sway()));
    }

    @Override
    public FeModel model() {
        return model.given(bay.loading().direction());
    }

    @Override
    public Optional<MovementResponse> movement() {
        return path == null ? Optional.empty() : rest.get().movement();
    }

    /** The bay under its own load. */
    public Response response() {
        return response;
    }

    /** A state that has the secant stiffness of the bay at this size of drift. */
    Response asStiffAsAt(double drift) {
        return path == null ? response : path.atSway(drift * bay.storeyHeight());
    }

    /** The frame with no wall, under the same H, vertical loads and settlement. */
    public Response bareFrame() {
        return bareFrame.get();
    }

    @Override
    public Analysis reversed() {
        return reversed.get();
    }

    /** Empty if the limit is never reached or, where the load is stepped, not within {@link Loading#MAX_DRIFT}. */
    public synchronized Optional<Capacity> capacity(Criterion criterion) {
        return capacities.computeIfAbsent(criterion, this::find);
    }

    private Optional<Capacity> find(Criterion criterion) {
        return first(List.of(criterion), state -> state);
    }

    /**
     * Finds the first of these limits to be reached. {@code view} is applied to each state, such as to change the
     * averaging radius.
     */
    private Optional<Capacity> first(List<Criterion> criteria, UnaryOperator<Response> view) {
        Function<Response, Criterion> nearest = state -> Collections.max(
                criteria, Comparator.comparingDouble(each -> state.peak(each).demand()));
        ToDoubleFunction<Response> demand =
                state -> state.peak(nearest.apply(state)).demand();
        Response seen = view.apply(response);
        double used = demand.applyAsDouble(seen);
        if (path != null && Double.isFinite(used)) {
            return new PathSearch(path)
                    .first(state -> demand.applyAsDouble(view.apply(state)))
                    .map(view)
                    .map(state -> capacity(nearest.apply(state), state, 1));
        }
        return used > 0 && response.isEngaged()
                ? Optional.of(capacity(nearest.apply(seen), seen, 1 / used))
                : Optional.empty();
    }

    private static Capacity capacity(Criterion criterion, Response state, double factor) {
        Peaks.Peak peak = state.peak(criterion);
        return new Capacity(
                criterion,
                factor * Math.abs(state.infillShear()),
                factor * Math.abs(state.horizontalLoad()),
                factor * Math.abs(state.drift()),
                peak.x(),
                peak.y());
    }

    /** The first of sliding, cracking and crushing to be reached. Its H is zero if the vertical loads or the movement reach it. */
    public Optional<Capacity> governing() {
        Optional<StressRatio> moved =
                movement().map(found -> found.stressRatio(Place.FIRST)).filter(ratio -> ratio.value() >= 1);
        if (moved.isPresent()) {
            // A stress that the movement took past its limit may have fallen again, where a bond broke.
            return moved.map(ratio -> new Capacity(
                    ratio.criterion(),
                    Math.abs(Objects.requireNonNull(path).atRest().infillShear()),
                    0,
                    0,
                    ratio.x(),
                    ratio.y()));
        }
        return Criterion.CAPACITIES.stream()
                .flatMap(criterion -> capacity(criterion).stream())
                .min(Comparator.comparingDouble(this::push));
    }

    /**
     * First damage by the averaging radius: half of R, R and twice R. At an opening's corner it has no value of its own, so
     * this spread is part of the answer. A radius at which no limit is reached is left out.
     */
    public NavigableMap<Double, Capacity> firstDamageByRadius() {
        return byRadius.get();
    }

    private NavigableMap<Double, Capacity> byRadius() {
        NavigableMap<Double, Capacity> found = new TreeMap<>();
        double own = bay.averagingRadius();
        double side = bay.panel().shorterSide();
        for (double radius : List.of(Math.max(own / 2, side / 100), Math.min(2 * own, side / 2))) {
            first(Criterion.CAPACITIES, state -> state.within(radius)).ifPresent(first -> found.put(radius, first));
        }
        governing().ifPresent(first -> found.put(own, first));
        return Collections.unmodifiableNavigableMap(found);
    }

    /** The greatest averaged stress over the strength on the way to the bay's load, vertical loads and movement included. */
    public StressRatio stressRatio() {
        return movement()
                .map(moved -> moved.stressRatio(Place.FIRST))
                .filter(ratio -> ratio.value() > stressRatio.get().value())
                .orElseGet(stressRatio::get);
    }

    /** The stress ratio under the vertical loads alone; empty if there are none. */
    public Optional<StressRatio> verticalStressRatio() {
        return path != null && bay.loading().gravity().acts()
                ? Optional.of((movement().isEmpty()
                                ? path.atRest()
                                : model.response(Place.FIRST, rest.get().vertical(), 0, 0))
                        .stressRatio())
                : Optional.empty();
    }

    /** The load ratio: the share of a capacity that the push uses, by H or, where {@link #isMeasuredByDrift}, by the drift. */
    public double utilisation(Capacity capacity) {
        if (push(capacity) == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(path != null && path.bySway ? response.sway() : response.horizontalLoad()) / push(capacity);
    }

    /** Whether a bonded wall is pushed to a drift. H drops where the bond breaks, and is then no measure of the push. */
    public boolean isMeasuredByDrift() {
        return path != null && path.bySway;
    }

    private double push(Capacity capacity) {
        return isMeasuredByDrift() ? capacity.drift() * bay.storeyHeight() : capacity.horizontalLoad();
    }

    /** The greatest size of V on the way to the bay's load. V can fall as the push grows, where a bond breaks. */
    public double greatestShear() {
        return greatestShear.get();
    }

    /** Returns the state, on the way to the bay's load, in which a measure of utilisation is greatest. */
    Response worst(Function<Response, PathSearch.Use> measure) {
        return path == null ? response : new PathSearch(path).worst(response, measure);
    }

    /** Returns the analysis for each direction of push, the worse one first. A symmetric bay has only one. */
    public List<Analysis> ways() {
        return bay.isSymmetric() ? List.of(this) : List.of(worse(), worse().reversed());
    }

    /**
     * Returns this analysis or the reversed one, whichever has the greater utilisation at first damage. Under a drift
     * each direction has its own H, so the worse direction need not have the lesser capacity. The capacity only settles
     * a tie.
     */
    public Analysis worse() {
        ToDoubleFunction<Analysis> used =
                way -> way.governing().map(way::utilisation).orElse(0.0);
        ToDoubleFunction<Analysis> limit =
                way -> way.governing().map(Capacity::horizontalLoad).orElse(Double.POSITIVE_INFINITY);
        Comparator<Analysis> worseFirst =
                Comparator.comparingDouble(used).reversed().thenComparingDouble(limit);
        return bay.isSymmetric() || worseFirst.compare(this, reversed()) <= 0 ? this : reversed();
    }

    /** Where the bond to the frame first lets go; empty if there is none or it holds. */
    public Optional<LoadPoint> separation() {
        return path != null && bay.contact().bond().exists()
                ? path.separation().map(Response::point)
                : Optional.empty();
    }

    /**
     * Returns the H at which a slightly stronger bond would bring first damage, if that is well below the capacity
     * found. A stress that is within one step of its limit can fall again when the bond breaks. The capacity then
     * depends on whether the bond or the masonry fails first.
     */
    OptionalDouble nearMiss() {
        Optional<Capacity> first = governing();
        if (path == null || first.isEmpty()) {
            return OptionalDouble.empty();
        }
        return path.upTo(push(first.get())).stream()
                .filter(state -> state.bonds() > 0 && state.horizontalLoad() != 0)
                .flatMapToDouble(state -> Criterion.CAPACITIES.stream()
                        .mapToDouble(criterion -> state.peak(criterion).demand())
                        .filter(demand -> demand < 1 && demand * LoadPath.GROWTH > 1)
                        .map(demand -> Math.abs(state.horizontalLoad()) / demand))
                .filter(load -> load * LoadPath.GROWTH < first.get().horizontalLoad())
                .min();
    }

    /** The load against the sway, as far as the bay's load and its three capacities. */
    public List<LoadPoint> curve() {
        double load = path != null ? path.push(response) : Math.abs(response.horizontalLoad());
        double last = Criterion.CAPACITIES.stream()
                .flatMap(criterion -> capacity(criterion).stream())
                .mapToDouble(this::push)
                .reduce(load, Math::max);
        if (path != null) {
            return path.upTo(last).stream().map(Response::point).toList();
        }
        return List.of(
                new LoadPoint(0, 0, 0),
                new LoadPoint(last, last * Math.abs(response.share()), last / response.stiffness()));
    }

    /** Derkach's σ'y: the mean σy at mid-height under the vertical loads alone. */
    public double precompression() {
        if (path == null || !bay.loading().gravity().acts()) {
            return 0;
        }
        return SectionCuts.precompression(response.cell, rest.get().vertical());
    }

    /**
     * Returns K1, K2 and A under the racking load alone, because the closed form counts the vertical loads separately,
     * as σ'y.
     */
    public Optional<Coefficients> rackingCoefficients() {
        return racking.get().coefficients();
    }

    /** The pin-ended strut that stands for the wall in a building model; empty if none can. */
    public Optional<Strut> strut() {
        return Strut.of(this);
    }

    public List<Note> warnings() {
        return FeWarnings.of(this, response.cell.layout);
    }
}
