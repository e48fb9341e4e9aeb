package org.infill.bay;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.infill.strength.Note;
import org.jspecify.annotations.Nullable;

/** The FE answer for one bay, pushed one way. Each part is worked out when first asked for, and any may find no solution. */
public final class Analysis {
    private final Bay bay;
    private final BayModel model;

    /** Null where the response is proportional, so that one solve serves every load. */
    private final @Nullable LoadPath path;

    private final Response response;
    private final Map<Criterion, Optional<Capacity>> capacities = new EnumMap<>(Criterion.class);
    private final Lazy<Response> bareFrame;
    private final Lazy<Analysis> reversed;

    private Analysis(Bay bay, BayModel model) {
        this.bay = bay;
        this.model = model;
        Double drift = bay.loading().drift();
        double load = Objects.requireNonNullElse(
                bay.loading().horizontal(), 1e5 * bay.loading().direction());
        if (bay.isProportional()) {
            path = null;
            Response first = model.inOneStep(load, false);
            response = drift == null ? first : model.inOneStep(load * drift / first.drift(), false);
        } else {
            path = new LoadPath(model, bay.loading().direction());
            response = drift == null ? path.at(Math.abs(load)) : path.atSway(Math.abs(drift) * bay.storeyHeight());
        }
        double applied = response.horizontalLoad();
        bareFrame = new Lazy<>(() -> new BayModel(bay, true).inOneStep(applied, true));
        reversed = new Lazy<>(() -> new Analysis(bay.with(bay.loading().reversed()), model));
    }

    /**
     * Meshes and solves the bay.
     *
     * @throws org.infill.strength.InvalidInputException if the mesh would pass two million unknowns or not fit the heap
     * @throws org.infill.fem.NoSolutionException if the contact does not settle or equilibrium is not met
     */
    public static Analysis of(Bay bay) {
        Footprint.require(bay, Runtime.getRuntime().maxMemory());
        return new Analysis(bay, new BayModel(bay, false));
    }

    public Bay bay() {
        return bay;
    }

    public int unknowns() {
        return model.structure.unknowns();
    }

    public FeModel model() {
        return new FeModel(
                model.grid.mesh,
                model.supports,
                model.springs,
                model.racking(bay.loading().direction()),
                model.gravity());
    }

    /** The bay under its own load. */
    public Response response() {
        return response;
    }

    /** The frame with no wall, under the same H and vertical loads. */
    public Response bareFrame() {
        return bareFrame.get();
    }

    /** The same bay pushed from the other side. */
    public Analysis reversed() {
        return reversed.get();
    }

    /** Empty if the limit is never reached or, where the load is stepped, not within {@link Loading#MAX_DRIFT}. */
    public synchronized Optional<Capacity> capacity(Criterion criterion) {
        return capacities.computeIfAbsent(criterion, this::find);
    }

    private Optional<Capacity> find(Criterion criterion) {
        double demand = response.peak(criterion).demand();
        if (path != null && Double.isFinite(demand)) {
            return path.first(state -> state.peak(criterion).demand() - 1).map(state -> capacity(criterion, state, 1));
        }
        return demand > 0 && response.isEngaged()
                ? Optional.of(capacity(criterion, response, 1 / demand))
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

    /** The first of sliding, cracking and crushing to be reached. */
    public Optional<Capacity> governing() {
        return Criterion.CAPACITIES.stream()
                .flatMap(criterion -> capacity(criterion).stream())
                .min(Comparator.comparingDouble(Capacity::horizontalLoad));
    }

    /** The share of a capacity's H that the bay's load uses. */
    public double utilisation(Capacity capacity) {
        return Math.abs(response.horizontalLoad()) / capacity.horizontalLoad();
    }

    /**
     * This analysis or the reversed one, whichever uses more of its first capacity. Under a drift each way has its own H, so
     * that need not be the lesser capacity, which only settles a tie.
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

    /** The load against the sway, as far as the bay's load and its three capacities. */
    public List<LoadPoint> curve() {
        double load = Math.abs(response.horizontalLoad());
        double last = Criterion.CAPACITIES.stream()
                .flatMap(criterion -> capacity(criterion).stream())
                .mapToDouble(Capacity::horizontalLoad)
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
        double down = -new Cuts(model, path.atRest().solution)
                .throughWall(model.shearHeight)
                .y();
        return Math.max(0, down / (bay.panel().length() * bay.panel().thickness()));
    }

    /** K1, K2 and A as the closed form means them: from the racking load alone, since σ'y stands for the rest. */
    public Optional<Coefficients> rackingCoefficients() {
        return (bay.loading().gravity().acts() ? model.inOneStep(response.horizontalLoad(), false) : response)
                .coefficients();
    }

    /** The pin-ended strut that stands for the wall in a building model; empty if none can. */
    public Optional<Strut> strut() {
        return Strut.of(this);
    }

    public List<Note> warnings() {
        return FeWarnings.of(this, model.grid.layout);
    }
}
