package org.infill.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.infill.fem.ContactProblem.Demand;
import org.jspecify.annotations.Nullable;

/** The contact problem of one wall, held as one dense compliance matrix over all its springs. */
final class DenseContactProblem extends ContactProblem {
    /** The relative tolerance on forces. It leaves six of a double's sixteen digits for the round-off of the solve. */
    private static final double PRECISION = 1e-10;

    /** Gathering one entry of the matrix takes about as long as this many multiplications. */
    private static final double GATHER_COST = 40;

    /** An update is quicker than a new factor while at most one equation in this many has changed. */
    static final int EQUATIONS_PER_CHANGE = 4;

    private final double[][] compliance;
    private final double[][] shapes;
    private volatile @Nullable ContactStiffness tied;

    private DenseContactProblem(DenseContactProblem other, double[][] compliance) {
        super(other.springs, other.motions, other.give, other.precision);
        shapes = other.shapes;
        this.compliance = compliance;
    }

    /** Takes over the bodies' compliance and adds the springs' own. */
    DenseContactProblem(List<ContactSpring> springs, double[][] compliance, double[][] motions) {
        super(
                springs,
                Arrays.stream(motions).map(SparseVector::of).toList(),
                give(springs, spring -> compliance[2 * spring][2 * spring]),
                PRECISION);
        this.compliance = compliance;
        shapes = motions;
        for (int k = 0; k < compliance.length; k++) {
            compliance[k][k] += own(springs, k);
        }
    }

    @Override
    ContactProblem holding(double[] moved, double own) {
        double[][] held = new double[compliance.length][];
        for (int i = 0; i < held.length; i++) {
            held[i] = compliance[i].clone();
            RowOperations.subtract(held[i], 0, held.length, moved, moved[i] / own);
        }
        return new DenseContactProblem(this, held);
    }

    @Override
    ContactFactor factorise(ContactState[] states) {
        // One unknown for each direction held. A sliding spring's shear follows from its normal force.
        int[] held = IntStream.range(0, 2 * states.length)
                .filter(k -> isHeld(states, k))
                .toArray();
        return 2 * held.length > compliance.length && isTied(states)
                ? tied().factorise(states)
                : new Factor(states, held);
    }

    /**
     * Tells whether the stiffness form may be used. Every body must be held, because {@link ContactStiffness} would
     * lose the tether of a loose body in round-off. All springs stick only in a first guess, for which the inversion is
     * not worth its cost.
     */
    private boolean isTied(ContactState[] states) {
        for (double[] motion : shapes) {
            int fast = 0;
            for (int i = 0; i < states.length; i++) {
                fast += states[i].holdsShear() && (motion[2 * i] != 0 || motion[2 * i + 1] != 0) ? 1 : 0;
            }
            if (fast < HOLDING_SPRINGS) {
                return false;
            }
        }
        return !Arrays.stream(states).allMatch(ContactState.STUCK::equals);
    }

    /**
     * Builds the stiffness form on first use. Two threads may both build it. A lock could deadlock, because its holder
     * would wait for pool threads that are waiting for the lock.
     */
    private ContactStiffness tied() {
        ContactStiffness known = tied;
        if (known == null) {
            known = new ContactStiffness(this, compliance, shapes);
            tied = known;
        }
        return known;
    }

    /** Its unknowns are the forces of all entries, and then the amplitudes of the rigid motions. */
    private final class Factor extends ContactFactor {
        private final int[] held;
        private final double[] drag;
        private final double[][] columns;
        private final int[] order;

        Factor(ContactState[] states, int[] held) {
            super(DenseContactProblem.this, states, true);
            this.held = held;
            drag = Arrays.stream(held).mapToDouble(k -> drag(states, k)).toArray();
            int size = held.length + shapes.length;
            double[][] matrix = new double[size][];
            RowOperations.share(GATHER_COST * size * size, (first, step) -> {
                for (int j = first; j < size; j += step) {
                    matrix[j] = j < held.length ? ofForce(j) : ofMotion(j - held.length);
                }
            });
            columns = matrix;
            order = DenseLu.eliminate(columns, size);
        }

        /**
         * Returns the column of a held direction's force. The first equations say that a held direction has no play,
         * and the others that a rigid motion is in equilibrium. They are scaled so that all unknowns are forces.
         */
        private double[] ofForce(int j) {
            double[] column = new double[held.length + shapes.length];
            double[] own = compliance[held[j]];
            double[] shear = compliance[held[j] | 1];
            double scale = 1 / give;
            for (int i = 0; i < held.length; i++) {
                column[i] = scale * (own[held[i]] + drag[j] * shear[held[i]]);
            }
            for (int m = 0; m < shapes.length; m++) {
                column[held.length + m] = shapes[m][held[j]] + drag[j] * shapes[m][held[j] | 1];
            }
            return column;
        }

        private double[] ofMotion(int m) {
            double[] column = new double[held.length + shapes.length];
            for (int i = 0; i < held.length; i++) {
                column[i] = shapes[m][held[i]];
            }
            column[held.length + m] = -TETHER;
            return column;
        }

        @Override
        double[] solve(Demand demand) {
            double[] side = new double[columns.length];
            for (int i = 0; i < side.length; i++) {
                side[i] = i < held.length ? -demand.freePlay()[held[i]] / give : -demand.work()[i - held.length];
            }
            double[] solved = DenseLu.solve(columns, order, side);
            double[] unknowns = new double[compliance.length + shapes.length];
            for (int i = 0; i < held.length; i++) {
                unknowns[held[i]] += solved[i];
                unknowns[held[i] | 1] += drag[i] * solved[i];
            }
            for (int m = 0; m < shapes.length; m++) {
                unknowns[compliance.length + m] = give * solved[held.length + m];
            }
            return unknowns;
        }

        @Override
        List<double[]> influences(int[] entries, BitSet parts) {
            return Arrays.stream(entries).mapToObj(this::influence).toList();
        }

        /** A held direction gets a play, and any other a force. */
        private double[] influence(int entry) {
            double[] work = new double[shapes.length];
            if (isHeld(states, entry)) {
                double[] play = new double[compliance.length];
                play[entry] = give;
                return solve(new Demand(play, work));
            }
            for (int m = 0; m < work.length; m++) {
                work[m] = shapes[m][entry];
            }
            double[] unknowns = solve(new Demand(compliance[entry], work));
            unknowns[entry] += 1;
            return unknowns;
        }

        @Override
        double dependent(double[] unknowns, int entry) {
            double play = RowOperations.dot(compliance[entry], unknowns, 0, compliance.length);
            for (int m = 0; m < shapes.length; m++) {
                play += shapes[m][entry] * unknowns[compliance.length + m];
            }
            return play;
        }

        @Override
        Response expand(double[] unknowns, Demand demand, ContactState[] solvedFor) {
            int size = compliance.length;
            double[] amplitude = Arrays.copyOfRange(unknowns, size, unknowns.length);
            double[] play = demand.freePlay().clone();
            RowOperations.add(play, compliance, unknowns);
            RowOperations.add(play, shapes, amplitude);
            return new Response(Arrays.copyOf(unknowns, size), play, amplitude);
        }

        @Override
        int mostChanges() {
            return columns.length / EQUATIONS_PER_CHANGE;
        }
    }
}
