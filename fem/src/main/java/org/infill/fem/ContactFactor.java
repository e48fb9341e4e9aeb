package org.infill.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.infill.fem.ContactProblem.Demand;
import org.infill.fem.ContactProblem.Response;

/**
 * The contact equations for one choice of contact states, factorised. Safe to share among threads.
 *
 * <p>Each entry has one equation: it has no play if it is held, and otherwise it carries only its friction. So a choice
 * of states that differs in a few springs changes only a few equations. It is solved on this same factor by the
 * Sherman-Morrison-Woodbury formula, which needs one substitution for each changed equation.
 */
abstract class ContactFactor {
    /** The entries whose readings are kept together. Few entries change, and they lie close to one another. */
    private static final int PAGE = 64;

    /** Reading one entry of an influence takes about as long as this many multiplications. */
    private static final double READING_COST = 100;

    final ContactProblem contact;
    final ContactState[] states;

    /** Whether the unknowns begin with the forces. Otherwise they begin with the plays, less the free play. */
    private final boolean byForces;

    private final Map<Integer, Mode> influences = new ConcurrentHashMap<>();

    ContactFactor(ContactProblem contact, ContactState[] states, boolean byForces) {
        this.contact = contact;
        this.states = states.clone();
        this.byForces = byForces;
    }

    /** Returns the unknowns under a demand. */
    abstract double[] solve(Demand demand);

    /**
     * Returns the parts of the unknowns that are needed to find the influences of these entries on one another. A factor
     * that always finds all its unknowns has no parts.
     */
    BitSet parts(int[] entries) {
        return new BitSet();
    }

    /**
     * Returns, for each of these entries, unknowns that break its equation and meet all the others, with no demand. Only
     * these parts of them need be found.
     */
    abstract List<double[]> influences(int[] entries, BitSet parts);

    /** Finds more parts of some influences, of which only those that are {@code done} are known. */
    List<double[]> extended(List<double[]> influences, BitSet done, BitSet wanted) {
        return influences;
    }

    /** Subtracts multiples of influences from all the unknowns. These parts of each influence are known. */
    void subtract(double[] unknowns, double[][] influences, double[] weights, BitSet parts) {
        RowOperations.subtract(unknowns, 0, unknowns.length, influences, weights, 0, weights.length);
    }

    /** Returns whichever of an entry's force and play is among the unknowns. */
    double independent(double[] unknowns, int entry) {
        return unknowns[entry];
    }

    /** Returns whichever of an entry's force and play is not among the unknowns. The free play is left out. */
    abstract double dependent(double[] unknowns, int entry);

    /** Returns the response that these unknowns stand for. They were solved for the contact states {@code solvedFor}. */
    abstract Response expand(double[] unknowns, Demand demand, ContactState[] solvedFor);

    /** The number of changed equations above which a new factorisation is quicker. */
    abstract int mostChanges();

    /** Prepares to factorise other states. The job holds only what it can reuse, so that the rest of this factor can be freed. */
    Supplier<ContactFactor> successor(ContactState[] others) {
        ContactProblem problem = contact;
        return () -> problem.factorise(others);
    }

    final Response respond(Demand demand) {
        return contact.rounded(states, expand(solve(demand), demand, states));
    }

    /** A vector of unknowns, which remembers the forces and plays that were read from it. */
    final class Mode {
        final double[] unknowns;

        /** The {@link #parts} of an influence that have been found. */
        private final BitSet done;

        /** In pages, which are made when first used. A zero stands for a value that has not been read. */
        private final double[][] known;

        Mode(double[] unknowns) {
            this(unknowns, new BitSet());
        }

        private Mode(double[] unknowns, BitSet done) {
            this(unknowns, done, new double[2 * states.length / PAGE + 1][]);
        }

        private Mode(double[] unknowns, BitSet done, double[][] known) {
            this.done = done;
            this.unknowns = unknowns;
            this.known = known;
        }

        private double value(int entry, boolean force) {
            if (force == byForces) {
                return independent(unknowns, entry);
            }
            // Two threads may both do this, and then write the same number.
            double[] page = known[entry / PAGE];
            if (page == null) {
                page = new double[PAGE];
                known[entry / PAGE] = page;
            }
            if (page[entry % PAGE] == 0) {
                page[entry % PAGE] = dependent(unknowns, entry);
            }
            return page[entry % PAGE];
        }

        /**
         * The left sides of some entries' equations, as forces.
         *
         * @param drags for each, its {@link ContactProblem#drag}, or NaN if it is held
         */
        private double[] excess(int[] entries, double[] drags) {
            double[] excess = new double[entries.length];
            for (int i = 0; i < entries.length; i++) {
                excess[i] = Double.isNaN(drags[i])
                        ? value(entries[i], false) / contact.give
                        : value(entries[i], true) - (drags[i] == 0 ? 0 : drags[i] * value(entries[i] & ~1, true));
            }
            return excess;
        }
    }

    /** Returns the entries whose equations differ under other contact states. */
    final int[] changes(ContactState[] others) {
        IntStream.Builder changed = IntStream.builder();
        for (int i = 0; i < states.length; i++) {
            if (states[i] != others[i]) {
                int normal = 2 * i;
                if (ContactProblem.isHeld(states, normal) != ContactProblem.isHeld(others, normal)) {
                    changed.add(normal);
                }
                if (states[i].holdsShear() != others[i].holdsShear()
                        || contact.drag(states, normal) != contact.drag(others, normal)) {
                    changed.add(normal + 1);
                }
            }
        }
        return changed.build().toArray();
    }

    /**
     * Solves for other contact states.
     *
     * @param changes their {@link #changes}
     * @param solved this factor's own solution for the demand
     */
    final Response updated(ContactState[] others, int[] changes, Demand demand, Mode solved) {
        BitSet parts = parts(changes);
        Mode[] modes = modes(changes, parts);
        int size = changes.length;
        double[] drags = Arrays.stream(changes)
                .mapToDouble(entry -> ContactProblem.isHeld(others, entry) ? Double.NaN : contact.drag(others, entry))
                .toArray();
        double[][] columns = new double[size][];
        RowOperations.share(READING_COST * size * size, (first, step) -> {
            for (int j = first; j < size; j += step) {
                columns[j] = modes[j].excess(changes, drags);
            }
        });
        double[] side = solved.excess(changes, drags);
        for (int j = 0; j < size; j++) {
            side[j] += ContactProblem.isHeld(others, changes[j]) ? demand.freePlay()[changes[j]] / contact.give : 0;
        }
        double[] weights = DenseLu.solve(columns, DenseLu.eliminate(columns, size), side);
        double[] unknowns = solved.unknowns.clone();
        subtract(unknowns, Arrays.stream(modes).map(mode -> mode.unknowns).toArray(double[][]::new), weights, parts);
        return expand(unknowns, demand, others);
    }

    /** Returns the influences of these entries, each with at least these parts. */
    private Mode[] modes(int[] entries, BitSet parts) {
        int[] missing = Arrays.stream(entries)
                .filter(entry -> !influences.containsKey(entry))
                .toArray();
        if (missing.length > 0) {
            List<double[]> found = influences(missing, parts);
            for (int i = 0; i < missing.length; i++) {
                influences.put(missing[i], new Mode(found.get(i), parts));
            }
        }
        Mode[] modes = new Mode[entries.length];
        Map<BitSet, List<Integer>> alike = new HashMap<>();
        for (int i = 0; i < modes.length; i++) {
            modes[i] = Objects.requireNonNull(influences.get(entries[i]));
            if (!modes[i].done.equals(parts)) {
                alike.computeIfAbsent(modes[i].done, unused -> new ArrayList<>())
                        .add(i);
            }
        }
        alike.forEach((done, some) -> {
            BitSet both = (BitSet) done.clone();
            both.or(parts);
            if (!both.equals(done)) {
                Iterator<double[]> longer = extended(
                                some.stream().map(i -> modes[i].unknowns).toList(), done, both)
                        .iterator();
                for (int i : some) {
                    modes[i] = new Mode(longer.next(), both, modes[i].known);
                    influences.put(entries[i], modes[i]);
                }
            }
        });
        return modes;
    }
}
