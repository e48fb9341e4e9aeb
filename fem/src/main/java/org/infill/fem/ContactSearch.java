package org.infill.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.infill.fem.ContactProblem.Demand;
import org.infill.fem.ContactProblem.Response;
import org.jspecify.annotations.Nullable;

/**
 * Finds the contact state of every spring by an active-set method.
 *
 * <ol>
 *   <li>Solve the linear problem for the present contact states.
 *   <li>Correct every spring that breaks its law. One that slides the wrong way sticks first: jumping straight to the
 *       other direction is what makes plain Newton cycle.
 *   <li>If the number of wrong springs stops falling, correct only a random half of them, which breaks cycles.
 *   <li>If that fails too, use Lemke's method in {@link ContactPath}, which is slow but cannot cycle.
 * </ol>
 */
final class ContactSearch {
    /** The active-set iterations before Lemke's method takes over. A search that needs more is probably cycling. */
    private static final int MAX_ITERATIONS = 120;

    /** The iterations without progress after which only some of the wrong springs are corrected. */
    private static final int PATIENCE = 4;

    /** The share of the wrong springs that is then corrected. */
    private static final double STALLED_SHARE = 0.5;

    /** Places are rounded to this many steps across the mesh. It is a prime, so that few nodes lie halfway between two. */
    private static final int SEED_STEPS = 100_003;

    /** With many walls, rounds of this many active-set iterations alternate with short runs of Lemke's method. */
    private static final int ROUND = 30;

    /** The number of those short runs. */
    private static final int ROUNDS = 4;

    /** The pivots allowed in the first short run. Each later run is allowed this many more. */
    private static final int EVENTS = 150;

    /** With more closed springs than this, a full run of Lemke's method would take too long and is not tried. */
    private static final int AFFORDABLE = 2500;

    /** An overlap is slight if the force that closes it is below this share of its spring's bond. */
    private static final double SLIGHT_OVERLAP = 0.05;

    private final ContactProblem contact;
    private final Demand demand;
    private final long[] seeds;
    private final double forceTolerance;
    final ContactSolver solver;
    final List<Diagnostics.Iteration> log = new ArrayList<>();

    ContactSearch(ContactProblem contact, Demand demand, long[] seeds, ContactSolver.@Nullable Basis earlier) {
        this.seeds = seeds;
        this.contact = contact;
        this.demand = demand;
        forceTolerance = contact.precision * Math.max(largestMovement() / contact.give, largest(demand.work()));
        solver = new ContactSolver(contact, demand, forceTolerance, earlier);
    }

    /** Returns the largest free play, not counting a gap that is far from closing: it causes no force, and so no round-off. */
    private double largestMovement() {
        double[] play = demand.freePlay().clone();
        for (int i = 0; i < contact.springs.size(); i++) {
            play[2 * i] = Math.min(
                    Math.abs(play[2 * i]),
                    Math.abs(play[2 * i] - contact.springs.get(i).gap()));
        }
        return largest(play);
    }

    /**
     * Returns a random seed for each spring, which is the same for its mirror image. Friction can allow several
     * solutions, and a mirrored model must find the mirrored one.
     */
    static long[] seeds(Mesh mesh, List<ContactSpring> springs) {
        DoubleSummaryStatistics across =
                IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::x).summaryStatistics();
        double middle = (across.getMin() + across.getMax()) / 2;
        double unit = (across.getMax() - across.getMin()) / SEED_STEPS;
        return springs.stream()
                .mapToLong(spring -> Objects.hash(
                        Math.round(Math.abs(mesh.x(spring.node()) - middle) / unit) * 1_000_003,
                        Math.round(mesh.y(spring.node()) / unit),
                        Math.round(spring.normal().y())))
                .toArray();
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Updates the contact states in place, breaking bonds until those left all hold. */
    Response settle(ContactState[] states, Bonds bonds) {
        Response response = search(states);
        while (bonds.breakOverloaded(states, response.force(), forceTolerance)) {
            if (contact instanceof NestedContactProblem) {
                followBreak(states, bonds);
            }
            response = search(states);
        }
        return response;
    }

    /**
     * While a break runs, corrects the springs behind its tip in the same iteration in which it advances. With many walls
     * an iteration is slow, and to settle the contact after each advance would take about twice as many.
     */
    private void followBreak(ContactState[] states, Bonds bonds) {
        for (int waited = 0; waited < PATIENCE; ) {
            Structure.stopIfInterrupted(Thread.currentThread());
            Response response = solver.respond(states);
            boolean misleads = false;
            for (int spring : wrong(states, response)) {
                misleads |= states[spring] == ContactState.OPEN && overlaps(spring, response);
                states[spring] = corrected(spring, states[spring], response);
            }
            waited = misleads ? waited + 1 : 0;
            if (!misleads && !bonds.breakOverloaded(states, response.force(), forceTolerance)) {
                return;
            }
        }
    }

    /** An open spring that overlaps has shed its load onto the bonds, and a break would not heal once it closes. */
    private boolean overlaps(int number, Response response) {
        ContactSpring spring = contact.springs.get(number);
        double strength = (spring.law().tensileStrength() + spring.law().cohesion()) * spring.area();
        return -response.play()[2 * number] / contact.give > SLIGHT_OVERLAP * strength;
    }

    /** Tells whether {@link #settle} would break a bond, without following what happens then. */
    boolean breaksBond(ContactState[] start, Bonds bonds) {
        ContactState[] states = start.clone();
        return bonds.breakOverloaded(states, search(states).force(), forceTolerance);
    }

    private Response search(ContactState[] states) {
        boolean nested = contact instanceof NestedContactProblem;
        Response response = iterate(states, 0, nested ? ROUND : MAX_ITERATIONS);
        // A full run of Lemke's method takes thousands of pivots, and with many walls each pivot is a slow elimination.
        // So it is first started from the present states.
        for (int round = 1; nested && response == null && round <= ROUNDS; round++) {
            new ContactPath(contact, demand).followFrom(states, round * EVENTS);
            response = iterate(states, round * ROUND, (round + 1) * ROUND);
        }
        if (response == null
                && (!nested
                        || Arrays.stream(states)
                                        .filter(state -> state != ContactState.OPEN)
                                        .count()
                                <= AFFORDABLE)) {
            new ContactPath(contact, demand).follow(states);
            response = iterate(states, 0, 1);
        }
        if (response == null) {
            throw new NoSolutionException("the contact did not settle in " + log.size() + " iterations");
        }
        return response;
    }

    /** Runs active-set iterations, and returns null if they do not converge. */
    private @Nullable Response iterate(ContactState[] states, int from, int to) {
        int fewest = Integer.MAX_VALUE;
        int stalled = 0;
        for (int iteration = from; iteration < to; iteration++) {
            Structure.stopIfInterrupted(Thread.currentThread());
            Response response = solver.respond(states);
            int[] wrong = wrong(states, response);
            if (wrong.length == 0) {
                return response;
            }
            stalled = wrong.length < fewest ? 0 : stalled + 1;
            fewest = Math.min(fewest, wrong.length);
            double share = stalled < PATIENCE ? 1 : STALLED_SHARE;
            long round = iteration;
            IntToDoubleFunction draw =
                    spring -> new SplittableRandom(seeds[spring] * MAX_ITERATIONS + round).nextDouble();
            double chosen =
                    Math.max(share, Arrays.stream(wrong).mapToDouble(draw).min().orElseThrow());
            for (int spring : wrong) {
                if (draw.applyAsDouble(spring) <= chosen) {
                    states[spring] = corrected(spring, states[spring], response);
                }
            }
        }
        return null;
    }

    private int[] wrong(ContactState[] states, Response response) {
        int[] wrong = IntStream.range(0, states.length)
                .filter(i -> corrected(i, states[i], response) != states[i])
                .toArray();
        int open = 0;
        int stuck = 0;
        for (ContactState state : states) {
            open += state == ContactState.OPEN ? 1 : 0;
            stuck += state.holdsShear() ? 1 : 0;
        }
        log.add(new Diagnostics.Iteration(open, stuck, states.length - open - stuck, wrong.length));
        return wrong;
    }

    private ContactState corrected(int spring, ContactState state, Response response) {
        double normal = response.force()[2 * spring];
        double shear = response.force()[2 * spring + 1];
        double clearance = response.play()[2 * spring];
        double slip = response.play()[2 * spring + 1];
        double friction = contact.friction(spring);
        double playTolerance = forceTolerance * contact.give;
        if (state == ContactState.BONDED) {
            return state;
        }
        if (state == ContactState.OPEN) {
            if (clearance >= -playTolerance) {
                return state;
            }
            return Math.abs(slip) < -clearance * friction ? ContactState.STUCK : ContactState.sliding(slip);
        }
        if (normal < -forceTolerance) {
            return ContactState.OPEN;
        }
        if (state == ContactState.STUCK) {
            return Math.abs(shear) > friction * Math.max(normal, 0) + forceTolerance
                    ? ContactState.sliding(-shear)
                    : state;
        }
        return friction > 0 && state.drag * slip > playTolerance ? ContactState.STUCK : state;
    }
}
