package org.infill.fem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The contact problem of many walls, solved by substructuring. One dense matrix over all springs would be too large. So
 * each region keeps its own Schur complement, and the displacements of the separators between regions are unknowns too.
 * Each choice of contact states is solved by block elimination up the tree of regions.
 *
 * <p>The unknowns are numbered in this order: the probes (the springs' directions), the separators' displacements, and
 * the rigid motions. All are scaled to be forces. A probe's unknown is minus its force, which makes the equations
 * symmetric except for friction.
 */
final class NestedContactProblem extends ContactProblem {
    /**
     * The relative tolerance on forces. It is wider than for one wall, because a floor's sway is far larger than a
     * wall's play.
     */
    private static final double PRECISION = 1e-8;

    /**
     * A node with at least this many pieces keeps its Schur complement, so that the next factor can reuse it. Keeping
     * all of them would double the memory.
     */
    private static final int WORTH_KEEPING = 4;

    final int probes;
    final int firstMotion;
    final int size;

    /** For each probe, the rigid motions that move it, and by how much. */
    final List<Map<Integer, Double>> movers = new ArrayList<>();

    final List<Region.Piece> pieces = new ArrayList<>();

    /** For each probe, the pieces in which it appears. */
    final List<List<Region.Piece>> owners = new ArrayList<>();

    final Node root;

    /** A region whose pieces, with those below it, are numbered from {@code from} to just before {@code to}. */
    record Node(List<Node> halves, List<Region.Piece> own, int from, int to, List<Integer> eliminated) {
        boolean isKept() {
            return to - from >= WORTH_KEEPING;
        }

        /** The unknowns that it eliminates, or that appear in its own pieces. */
        IntStream touched() {
            return IntStream.concat(
                    eliminated.stream().mapToInt(unknown -> unknown),
                    own.stream().flatMapToInt(piece -> Arrays.stream(piece.equations())));
        }
    }

    NestedContactProblem(List<ContactSpring> springs, Region region, List<SparseVector> motions) {
        super(springs, motions, localGive(springs, region), PRECISION);
        probes = 2 * springs.size();
        Map<Integer, Integer> cuts = new HashMap<>();
        root = node(region, cuts);
        firstMotion = probes + cuts.size();
        size = firstMotion + motions.size();
        IntStream.range(0, probes).forEach(unused -> movers.add(new TreeMap<>()));
        IntStream.range(0, probes).forEach(unused -> owners.add(new ArrayList<>(2)));
        for (Region.Piece piece : pieces) {
            probesOf(piece).forEach(probe -> owners.get(probe).add(piece));
        }
        place();
    }

    private IntStream probesOf(Region.Piece piece) {
        return Arrays.stream(piece.equations()).takeWhile(equation -> equation < probes);
    }

    private static double localGive(List<ContactSpring> springs, Region region) {
        double[] diagonal = new double[2 * springs.size()];
        Deque<Region> left = new ArrayDeque<>(List.of(region));
        while (!left.isEmpty()) {
            left.addAll(left.getFirst().halves());
            for (Region.Piece piece : left.pop().pieces()) {
                for (int i = 0; i < piece.equations().length && piece.equations()[i] < diagonal.length; i++) {
                    diagonal[piece.equations()[i]] -= piece.at(i, i);
                }
            }
        }
        return give(springs, spring -> diagonal[2 * spring]);
    }

    private Node node(Region region, Map<Integer, Integer> cuts) {
        int from = pieces.size();
        List<Node> halves =
                region.halves().stream().map(half -> node(half, cuts)).toList();
        List<Region.Piece> own = region.pieces().stream()
                .map(piece -> new Region.Piece(
                        Arrays.stream(piece.equations())
                                .map(equation -> equation < probes
                                        ? equation
                                        : cuts.computeIfAbsent(equation, unused -> probes + cuts.size()))
                                .toArray(),
                        piece.rows()))
                .toList();
        pieces.addAll(own);
        return new Node(halves, own, from, pieces.size(), new ArrayList<>());
    }

    /**
     * Assigns each unknown to the lowest node of the tree that holds every piece in which it appears. A rigid motion is
     * eliminated only after all the springs of its body.
     */
    private void place() {
        int[] first = new int[size];
        int[] last = new int[size];
        Arrays.fill(first, pieces.size() - 1);
        for (int p = 0; p < pieces.size(); p++) {
            for (int unknown : pieces.get(p).equations()) {
                int key = unknown < probes ? unknown & ~1 : unknown;
                first[key] = Math.min(first[key], p);
                last[key] = p;
            }
        }
        for (int m = 0; m < motions.size(); m++) {
            SparseVector motion = motions.get(m);
            for (int k = 0; k < motion.index.length; k++) {
                movers.get(motion.index[k]).put(firstMotion + m, motion.value[k]);
                first[firstMotion + m] = Math.min(first[firstMotion + m], first[motion.index[k] & ~1]);
                last[firstMotion + m] = Math.max(last[firstMotion + m], last[motion.index[k] & ~1]);
            }
        }

        for (int unknown = 0; unknown < size; unknown++) {
            int key = unknown < probes ? unknown & ~1 : unknown;
            if (key < probes && first[key] > last[key]) {
                // A spring between an anchored node and the ground is in no piece, so it is eliminated with its body's
                // rigid motion.
                key = movers.get(key).keySet().stream().findFirst().orElse(key);
            }
            lowest(root, first[key], last[key]).eliminated.add(unknown);
        }
    }

    private static Node lowest(Node node, int first, int last) {
        return node.halves.stream()
                .filter(half -> half.from <= first && last < half.to && first <= last)
                .findFirst()
                .map(half -> lowest(half, first, last))
                .orElse(node);
    }

    @Override
    ContactProblem holding(double[] moved, double own) {
        throw new UnsupportedOperationException("a structure in regions is pushed by forces");
    }

    @Override
    ContactFactor factorise(ContactState[] states) {
        return new NestedFactor(this, states, new IdentityHashMap<>());
    }
}
