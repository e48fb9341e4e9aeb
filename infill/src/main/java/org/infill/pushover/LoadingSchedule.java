package org.infill.pushover;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.infill.bay.Framework;
import org.infill.bay.internal.Subsidence;

/**
 * Displacement control: moves a model from one point of its curve to the next. The schedule does not depend on the
 * requested drift, so a shorter push has the same points as a longer one.
 */
final class LoadingSchedule {
    /** The schedule reaches this drift after {@link #INTERVALS} intervals of pseudo-time. */
    static final double REFERENCE_DRIFT = 0.02;

    /** Below this drift the loading may still be accelerating from rest, so inertia can spoil a point. */
    static final double START_UP_DRIFT = 2e-4;

    /** A point is taken every 1.25 intervals, so there are 120 up to the reference drift. */
    private static final int INTERVALS = 150;

    /**
     * Sets the loading rate: the inertia force is of the order of the rough strength over SLOWNESS², so the response is
     * quasi-static.
     */
    static final double SLOWNESS = 40;

    /** A tall frame is pushed faster by the cube root of its number of storeys, but by no more than this. */
    private static final double MOST_SPEED_UP = 1.6;

    /**
     * After this share of the time, at a drift of 0.15 %, the first cracks are past. The loading rate may then grow in
     * proportion to the time.
     */
    private static final double HASTE_FROM = 0.3;

    /** It grows by at most this factor, which only a push with no energy error would reach. */
    private static final double MOST_HASTE = 2;

    /** At this energy error, times the speed-up of a tall frame, it does not grow at all. */
    private static final double CALM = 0.01;

    /** The fewest time steps in an interval at the basic rate, so that a point is a mean over at least 20, or 10 in haste. */
    private static final int LEAST_STEPS = 40;

    /** The vertical loads are applied in a fifth of the steps that the basic rate takes to the reference drift. */
    private static final int GRAVITY_SPEED_UP = 5;

    /** A movement takes at least this share of the steps that the push takes to the reference drift. */
    private static final double SHORTEST_MOVEMENT = 0.35;

    private final PushoverModel model;
    private final Framework frame;
    private final double strength;
    private final NavigableMap<Integer, Integer> slowings;
    private final double height;
    private final double stroke;
    private final double speedUp;

    /** A single bay keeps the basic rate, at which the laboratory tests were scored. */
    private final boolean hastens;

    /** The number of time steps in one interval, at the basic loading rate. */
    private final int interval;

    private double clock;
    private double speed;
    private double sway;

    /** @param slowings the divisor of the loading rate, by the index of the curve's point from which it applies */
    LoadingSchedule(
            PushoverModel model,
            Framework frame,
            double strength,
            NavigableMap<Integer, Integer> slowings,
            boolean mayHasten) {
        this.model = model;
        this.frame = frame;
        this.strength = strength;
        this.slowings = slowings;
        height = frame.height();
        hastens = mayHasten && !frame.isOneBay();
        // The controlled displacement is the floors' mean, weighted by their loads. The stroke is its value when every
        // storey has a drift of 1.
        stroke = IntStream.rangeClosed(1, frame.storeys().size())
                .mapToDouble(storey -> frame.shear(storey) / frame.shear(1) * frame.rise(storey))
                .sum();
        // The mass and the stroke of a tall frame already make its push slow for each wall.
        speedUp = Math.min(MOST_SPEED_UP, Math.cbrt(frame.storeys().size()));
        double slowness = SLOWNESS / speedUp;
        interval = (int) Math.max(
                LEAST_STEPS,
                slowness * Math.sqrt(model.swayingMass() * REFERENCE_DRIFT * stroke / strength) / INTERVALS);
        speed = speedFrom(0);
        model.solver.reduceSwayDamping(1.0 / frame.storeys().size());
        if (frame.hasGravity()) {
            model.settle(settlingSteps());
        }
    }

    /** A tall frame sways far more slowly than it vibrates up and down, so in haste it settles sooner. */
    private int settlingSteps() {
        return (int) (interval * INTERVALS / speed / GRAVITY_SPEED_UP / (hastens ? speedUp : 1));
    }

    /** Follows the frame's movement, if it has one. It accelerates the model no more than the push does. */
    Optional<MovementDamage> impose(DoubleConsumer progress) {
        if (!frame.hasMovement()) {
            return Optional.empty();
        }
        double time = Math.max(SHORTEST_MOVEMENT, Math.sqrt(new Subsidence(frame).severity() / REFERENCE_DRIFT));
        return Optional.of(new MovementSchedule(model, frame)
                .follow(
                        (int) (time * interval * INTERVALS),
                        new StopCriteria(model, frame, strength).atRest().map(StopCriteria.Stop::note),
                        progress));
    }

    /** Follows the movement, if there is one, and then brings the model to rest with no H, ready for the push. */
    Optional<MovementDamage> prepare() {
        Optional<MovementDamage> movement = impose(share -> {});
        movement.ifPresent(unused -> model.release(settlingSteps()));
        return movement;
    }

    /** The multiple of the basic rate that a frame can bear now. It falls to 1 as more work goes into motion. */
    private double haste() {
        double spare = 1 - Math.abs(model.solver.energy().error()) / (CALM * speedUp);
        double haste = Math.min(1 + (MOST_HASTE - 1) * spare, clock / (interval * INTERVALS) / HASTE_FROM);
        return haste > 1 ? haste : 1;
    }

    private double speedFrom(int point) {
        Map.Entry<Integer, Integer> slowing = slowings.floorEntry(point);
        return slowing == null ? 1 : 1.0 / slowing.getValue();
    }

    /**
     * The state that follows the curve's point of this index. It is a mean over half an interval, which filters out the
     * remaining vibration.
     */
    Damage after(int point) {
        double wanted = hastens && slowings.floorKey(point) == null ? haste() : speedFrom(point);
        double centre = clock + interval;
        PushoverModel.Reading reading = model.new Reading();
        while (clock < centre + interval / 4.0) {
            // The rate changes gradually, since a jump would act as an impact.
            speed += (wanted - speed) / interval;
            clock += speed;
            double next = REFERENCE_DRIFT * stroke * share(clock / (interval * INTERVALS));
            model.solver.push(model.racking, next - sway);
            sway = next;
            if (clock > centre - interval / 4.0) {
                reading.take(sway);
            }
        }
        return reading.state(reading.sway() / height, reading.sway());
    }

    /**
     * The share of the reference sway at a share of the time. It is cubic at first, so that velocity and acceleration
     * start from zero. It then tends to a parabola, which gives many points to the small drifts at which a wall cracks.
     */
    static double share(double time) {
        return 1.1 * time * time * time / (time + 0.1);
    }
}
