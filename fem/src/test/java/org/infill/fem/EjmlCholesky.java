package org.infill.fem;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The oracle for our own solver: EJML's sparse Cholesky, with the unknowns in their natural order. */
final class EjmlCholesky implements Factorisation {
    /** Each unknown's row, or -1 where it is held. */
    private final int[] row;

    private final DMatrixSparseCSC lower;

    private final List<SparseVector> probes;

    EjmlCholesky(Stiffness stiffness, boolean[] held, List<SparseVector> probes) {
        this.probes = probes;
        row = new int[held.length];
        int size = 0;
        for (int dof = 0; dof < held.length; dof++) {
            row[dof] = held[dof] ? -1 : size++;
        }
        CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
        if (!cholesky.decompose(upperTriangle(stiffness, size))) {
            throw new NoSolutionException("the structure is a mechanism: its stiffness is not positive");
        }
        lower = cholesky.getL();
    }

    private DMatrixSparseCSC upperTriangle(Stiffness stiffness, int size) {
        int elements = stiffness.mesh.elementCount();
        DMatrixSparseTriplet entries =
                new DMatrixSparseTriplet(size, size, elements * Quad9.DOFS * (Quad9.DOFS + 1) / 2);
        for (int element = 0; element < elements; element++) {
            for (int a = 0; a < Quad9.DOFS; a++) {
                int i = row[stiffness.dof(element, a)];
                for (int b = 0; b < Quad9.DOFS; b++) {
                    int j = row[stiffness.dof(element, b)];
                    if (i >= 0 && i <= j) {
                        entries.addItem(i, j, stiffness.of(element)[a * Quad9.DOFS + b]);
                    }
                }
            }
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        return matrix;
    }

    @Override
    public Loaded under(double[] forces) {
        return new Loaded() {
            @Override
            public double[] atProbes() {
                double[] moved = solve(forces);
                return probes.stream().mapToDouble(probe -> probe.dot(moved)).toArray();
            }

            @Override
            public double[] displacements(double[] onProbes) {
                double[] all = forces.clone();
                for (int p = 0; p < onProbes.length; p++) {
                    probes.get(p).addTo(all, onProbes[p]);
                }
                return solve(all);
            }
        };
    }

    private double[] solve(double[] forces) {
        double[] work = new double[lower.numCols];
        for (int dof = 0; dof < row.length; dof++) {
            if (row[dof] >= 0) {
                work[row[dof]] = forces[dof];
            }
        }
        TriangularSolver_DSCC.solveL(lower, work);
        TriangularSolver_DSCC.solveTranL(lower, work);
        double[] displacements = new double[row.length];
        Arrays.setAll(displacements, dof -> row[dof] < 0 ? 0 : work[row[dof]]);
        return displacements;
    }

    @Override
    public double[][] compliance() {
        return probes.stream()
                .map(loaded -> {
                    double[] forces = new double[row.length];
                    loaded.addTo(forces, 1);
                    return under(forces).atProbes();
                })
                .toArray(double[][]::new);
    }
}
