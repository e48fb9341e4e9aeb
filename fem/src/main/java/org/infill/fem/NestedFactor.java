package org.infill.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.infill.fem.ContactProblem.Demand;
import org.infill.fem.ContactProblem.Response;
import org.infill.fem.NestedContactProblem.Node;
import org.infill.fem.NestedElimination.Front;

/**
 * The factor of a {@link NestedContactProblem}. Its unknowns are the forces of all entries, and minus the separators'
 * displacements and the rigid motions, scaled to be forces.
 *
 * <p>Its {@link #parts} are its fronts. A change in one wall is felt everywhere, but its influence on other changes is
 * found from the fronts above them alone. The unknowns are stored front by front, from the top of the tree down, and the
 * regions whose bonds are whole come last. So an influence seldom needs room for those.
 */
final class NestedFactor extends ContactFactor {
    /** A multiplication in a substitution takes as long as this many in a factorisation, which stays in the cache. */
    private static final int SUBSTITUTION_COST = 2;

    /** The most right sides that are substituted together. More would not stay in the cache. */
    private static final int BATCH = 32;

    private final NestedContactProblem problem;
    private final Front top;

    /** In the order in which they are stored, with each parent before its halves. */
    private final List<Stored> fronts = new ArrayList<>();

    /** Where each of the problem's unknowns is stored, and the unknown that is stored at each place. */
    private final int[] places;

    private final int[] stored;

    /** For each spring, the fronts that are needed for its forces, and those that are needed for its plays. */
    private final BitSet[] forForces;

    private final BitSet[] forPlays;

    /** A front whose own unknowns are stored from {@code from} to just before {@code to}. {@code at} has the places of all its unknowns. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Stored(Front front, int depth, int from, int to, int[] at) {
        void forward(double[][] sides) {
            double[][] loaded = Arrays.stream(sides).filter(this::isLoaded).toArray(double[][]::new);
            if (loaded.length > 0) {
                double[][] own = gather(loaded);
                DenseLu.forward(front.columns(), front.count(), own);
                scatter(own, at.length, loaded);
            }
        }

        private boolean isLoaded(double[] side) {
            for (int k = from; k < to; k++) {
                if (side[k] != 0) {
                    return true;
                }
            }
            return false;
        }

        void backward(double[][] vectors) {
            double[][] own = gather(vectors);
            DenseLu.backward(front.columns(), front.order(), own);
            scatter(own, front.count(), vectors);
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
        forForces = new BitSet[states.length];
        forPlays = new BitSet[states.length];
        Arrays.setAll(forPlays, spring -> new BitSet());
        top = new NestedElimination(problem, states, reused).eliminate(problem.root);
        store(top, new BitSet());
    }

    private void store(Front front, BitSet above) {
        BitSet path = (BitSet) above.clone();
        path.set(fronts.size());
        int from = fronts.isEmpty() ? 0 : fronts.get(fronts.size() - 1).to;
        int to = from + front.node().eliminated().size();
        for (int place = from; place < to; place++) {
            stored[place] = front.node().eliminated().get(place - from);
            places[stored[place]] = place;
            if (stored[place] < problem.probes) {
                forForces[stored[place] / 2] = path;
            }
        }
        front.node()
                .touched()
                .filter(unknown -> unknown < problem.probes)
                .forEach(probe -> forPlays[probe / 2].or(path));
        fronts.add(new Stored(
                front,
                above.cardinality(),
                from,
                to,
                Arrays.stream(front.unknowns()).map(unknown -> places[unknown]).toArray()));
        front.halves().stream()
                .sorted(Comparator.comparingLong(half -> -unbonded(half.node())))
                .forEachOrdered(half -> store(half, path));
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
        top.findUnchanged(changed, reused);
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
        substitute(new double[][] {side}, allBut(new BitSet()));
        return side;
    }

    private BitSet allBut(BitSet parts) {
        BitSet others = (BitSet) parts.clone();
        others.flip(0, fronts.size());
        return others;
    }

    /** The room for the unknowns of these fronts. */
    private int length(BitSet parts) {
        return parts.isEmpty() ? 0 : fronts.get(parts.length() - 1).to;
    }

    /** Turns right sides into unknowns, in these fronts. The right sides of the directions that are not held are ignored. */
    private void substitute(double[][] sides, BitSet parts) {
        batches(sides, 2).parallelStream().forEach(some -> {
            for (int i = parts.length() - 1; i >= 0; i = parts.previousSetBit(i - 1)) {
                fronts.get(i).forward(some);
            }
        });
        backward(sides, parts);
    }

    /** Finds the unknowns of some fronts, once those above them are known. The fronts of one depth share the cores. */
    private void backward(double[][] vectors, BitSet parts) {
        Map<Integer, List<Stored>> levels = parts.stream()
                .mapToObj(fronts::get)
                .collect(Collectors.groupingBy(Stored::depth, TreeMap::new, Collectors.toList()));
        for (List<Stored> level : levels.values()) {
            List<double[][]> batches = batches(vectors, level.size() == 1 ? 2 : 1);
            IntStream.range(0, level.size() * batches.size()).parallel().forEach(job -> {
                Stored front = level.get(job / batches.size());
                double[][] batch = batches.get(job % batches.size());
                front.backward(batch);
                for (double[] unknowns : batch) {
                    release(unknowns, front);
                }
            });
        }
    }

    /** Divides vectors into batches of an even size: into this many if there are enough, and into more if they are too large. */
    private static List<double[][]> batches(double[][] vectors, int wanted) {
        int size = Math.min(BATCH, 2 * ((vectors.length + 2 * wanted - 1) / (2 * wanted)));
        return IntStream.iterate(0, first -> first < vectors.length, first -> first + size)
                .mapToObj(first -> Arrays.copyOfRange(vectors, first, Math.min(vectors.length, first + size)))
                .toList();
    }

    /** Gives each direction that is not held its friction. A spring's shear is stored just after its normal force. */
    private void release(double[] unknowns, Stored front) {
        for (int place = front.from; place < front.to; place++) {
            int k = stored[place];
            if (k < problem.probes && !ContactProblem.isHeld(states, k)) {
                unknowns[place] = k % 2 == 0 ? 0 : problem.drag(states, k) * unknowns[place - 1];
            }
        }
    }

    @Override
    BitSet parts(int[] entries) {
        BitSet parts = new BitSet();
        for (int entry : entries) {
            // A held direction can only be released, and the equation of a released one has no play in it.
            parts.or(ContactProblem.isHeld(states, entry) ? forForces[entry / 2] : forPlays[entry / 2]);
        }
        return parts;
    }

    @Override
    List<double[]> influences(int[] entries, BitSet parts) {
        double[][] modes = Arrays.stream(entries)
                .mapToObj(entry -> unitSide(entry, length(parts)))
                .toArray(double[][]::new);
        substitute(modes, parts);
        for (int i = 0; i < entries.length; i++) {
            modes[i][places[entries[i]]] += ContactProblem.isHeld(states, entries[i]) ? 0 : 1;
        }
        return List.of(modes);
    }

    @Override
    List<double[]> extended(List<double[]> influences, BitSet done, BitSet wanted) {
        double[][] longer = influences.stream()
                .map(each -> Arrays.copyOf(each, length(wanted)))
                .toArray(double[][]::new);
        BitSet missing = allBut(done);
        missing.and(wanted);
        backward(longer, missing);
        return List.of(longer);
    }

    /** The other fronts carry no load, so one back substitution finds them for the whole sum. */
    @Override
    void subtract(double[] unknowns, double[][] influences, double[] weights, BitSet parts) {
        double[] change = new double[unknowns.length];
        parts.stream()
                .mapToObj(fronts::get)
                .forEach(front ->
                        RowOperations.subtract(change, front.from, front.to, influences, weights, 0, weights.length));
        backward(new double[][] {change}, allBut(parts));
        RowOperations.subtract(unknowns, 0, unknowns.length, change, -1);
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
        return (int) (top.work(3) / (SUBSTITUTION_COST * Math.max(1, top.work(2))));
    }
}
