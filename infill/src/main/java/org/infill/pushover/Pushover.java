package org.infill.pushover;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.infill.bay.Bay;
import org.infill.bay.Framework;
import org.infill.bay.Loading;
import org.infill.bay.Place;
import org.infill.bay.internal.Lazy;
import org.infill.fem.nonlinear.DynamicRelaxation;
import org.infill.strength.InvalidInputException;
import org.infill.strength.Note;

/**
 * A bay or a whole frame pushed one way, under its vertical loads and after its movement, through cracking and past its peak. The size of its own push is not
 * used, only its direction. It is immutable, and does not depend on the number of cores.
 */
public final class Pushover {
    /** The drift that is reached unless another is asked for. */
    public static final double DRIFT = 0.02;

    /** The stiffness is taken at no more than this drift. */
    private static final double UNDAMAGED = 1e-4;

    /** A shorter push would lie mostly within the start-up of the loading. */
    private static final double LEAST_DRIFT = 5e-4;

    /**
     * The standard deviation of ln(predicted/measured peak), on laboratory series that had no part in the choice of
     * rules. It is that of the only blind test, which was of an earlier model: see docs/accuracy.md.
     */
    private static final double SCATTER = 0.36;

    /** A storey that takes this share of the roof's last movements is a mechanism. */
    private static final double CONCENTRATED = 2.0 / 3;

    /** A curve can be still rising only if it ends at this share of its peak or more. */
    private static final double LEVEL = 0.99;

    /** It is then still rising if its peak lies past this share of its last drift. */
    private static final double LATE_PEAK = 0.95;

    /** It is also still rising if it has gained enough since this share of its last drift. */
    private static final double LAST_STRETCH = 0.8;

    /** It has gained enough if every load before the last stretch is below this share of the last load. */
    private static final double GAINED = 0.97;

    /** The 95 % quantile of the standard normal distribution. */
    private static final double NORMAL_95 = 1.645;

    /**
     * The concentration of drift is measured from this share of the last drift, when a mechanism has had time to form.
     */
    private static final double CONCENTRATION_FROM = 0.75;

    private final PushoverInput input;
    private final double drift;
    private final boolean bare;
    private final PushRun run;
    private final Map<Place, CellHistory> histories;
    private final Lazy<List<Event>> events = new Lazy<>(this::findEvents);

    private Pushover(
            Framework frame, Map<Place, Resistance> resistances, Goal goal, boolean bare, DoubleConsumer progress) {
        drift = goal.drift();
        if (!(drift >= LEAST_DRIFT && drift <= Loading.MAX_DRIFT)) {
            throw new InvalidInputException(
                    "pushover.drift", "is a ratio from {0} to {1}; for 2 % write 0.02", LEAST_DRIFT, Loading.MAX_DRIFT);
        }
        PushoverInput made = new PushoverInput(frame, resistances);
        made.requireMemory(Runtime.getRuntime().maxMemory());
        input = made;
        this.bare = bare;
        run = DynamicRelaxation.sharingCores(
                () -> PushRun.of(() -> new PushoverModel(made, bare), frame, made.roughStrength(bare), goal, progress));
        histories = CellHistory.of(frame, run);
    }

    /** To a drift of 2 %, in an elastic frame. */
    public static Pushover of(Bay bay) {
        return of(bay, Resistance.of(bay.masonry().strength()), DRIFT);
    }

    public static Pushover of(Bay bay, Resistance resistance, double drift) {
        return of(bay, resistance, drift, share -> {});
    }

    /**
     * Always ends: with the whole curve, or with the curve so far and a {@link #stop}. Interrupting the thread abandons it.
     *
     * @param progress hears the share that is done
     * @throws InvalidInputException if the strengths do not suit the frame, or the mesh is too fine
     */
    public static Pushover of(Bay bay, Resistance resistance, double drift, DoubleConsumer progress) {
        return of(Framework.of(bay), Map.of(Place.FIRST, resistance), drift, progress);
    }

    /**
     * Holds the pattern of the floors' loads until the roof has this drift. H is the base shear, and V the ground storey's walls'.
     *
     * @param resistances for every cell: its wall's energies. A storey's members have the strengths of its first cell
     */
    public static Pushover of(
            Framework frame, Map<Place, Resistance> resistances, double drift, DoubleConsumer progress) {
        return new Pushover(frame, resistances, Goal.of(drift), false, progress);
    }

    /**
     * Pushes only as far as the caller needs, and at most to a roof drift of 5 %.
     *
     * @param covered gives the share of the way that the states so far have covered. The curve ends when it reaches 1
     */
    public static Pushover until(
            Framework frame,
            Map<Place, Resistance> resistances,
            ToDoubleFunction<List<Damage>> covered,
            DoubleConsumer progress) {
        return new Pushover(frame, resistances, new Goal(Loading.MAX_DRIFT, covered, false), false, progress);
    }

    /** The same frame with no wall. */
    public static Pushover ofBareFrame(Bay bay, Resistance resistance, double drift) {
        return ofBareFrame(Framework.of(bay), Map.of(Place.FIRST, resistance), drift);
    }

    public static Pushover ofBareFrame(Framework frame, Map<Place, Resistance> resistances, double drift) {
        return new Pushover(frame, resistances, Goal.of(drift), true, share -> {});
    }

    /** Runs the same push from the other side. */
    public Pushover reversed() {
        return of(
                frame().reversed(),
                frame().places().stream().collect(Collectors.toMap(place -> place, this::resistance)),
                drift,
                share -> {});
    }

    public Framework frame() {
        return input.frame;
    }

    /** Of a whole frame, its lower left cell. */
    public Bay bay() {
        return frame().cell(Place.FIRST);
    }

    public Resistance resistance() {
        return resistance(Place.FIRST);
    }

    public Resistance resistance(Place place) {
        return input.resistance(place);
    }

    /** The drift that was asked for. */
    public double drift() {
        return drift;
    }

    public double elementSize() {
        return input.elementSize();
    }

    /** From the origin, in order of drift. */
    public List<PushPoint> curve() {
        return run.states().stream().map(Damage::point).toList();
    }

    /** The state at each point of the curve. */
    public List<Damage> states() {
        return run.states();
    }

    /** The curve at a drift, along straight lines between its points; empty past its end. */
    public Optional<PushPoint> at(double wanted) {
        List<PushPoint> curve = curve();
        return IntStream.range(1, curve.size())
                .filter(i -> wanted >= 0 && curve.get(i).drift() >= wanted)
                .mapToObj(i -> curve.get(i - 1).towards(curve.get(i), wanted))
                .findFirst();
    }

    /** The point of greatest H. */
    public PushPoint peak() {
        return greatest(PushPoint::horizontalLoad);
    }

    private PushPoint greatest(ToDoubleFunction<PushPoint> load) {
        return Collections.max(curve(), Comparator.comparingDouble(load));
    }

    /** The point of greatest V; empty if the frame never pushes on the wall. */
    public Optional<PushPoint> wallPeak() {
        return Optional.of(greatest(PushPoint::infillShear))
                .filter(peak -> histories.values().stream()
                        .anyMatch(history -> history.cell().storey() == 1 && history.isEngaged()));
    }

    /**
     * The drift at which the mechanism is judged, and so the damage is best shown. It is where the curve ends; but a single wall
     * that is damaged by {@link #DRIFT} is judged there, so that a longer push gives the same name.
     */
    public double tellingDrift() {
        return run.states().get(judgedState()).point().drift();
    }

    private int judgedState() {
        List<Damage> states = run.states();
        int usual = (int) states.stream()
                        .filter(state -> state.point().drift() <= DRIFT)
                        .count()
                - 1;
        return frame().isOneWall() && dissipation(usual, place -> true).isBroken() ? usual : states.size() - 1;
    }

    private Dissipation dissipation(int state, Predicate<Place> where) {
        return run.dissipations().get(state).entrySet().stream()
                .filter(cell -> where.test(cell.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Dissipation.NONE, Dissipation::plus);
    }

    private Dissipation inCriticalStorey() {
        int storey = criticalStorey();
        return dissipation(judgedState(), place -> place.storey() == storey);
    }

    /** The point of greatest V of one wall of a frame; empty if the frame never pushes on it. */
    public Optional<PushPoint> wallPeak(Place place) {
        return Optional.ofNullable(histories.get(place))
                .filter(CellHistory::isEngaged)
                .map(history -> history.greatest(PushPoint::infillShear));
    }

    /** Whether H is still rising where the curve ends, so that {@link #peak} is no strength. */
    public boolean isStillRising() {
        List<PushPoint> curve = curve();
        PushPoint last = curve.get(curve.size() - 1);
        // The last few points count as one, since a jagged curve can dip at any of them.
        return last.horizontalLoad() >= LEVEL * peak().horizontalLoad()
                && (peak().drift() >= LATE_PEAK * last.drift()
                        || curve.stream()
                                .filter(point -> point.drift() <= LAST_STRETCH * last.drift())
                                .allMatch(point -> point.horizontalLoad() < GAINED * last.horizontalLoad()));
    }

    /** The peak that a laboratory test would give, 9 times in 10; empty while H still rises, and for a frame of several cells, which was not scored. */
    public Optional<Band> peakBand() {
        double factor = Math.exp(NORMAL_95 * SCATTER);
        double peak = peak().horizontalLoad();
        return isStillRising() || !frame().isOneWall()
                ? Optional.empty()
                : Optional.of(new Band(peak / factor, peak * factor));
    }

    /** From 5 to 95 %. */
    public record Band(double low, double high) {}

    /** H over the sway in the first, undamaged steps, in N/mm; NaN if there are none. */
    public double stiffness() {
        List<PushPoint> curve = curve();
        if (curve.size() > 1 && curve.get(1).drift() > 2 * UNDAMAGED) {
            // Inertia spoilt the first points, as it does in a soft bay, so they are computed again more slowly.
            return PushRun.slowStiffness(new PushoverModel(input, bare), frame(), input.roughStrength(bare), UNDAMAGED);
        }
        PushPoint point = curve.stream()
                .skip(2)
                .takeWhile(each -> each.drift() <= UNDAMAGED)
                .reduce(curve.get(Math.min(1, curve.size() - 1)), (earlier, later) -> later);
        return point.horizontalLoad() / point.sway();
    }

    /** In the order in which they happen. */
    public List<Event> events() {
        return events.get();
    }

    private List<Event> findEvents() {
        return histories.values().stream()
                .flatMap(history -> history.events().stream())
                .sorted(CellHistory.IN_ORDER)
                .toList();
    }

    /** Where something first happens; empty if it does not. */
    public Optional<PushPoint> first(Event.Kind kind) {
        return events().stream()
                .filter(event -> event.kind() == kind)
                .map(Event::point)
                .findFirst();
    }

    /**
     * The damage that has dissipated the most energy by the {@link #tellingDrift}. Of a frame: a storey mechanism or, failing that,
     * the same for its critical storey. A column can fail in shear under any name, so ask {@link #first} for that.
     */
    public Failure mechanism() {
        return isStoreyMechanism()
                ? Failure.STOREY_MECHANISM
                : inCriticalStorey().first();
    }

    /** The damage that shares the energy with the {@link #mechanism}, if any does; beside a storey mechanism, that storey's chief damage. */
    public Optional<Failure> secondMechanism() {
        Dissipation spent = inCriticalStorey();
        return isStoreyMechanism() ? Optional.of(spent.first()).filter(unused -> spent.isBroken()) : spent.second();
    }

    /** Each kind of damage's share of the energy from which the {@link #mechanism} is named. They sum to 1, unless there is none. */
    public Map<Failure, Double> energyShares() {
        return inCriticalStorey().shares();
    }

    private boolean isStoreyMechanism() {
        if (frame().isOneWall()) {
            return false;
        }
        int storey = criticalStorey();
        boolean failed = events().stream()
                .filter(event -> event.place().storey() == storey)
                .anyMatch(event -> event.kind() == Event.Kind.COLUMN_SHEAR || event.kind() == Event.Kind.HINGE);
        return new StoreyHinges(frame(), storey, events()).areAMechanism()
                || (frame().storeys().size() > 1 && failed && concentration(storey) >= CONCENTRATED);
    }

    /** How one cell fails. */
    public Failure mechanism(Place place) {
        return Objects.requireNonNull(run.dissipations().get(judgedState()).get(place))
                .first();
    }

    /** The storey with the greatest drift where the curve ends, from 1. */
    public int criticalStorey() {
        List<Double> drifts = damageAt(drift).storeyDrifts();
        return drifts.indexOf(Collections.max(drifts)) + 1;
    }

    /** A storey's share of the roof's movement over the last quarter of the curve. It passes 1 where the others spring back. */
    public double concentration(int storey) {
        Damage last = damageAt(drift);
        Damage before = damageAt(CONCENTRATION_FROM * last.point().drift());
        ToDoubleFunction<Integer> moved = each ->
                (last.storeyDrifts().get(each - 1) - before.storeyDrifts().get(each - 1)) * frame().rise(each);
        return moved.applyAsDouble(storey)
                / IntStream.rangeClosed(1, frame().storeys().size())
                        .boxed()
                        .mapToDouble(moved)
                        .sum();
    }

    /** The state at the curve's point that is nearest a drift. */
    public Damage damageAt(double wanted) {
        return Collections.min(
                run.states(),
                Comparator.comparingDouble(state -> Math.abs(state.point().drift() - wanted)));
    }

    /** The greatest of some figure of the states up to a drift, with the first one past it. */
    public double greatestUpTo(double wanted, ToDoubleFunction<Damage> figure) {
        List<Damage> states = run.states();
        return IntStream.range(0, states.size())
                .filter(i -> i == 0 || states.get(i - 1).point().drift() < wanted)
                .mapToDouble(i -> figure.applyAsDouble(states.get(i)))
                .max()
                .orElseThrow();
    }

    /** The work put in, less the energy stored and dissipated, over the work put in. It is never above 0.03 in size. */
    public double energyError() {
        return run.energyError();
    }

    /** Why the curve ends short of the drift that was asked for; empty if it does not. */
    public Optional<Note> stop() {
        return run.stop();
    }

    /** What the model leaves out for want of input. */
    public List<Note> assumptions() {
        return frame().places().stream()
                .map(this::resistance)
                .flatMap(Pushover::assumptions)
                .distinct()
                .toList();
    }

    private static Stream<Note> assumptions(Resistance resistance) {
        return Stream.of(
                        assumption(
                                resistance.column(),
                                "The columns stay elastic, since they have no bars or plastic moment. So H is overstated once they would yield.",
                                "Shear failure of the columns is left out, since no hoops or shear strength are given."),
                        assumption(
                                resistance.beam(),
                                "The beam stays elastic, since it has no bars or plastic moment.",
                                "Shear failure of the beam is left out, since no hoops or shear strength are given."))
                .flatMap(Optional::stream);
    }

    private static Optional<Note> assumption(MemberStrength member, String elastic, String unsheared) {
        return !member.yields()
                ? Optional.of(Note.of(elastic))
                : member.shears() ? Optional.empty() : Optional.of(Note.of(unsheared));
    }

    public List<Note> warnings() {
        return run.warnings();
    }

    /** What the frame's movement did before the push; empty if it has none. */
    public Optional<MovementDamage> movement() {
        return run.movement();
    }
}
