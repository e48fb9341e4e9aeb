package org.infill.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.infill.fem.NestedContactProblem.Node;

/** Assembles and eliminates the equations of a {@link NestedContactProblem} up its tree, for one choice of contact states. */
final class NestedElimination {
    private final NestedContactProblem contact;
    private final ContactState[] states;
    private final IdentityHashMap<Node, Front> reused;
    private final Thread caller = Thread.currentThread();
    private final int probes;
    private final double give;

    /** One node's equations, of which the first are eliminated in this order. */
    @SuppressWarnings("ArrayRecordComponent")
    record Front(Node node, List<Front> halves, int[] unknowns, int[] order, double[][] columns) {
        int count() {
            return order.length;
        }

        /** The multiplications of a back substitution, for a power of 2, or of the factorisation, for 3. */
        double work(int power) {
            double work = (Math.pow(unknowns.length, power) - Math.pow(unknowns.length - count(), power)) / power;
            for (Front half : halves) {
                work += half.work(power);
            }
            return work;
        }

        /** Tells whether no changed probe enters it, and collects the fronts that can be reused for that reason. */
        boolean findUnchanged(BitSet changed, IdentityHashMap<Node, Front> reused) {
            boolean unchanged = node.touched().noneMatch(changed::get);
            for (Front half : halves) {
                unchanged &= half.findUnchanged(changed, reused);
            }
            if (unchanged && node.isKept()) {
                reused.put(node, this);
            }
            return unchanged;
        }
    }

    /** @param reused the fronts of an earlier factor that are the same for these states */
    NestedElimination(NestedContactProblem contact, ContactState[] states, IdentityHashMap<Node, Front> reused) {
        this.contact = contact;
        this.states = states;
        this.reused = reused;
        probes = contact.probes;
        give = contact.give;
    }

    private boolean isActive(int unknown) {
        return unknown >= probes || ContactProblem.isHeld(states, unknown);
    }

    /** Eliminates a node and all those below it. */
    Front eliminate(Node node) {
        Front known = reused.get(node);
        if (known != null) {
            return known;
        }
        Structure.stopIfInterrupted(caller);
        List<Front> halves = node.halves().parallelStream().map(this::eliminate).toList();
        Map<Integer, Integer> places = new LinkedHashMap<>();
        IntConsumer include = unknown -> {
            if (isActive(unknown)) {
                places.putIfAbsent(unknown, places.size());
            }
        };
        node.eliminated().forEach(include::accept);
        int count = places.size();
        halves.forEach(half -> Arrays.stream(half.unknowns).skip(half.count()).forEach(include));
        // A sliding spring's shear is proportional to its normal force, so it is added to that force's column.
        node.own()
                .forEach(piece -> Arrays.stream(piece.equations())
                        .forEach(unknown -> include.accept(isActive(unknown) ? unknown : unknown & ~1)));
        node.eliminated().stream()
                .filter(unknown -> unknown < probes && ContactProblem.isHeld(states, unknown & ~1))
                .forEach(probe -> contact.movers.get(probe).keySet().forEach(include::accept));
        double[][] columns = new double[places.size()][places.size()];
        for (int i = 0; i < halves.size(); i++) {
            absorb(halves.get(i), node.halves().get(i).isKept(), places, columns);
        }
        node.own().forEach(piece -> add(piece, places, columns));
        node.eliminated().forEach(unknown -> complete(unknown, places, columns));
        int[] order = DenseLu.eliminate(columns, count);
        return new Front(
                node,
                halves,
                places.keySet().stream().mapToInt(unknown -> unknown).toArray(),
                order,
                columns);
    }

    /** Adds a half's Schur complement to these columns, and frees it unless it is to be kept. */
    private static void absorb(Front half, boolean keep, Map<Integer, Integer> places, double[][] columns) {
        int count = half.count();
        int[] at = new int[half.unknowns.length];
        for (int i = count; i < at.length; i++) {
            at[i] = places.getOrDefault(half.unknowns[i], -1);
        }
        for (int j = count; j < at.length; j++) {
            double[] from = half.columns[j];
            double[] to = columns[at[j]];
            for (int i = count; i < at.length; i++) {
                to[at[i]] += from[i];
            }
            if (!keep) {
                half.columns[j] = Arrays.copyOf(from, count);
            }
        }
    }

    private void add(Region.Piece piece, Map<Integer, Integer> places, double[][] columns) {
        int[] equations = piece.equations();
        int[] active = IntStream.range(0, equations.length)
                .filter(i -> isActive(equations[i]))
                .toArray();
        int[] rows = Arrays.stream(active)
                .map(i -> places.getOrDefault(equations[i], -1))
                .toArray();
        double[] scales = Arrays.stream(active)
                .mapToDouble(i -> equations[i] < probes ? 1 / give : 1)
                .toArray();
        for (int j = 0; j < equations.length; j++) {
            int unknown = equations[j];
            double weight = unknown >= probes
                    ? give
                    : ContactProblem.isHeld(states, unknown) ? 1 : contact.drag(states, unknown);
            if (weight != 0) {
                double[] column = columns[places.getOrDefault(isActive(unknown) ? unknown : unknown & ~1, -1)];
                for (int a = 0; a < active.length; a++) {
                    column[rows[a]] += scales[a] * weight * piece.at(active[a], j);
                }
            }
        }
    }

    /** Adds the terms that belong to no piece: the spring's own compliance and the rigid motions. */
    private void complete(int unknown, Map<Integer, Integer> places, double[][] columns) {
        int at = places.getOrDefault(unknown, -1);
        if (unknown >= contact.firstMotion) {
            columns[at][at] += ContactProblem.TETHER;
        } else if (unknown < probes && ContactProblem.isHeld(states, unknown & ~1)) {
            int column = at >= 0 ? at : places.getOrDefault(unknown & ~1, -1);
            contact.movers.get(unknown).forEach((motion, moved) -> {
                int other = places.getOrDefault(motion, -1);
                columns[column][other] += moved * (at >= 0 ? 1 : contact.drag(states, unknown));
                if (at >= 0) {
                    columns[other][at] += moved;
                }
            });
            if (at >= 0) {
                columns[at][at] -= ContactProblem.own(contact.springs, unknown) / give;
            }
        }
    }
}
