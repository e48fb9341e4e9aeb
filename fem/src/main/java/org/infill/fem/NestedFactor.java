package org.infill.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.infill.fem.ContactProblem.Demand;
import org.infill.fem.ContactProblem.Response;
import org.infill.fem.NestedContactProblem.Node;
import org.infill.fem.NestedElimination.Front;

/**
 * The factor of a {@link NestedContactProblem}. Its unknowns are the forces of all entries, and minus the separators'
 * displacements and the rigid motions, scaled to be forces.
 *
 * <p>They are stored front by front, from the top of the tree down, and the regions whose bonds are whole come last. A
 * back substitution finds them in that order, so it can stop once it has passed every spring that is not a bond.
 */
final class NestedFactor extends ContactFactor {
    /** A multiplication in a substitution takes as long as this many in a factorisation, which stays in the cache. */
    private static final int SUBSTITUTION_COST = 2;

    /** So many right sides are substituted together. More of them are shared among the cores. */
    private static final int BATCH = 24;

    private final NestedContactProblem problem;
    private final Stored top;

    /** Where each of the problem's unknowns is stored, and the unknown that is stored at each place. */
    private final int[] places;

    private final int[] stored;

    /** For each spring, how many of the stored unknowns are needed for its forces and its plays. */
    private final int[] needed;

    /** A front whose own unknowns are stored from {@code from} to just before {@code to}. {@code at} has the places of all its unknowns. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Stored(Front front, List<Stored> halves, int from, int to, int end, int[] at) {
        void forward(double[][] sides) {
            double[][] reached = Arrays.stream(sides).filter(this::isLoaded).toArray(double[][]::new);
            if (reached.length > 0) {
                halves.forEach(half -> half.forward(reached));
            }
            // The halves put their loads on this front's unknowns.
            double[][] loaded =
                    Arrays.stream(sides).filter(side -> isLoaded(side, to)).toArray(double[][]::new);
            double[][] own = gather(loaded);
            DenseLu.forward(front.columns(), front.count(), own);
            scatter(own, at.length, loaded);
        }

        private boolean isLoaded(double[] side) {
            return isLoaded(side, end);
        }

        private boolean isLoaded(double[] side, int until) {
            for (int k = from; k < Math.min(until, side.length); k++) {
                if (side[k] != 0) {
                    return true;
                }
            }
            return false;
        }

        /** Finds the unknowns from the place {@code first} to the end of the vectors. */
        void backward(double[][] vectors, int first) {
            if (from >= vectors[0].length || end <= first) {
                return;
            }
            if (from >= first) {
                double[][] own = gather(vectors);
                DenseLu.backward(front.columns(), front.order(), own);
                scatter(own, front.count(), vectors);
            }
            halves.parallelStream().forEach(half -> half.backward(vectors, first));
        }

        private double[][] gather(double[][] vectors) {
            double[][] own = new double[vectors.length][at.length];
            for (int v = 0; v < own.length; v++) {
                for (int i = 0; i < at.length; i++) {
                    own[v][i] = vectors[v][at[i]];
                }
            }
            return own;
        }

        private void scatter(double[][] own, int count, double[][] vectors) {
            for (int v = 0; v < own.length; v++) {
                for (int i = 0; i < count; i++) {
                    vectors[v][at[i]] = own[v][i];
                }
            }
        }
    }

    /** @param reused the fronts of an earlier factor that are the same for these states */
    NestedFactor(NestedContactProblem problem, ContactState[] states, IdentityHashMap<Node, Front> reused) {
        super(problem, states, true);
        this.problem = problem;
        places = new int[problem.size];
        stored = new int[problem.size];
        needed = new int[states.length];
        top = store(new NestedElimination(problem, states, reused).eliminate(problem.root), 0);
    }

    private Stored store(Front front, int from) {
        int next = from;
        for (int unknown : front.node().eliminated()) {
            stored[next] = unknown;
            places[unknown] = next++;
        }
        int to = next;
        front.node().touched().filter(unknown -> unknown < problem.probes).forEach(probe -> needed[probe / 2] = to);
        List<Stored> halves = new ArrayList<>();
        for (Front half : front.halves().stream()
                .sorted(Comparator.comparingLong(half -> -unbonded(half.node())))
                .toList()) {
            halves.add(store(half, next));
            next = halves.get(halves.size() - 1).end;
        }
        int[] at =
                Arrays.stream(front.unknowns()).map(unknown -> places[unknown]).toArray();
        return new Stored(front, halves, from, to, next, at);
    }

    private long unbonded(Node node) {
        return node.halves().stream().mapToLong(this::unbonded).sum()
                + node.eliminated().stream()
                        .filter(unknown -> unknown < problem.probes && states[unknown / 2] != ContactState.BONDED)
                        .count();
    }

    @Override
    Supplier<ContactFactor> successor(ContactState[] others) {
        BitSet changed = new BitSet();
        for (int entry : changes(others)) {
            changed.set(entry & ~1, (entry | 1) + 1);
        }
        IdentityHashMap<Node, Front> reused = new IdentityHashMap<>();
        top.front.findUnchanged(changed, reused);
        NestedContactProblem same = problem;
        return () -> new NestedFactor(same, others, reused);
    }

    @Override
    double[] solve(Demand demand) {
        double[] side = new double[problem.size];
        for (int k = 0; k < problem.probes; k++) {
            side[places[k]] = demand.freePlay()[k] / problem.give;
        }
        for (int m = problem.firstMotion; m < problem.size; m++) {
            side[places[m]] = -demand.work()[m - problem.firstMotion];
        }
        substitute(new double[][] {side}, 0);
        return side;
    }

    /**
     * Turns right sides into unknowns, from the place {@code first} on. The right sides of the directions that are not held
     * are ignored.
     */
    private void substitute(double[][] sides, int first) {
        int pairs = (sides.length + 1) / 2;
        int batches = sides.length <= 2 ? 1 : 2 * ((sides.length + 2 * BATCH - 1) / (2 * BATCH));
        IntStream.range(0, batches).parallel().forEach(batch -> {
            double[][] some =
                    Arrays.copyOfRange(sides, 2 * (batch * pairs / batches), Math.min(sides.length, 2 * ((batch + 1) * pairs / batches)));
            if (first == 0) {
                top.forward(some);
            }
            top.backward(some, first);
            for (double[] unknowns : some) {
                release(unknowns, first);
            }
        });
    }

    /** Gives each direction that is not held its friction. A spring's shear is stored just after its normal force. */
    private void release(double[] unknowns, int first) {
        for (int place = first; place < unknowns.length; place++) {
            int k = stored[place];
            if (k < problem.probes && !ContactProblem.isHeld(states, k)) {
                unknowns[place] = k % 2 == 0 ? 0 : problem.drag(states, k) * unknowns[place - 1];
            }
        }
    }

    @Override
    int needed(ContactState[] others) {
        int length = 0;
        for (int i = 0; i < needed.length; i++) {
            if (states[i] != ContactState.BONDED || others[i] != ContactState.BONDED) {
                length = Math.max(length, needed[i]);
            }
        }
        return length;
    }

    @Override
    List<double[]> influences(int[] entries, int length) {
        double[][] modes = Arrays.stream(entries)
                .mapToObj(entry -> unitSide(entry, length))
                .toArray(double[][]::new);
        substitute(modes, 0);
        for (int i = 0; i < entries.length; i++) {
            modes[i][places[entries[i]]] += ContactProblem.isHeld(states, entries[i]) ? 0 : 1;
        }
        return List.of(modes);
    }

    @Override
    List<double[]> extended(List<double[]> influences, int length) {
        double[][] longer =
                influences.stream().map(each -> Arrays.copyOf(each, length)).toArray(double[][]::new);
        substitute(longer, influences.get(0).length);
        return List.of(longer);
    }

    /** The right side for a play in a held direction, or for a unit force in any other. */
    private double[] unitSide(int entry, int length) {
        double[] side = new double[length];
        if (ContactProblem.isHeld(states, entry)) {
            side[places[entry]] = 1;
            return side;
        }
        for (Region.Piece piece : problem.owners.get(entry)) {
            int column = piece.placeOf(entry);
            for (int i = 0; i < piece.equations().length; i++) {
                int equation = piece.equations()[i];
                side[places[equation]] -= piece.at(i, column) / (equation < problem.probes ? problem.give : 1);
            }
        }
        problem.movers.get(entry).forEach((motion, moved) -> side[places[motion]] -= moved);
        return side;
    }

    /** One of the problem's unknowns, in its own unit. */
    private double valueOf(double[] unknowns, int unknown) {
        return unknowns[places[unknown]] * (unknown < problem.probes ? 1 : problem.give);
    }

    @Override
    double independent(double[] unknowns, int entry) {
        return unknowns[places[entry]];
    }

    @Override
    double dependent(double[] unknowns, int entry) {
        double play = ContactProblem.own(problem.springs, entry) * valueOf(unknowns, entry);
        for (Region.Piece piece : problem.owners.get(entry)) {
            int row = piece.placeOf(entry);
            for (int j = 0; j < piece.equations().length; j++) {
                double value = valueOf(unknowns, piece.equations()[j]);
                play -= value == 0 ? 0 : piece.at(row, j) * value;
            }
        }
        for (Map.Entry<Integer, Double> mover : problem.movers.get(entry).entrySet()) {
            play -= mover.getValue() * valueOf(unknowns, mover.getKey());
        }
        return play;
    }

    @Override
    Response expand(double[] unknowns, Demand demand, ContactState[] solvedFor) {
        double[] force = new double[problem.probes];
        double[] play = demand.freePlay().clone();
        for (int k = 0; k < play.length; k++) {
            force[k] = unknowns[places[k]];
            play[k] += ContactProblem.own(problem.springs, k) * force[k];
        }
        double[] amplitude = new double[problem.motions.size()];
        for (int m = 0; m < amplitude.length; m++) {
            amplitude[m] = -valueOf(unknowns, problem.firstMotion + m);
            problem.motions.get(m).addTo(play, amplitude[m]);
        }
        // A bonded spring has no play, and in a bonded frame that spares most of the work.
        IntPredicate wanted = unknown -> unknown < problem.probes && solvedFor[unknown / 2] != ContactState.BONDED;
        List<double[]> moved = problem.pieces.parallelStream()
                .map(piece -> piece.times(unknown -> valueOf(unknowns, unknown), wanted))
                .toList();
        for (int p = 0; p < moved.size(); p++) {
            int[] equations = problem.pieces.get(p).equations();
            for (int i = 0; i < equations.length && equations[i] < problem.probes; i++) {
                play[equations[i]] = wanted.test(equations[i]) ? play[equations[i]] - moved.get(p)[i] : 0;
            }
        }
        return new Response(force, play, amplitude);
    }

    @Override
    int mostChanges() {
        return (int) (top.front.work(3) / (SUBSTITUTION_COST * Math.max(1, top.front.work(2))));
    }
}
