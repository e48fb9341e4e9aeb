package org.infill.fem.nonlinear;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Dynamic relaxation [Underwood 1983]: explicit central difference steps in pseudo-time, which follow a model through
 * softening. There are no equilibrium iterations that could fail to converge. The solution is quasi-static if the
 * loading is slow enough, which {@link #energy} shows.
 *
 * <ol>
 *   <li>Mass scaling: each unknown gets the least mass that keeps a time step of 1 stable.
 *   <li>Damping acts on the difference between a velocity and its moving averages, a long one and a short one. So it
 *       removes vibration, but carries next to no load in steady motion.
 *   <li>Displacement control: in each step, the load pattern gets the multiplier that gives the requested movement.
 *   <li>Imposed movements: supports move, and quads get a free strain, by a share that the caller raises step by step.
 * </ol>
 *
 * <p>The {@linkplain Model#beginPart parts} of a model are shared among the idle cores, with the same result on any number.
 */
public final class DynamicRelaxation {
    /**
     * The masses are this much above the stability limit of an undamped model. Damping takes half of that margin. The rest
     * is for rotating cracks and dilatant joints, which can be stiffer than the elastic bound.
     */
    private static final double MASS_MARGIN = 1.25;

    /** The mass-proportional damping coefficient, per time step. */
    private static final double DAMPING = 0.015;

    /** The share of the mean velocity that is damped too, so that a loose piece comes to rest. */
    private static final double DRAG = 0.003;

    /** The same under an imposed movement. Pieces then drop onto a floor that has left them, and must land softly. */
    private static final double IMPOSED_DRAG = 0.2;

    /**
     * The damping coefficient while the constant loads are applied, times the number of those steps. It is enough for
     * the slowest vibration to die out within them.
     */
    private static final double SETTLING = 40;

    /** A thread pays only if it has this many parts to step. */
    private static final int PARTS_FOR_A_THREAD = 2;

    /** The unused forces between those of two parts, which keep them in different cache lines. */
    private static final int SPACING = 16;

    private static final AtomicInteger RUNNING = new AtomicInteger();

    private final Motion motion;
    private final Part[] parts;

    /** The part that patterns act on, and that the others bear on. */
    private final Part first;

    private final Crew crew;
    private final int[] movingSupports;

    /** Where each unknown was when the energy balance began. */
    private final double[] origin;

    private Motion.Step step = new Motion.Step(0, 0, 0, 1);

    /** The share of the imposed movement that is on, and whether it is still being raised. */
    private double imposed;

    private boolean isImposing;

    private double drag = DRAG;
    private double tracking;
    private double loadFactor;
    private double lastMovement;
    private double putIn;

    /** The multiplier of the pattern that was last held still. */
    private double holding;

    /**
     * The external work, and the energy stored or dissipated in the elements, since the constant loads were applied.
     */
    public record Energy(double putIn, double absorbed) {
        /** The share that went into motion and damping, which a static structure does not have. */
        public double error() {
            return putIn == absorbed ? 0 : (putIn - absorbed) / Math.abs(putIn);
        }
    }

    /** A load pattern: the force on each unknown for a multiplier of 1. */
    public static final class Pattern {
        private final int[] unknowns;
        private final double[] forces;

        public Pattern(Map<Integer, Double> byUnknown) {
            Map<Integer, Double> ordered = new TreeMap<>(byUnknown);
            unknowns = ordered.keySet().stream().mapToInt(unknown -> unknown).toArray();
            forces = ordered.values().stream().mapToDouble(force -> force).toArray();
        }
    }

    public DynamicRelaxation(Model model) {
        this(model, Runtime.getRuntime().availableProcessors());
    }

    DynamicRelaxation(Model model, int cores) {
        int size = model.unknowns;
        parts = new Part[model.parts.size()];
        int room = 0;
        for (int index = 0; index < parts.length; index++) {
            parts[index] = new Part(model, index, size + room + SPACING);
            room += SPACING + parts[index].room();
        }
        first = parts[0];
        crew = new Crew(
                parts.length,
                () -> Math.min(cores / Math.max(1, RUNNING.get()), parts.length / PARTS_FOR_A_THREAD),
                this::advance);
        motion = new Motion(size, room);
        origin = new double[size];
        model.loads.forEach((unknown, force) -> motion.loads[unknown] = force);
        movingSupports =
                model.movements.keySet().stream().mapToInt(unknown -> unknown).toArray();
        double[] bound = new double[size];
        model.parts.forEach(part -> part.forEach(element -> element.addBound(bound)));
        Arrays.setAll(motion.inverseMass, i -> model.held.get(i) || bound[i] == 0 ? 0 : 4 / (MASS_MARGIN * bound[i]));
    }

    /** Runs a job that steps a model. Such jobs divide the cores equally, so that none takes a core from another. */
    public static <T> T sharingCores(Supplier<T> job) {
        RUNNING.incrementAndGet();
        try {
            return job.get();
        } finally {
            RUNNING.decrementAndGet();
        }
    }

    /** The total scaled mass of these unknowns. Those that are held have none. */
    public double mass(IntStream unknowns) {
        return unknowns.mapToDouble(i -> motion.inverseMass[i] == 0 ? 0 : 1 / motion.inverseMass[i])
                .sum();
    }

    /**
     * Applies the constant loads along a quintic smooth step over the first two thirds of these steps, and lets the
     * model come to rest in the last third.
     */
    public void settle(int steps) {
        for (int done = 1; done <= steps; done++) {
            loadFactor = smoothStep(1.5 * done / steps);
            accelerate(SETTLING / steps, 0, 1);
            move();
        }
        stop();
    }

    /** Rises from 0 to 1 as the time does, with no velocity or acceleration at either end, and then stays at 1. */
    public static double smoothStep(double share) {
        double time = Math.min(1, share);
        return time * time * time * (10 - 15 * time + 6 * time * time);
    }

    /**
     * One time step, after which this share of the imposed movement is on.
     *
     * @param held a pattern whose displacement is kept where it is; it may be empty
     */
    public void impose(double share, Pattern held) {
        accelerate(DAMPING, 1 - IMPOSED_DRAG, 1);
        imposed = share;
        isImposing = true;
        first.moveSupports(motion, share);
        holding = held.unknowns.length == 0 ? 0 : control(held, 0);
        move();
    }

    /**
     * Ends an imposed movement. The force that held a pattern still is taken off as {@link #settle} puts loads on, and the
     * model comes to rest.
     */
    public void release(Pattern held, int steps) {
        isImposing = false;
        for (int unknown : movingSupports) {
            hold(unknown);
        }
        for (int done = 1; done <= steps && holding != 0; done++) {
            accelerate(SETTLING / steps, 0, 1);
            addVelocity(held, holding * (1 - smoothStep(1.5 * done / steps)));
            move();
        }
        stop();
    }

    /** Ends all motion, and starts the energy balance afresh. */
    private void stop() {
        motion.stop(0, origin.length);
        putIn = 0;
        Arrays.fill(motion.doubleWork, 0);
        System.arraycopy(motion.displacements, 0, origin, 0, origin.length);
    }

    /**
     * Keeps only this share of the damping that acts on the overall sway. That damping has two parts: the drag, and the
     * lag of the mean velocity behind a load that accelerates. Both grow with a model's height, until they take more of
     * the work than a quasi-static curve allows.
     */
    public void reduceSwayDamping(double share) {
        drag = DRAG * share;
        tracking = 1 - share;
    }

    /** One time step, in which the displacement that the pattern works on grows by {@code movement}. */
    public void push(Pattern pattern, double movement) {
        accelerate(
                DAMPING,
                1 - drag,
                lastMovement > 0 ? 1 + tracking * Math.min(Motion.AVERAGING, movement / lastMovement - 1) : 1);
        // In the central difference method a force acts between two increments, and works on half of each.
        putIn += control(pattern, movement) * (movement + lastMovement) / 2;
        lastMovement = movement;
        move();
    }

    /** Applies the multiple of a pattern that moves it by so much in this step, and returns that multiplier. */
    private double control(Pattern pattern, double movement) {
        double free = 0;
        double mobility = 0;
        for (int k = 0; k < pattern.unknowns.length; k++) {
            free += pattern.forces[k] * motion.velocity[pattern.unknowns[k]];
            mobility += pattern.forces[k] * pattern.forces[k] * motion.inverseMass[pattern.unknowns[k]];
        }
        double multiplier = (movement - free) / mobility;
        addVelocity(pattern, multiplier);
        return multiplier;
    }

    private void addVelocity(Pattern pattern, double multiplier) {
        for (int k = 0; k < pattern.unknowns.length; k++) {
            motion.velocity[pattern.unknowns[k]] +=
                    multiplier * pattern.forces[k] * motion.inverseMass[pattern.unknowns[k]];
        }
    }

    /** Begins a step. Only the first part is accelerated yet, so that a pattern can act on it before it moves. */
    private void accelerate(double damping, double undampedMean, double meanGrowth) {
        step = new Motion.Step(loadFactor, damping, undampedMean, meanGrowth);
        motion.accelerate(first.from, first.to, step);
    }

    /** Ends a step. The parts' forces are added in a fixed order, so the result does not depend on the number of cores. */
    private void move() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the analysis was interrupted");
        }
        motion.move(first.from, first.to);
        crew.run();
        for (Part part : parts) {
            part.passForces(motion.forces);
        }
        motion.addWork(first.from, first.to);
    }

    /** One part's share of a step, once the first part has moved. */
    private void advance(int index) {
        Part part = parts[index];
        if (index == 0) {
            part.addForces(motion, imposed);
            return;
        }
        motion.accelerate(part.from, part.to, step);
        if (isImposing) {
            part.moveSupports(motion, imposed);
        }
        motion.move(part.from, part.to);
        part.addForces(motion, imposed);
        motion.addWork(part.from, part.to);
    }

    /** Holds an unknown where it is from now on. */
    public void hold(int unknown) {
        motion.inverseMass[unknown] = 0;
        motion.stop(unknown, unknown + 1);
    }

    /** Takes away the constant load on an unknown, as when a piece has fallen out. */
    public void unload(int unknown) {
        putIn += workOfLoad(unknown);
        motion.loads[unknown] = 0;
    }

    public double displacement(int unknown) {
        return motion.displacements[unknown];
    }

    /** The force of the support on an unknown that is held. */
    public double reaction(int unknown) {
        return motion.forces[unknown] - loadFactor * motion.loads[unknown];
    }

    /** From x to the line of a quad's crack, anticlockwise. */
    public double crackAngle(Quad quad) {
        return quad.crackAngle(motion.displacements);
    }

    public Energy energy() {
        double external = putIn;
        double internal = 0;
        for (int i = 0; i < origin.length; i++) {
            external += workOfLoad(i);
            internal += motion.doubleWork[i] / 2;
        }
        return new Energy(external, internal);
    }

    private double workOfLoad(int unknown) {
        return loadFactor * motion.loads[unknown] * (motion.displacements[unknown] - origin[unknown]);
    }
}
