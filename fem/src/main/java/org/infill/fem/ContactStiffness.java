package org.infill.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.infill.fem.ContactProblem.Demand;
import org.infill.fem.ContactProblem.Response;

/**
 * The contact problem in stiffness form, which is the inverse of the flexibility form in {@link ContactProblem}. Its unknowns
 * are the plays of the directions that are open or sliding. So it is the smaller system while a bond or a vertical load holds
 * most springs.
 *
 * <pre>
 * [force; work on each rigid motion] = stiffness · [play - free play; amplitude]
 * </pre>
 */
final class ContactStiffness {
    private final ContactProblem contact;
    private final int entries;
    private final double[][] stiffness;

    /** Inverts the compliance C as a Schur complement: eliminating C from a matrix bordered by B leaves -BᵀC⁻¹B. */
    ContactStiffness(ContactProblem contact, double[][] compliance, double[][] motions) {
        this.contact = contact;
        entries = compliance.length;
        int size = entries + motions.length;
        // The border is stored in reverse order, so that its zeros stay together and the elimination skips them.
        FrontalMatrix front =
                new FrontalMatrix(IntStream.range(0, size + entries).toArray(), entries);
        for (int k = 0; k < entries; k++) {
            double[] row = front.row(size + k);
            System.arraycopy(compliance[k], 0, row, size, k + 1);
            row[size - 1 - k] = 1;
            for (int m = 0; m < motions.length; m++) {
                row[size - 1 - entries - m] = -motions[m][k];
            }
        }
        front.eliminate();
        stiffness = new double[size][size];
        for (int i = 0; i < size; i++) {
            double[] row = front.row(size - 1 - i);
            for (int j = i; j < size; j++) {
                stiffness[i][j] = stiffness[j][i] = -row[size - 1 - j];
            }
            stiffness[i][i] += i < entries ? 0 : ContactProblem.TETHER / contact.give;
        }
    }

    /** Gives the same answers as the flexibility form. */
    ContactFactor factorise(ContactState[] states) {
        return new Factor(states);
    }

    /** Its unknowns are the plays of all entries, less the free play, and then the amplitudes of the rigid motions. */
    private final class Factor extends ContactFactor {
        private final int[] free;
        private final double[] drags;
        private final double[][] columns;
        private final int[] order;

        Factor(ContactState[] states) {
            super(ContactStiffness.this.contact, states, false);
            free = IntStream.range(0, stiffness.length).filter(k -> !isHeld(k)).toArray();
            drags = Arrays.stream(free)
                    .mapToDouble(k -> k < entries ? contact.drag(states, k) : 0)
                    .toArray();
            columns = Arrays.stream(free).mapToObj(k -> excess(stiffness[k])).toArray(double[][]::new);
            order = DenseLu.eliminate(columns, columns.length);
        }

        private boolean isHeld(int k) {
            return k < entries && ContactProblem.isHeld(states, k);
        }

        /** Returns what each released direction carries beyond its friction, and what each rigid motion lacks for equilibrium. */
        private double[] excess(double[] force) {
            double[] excess = new double[free.length];
            for (int i = 0; i < free.length; i++) {
                excess[i] = force[free[i]] - drags[i] * force[free[i] & ~1];
            }
            return excess;
        }

        @Override
        double[] solve(Demand demand) {
            double[] unknowns = new double[stiffness.length];
            Arrays.setAll(unknowns, k -> isHeld(k) ? -demand.freePlay()[k] : 0);
            double[] force = forces(unknowns);
            for (int m = entries; m < force.length; m++) {
                force[m] -= demand.work()[m - entries];
            }
            return relieve(unknowns, force);
        }

        /** Fills in the unknowns of the released directions, so that these shed a force. */
        private double[] relieve(double[] unknowns, double[] force) {
            double[] solved = DenseLu.solve(columns, order, excess(force));
            for (int i = 0; i < free.length; i++) {
                unknowns[free[i]] = -solved[i];
            }
            return unknowns;
        }

        private double[] forces(double[] unknowns) {
            double[] force = new double[stiffness.length];
            RowOperations.add(force, stiffness, unknowns);
            return force;
        }

        @Override
        List<double[]> influences(int[] changed, BitSet parts) {
            return Arrays.stream(changed).mapToObj(this::influence).toList();
        }

        /** A held direction gets a play, and any other a force. */
        private double[] influence(int entry) {
            double[] unknowns = new double[stiffness.length];
            if (isHeld(entry)) {
                unknowns[entry] = 1;
                return relieve(unknowns, stiffness[entry]);
            }
            double[] force = new double[stiffness.length];
            force[entry] = 1;
            return relieve(unknowns, force);
        }

        @Override
        double dependent(double[] unknowns, int entry) {
            return Structure.dot(stiffness[entry], unknowns);
        }

        @Override
        Response expand(double[] unknowns, Demand demand, ContactState[] solvedFor) {
            double[] play = demand.freePlay().clone();
            RowOperations.subtract(play, 0, entries, unknowns, -1);
            return new Response(
                    Arrays.copyOf(forces(unknowns), entries),
                    play,
                    Arrays.copyOfRange(unknowns, entries, unknowns.length));
        }

        @Override
        int mostChanges() {
            return columns.length / DenseContactProblem.EQUATIONS_PER_CHANGE;
        }
    }
}
