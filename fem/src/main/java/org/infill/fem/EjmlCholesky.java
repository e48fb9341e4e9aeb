package org.infill.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** EJML's sparse Cholesky. It has no ordering of its own, so the unknowns are renumbered by nested dissection. */
final class EjmlCholesky implements Factorisation {
    /** Each unknown's row, or -1 where it is held. */
    private final int[] row;

    private final DMatrixSparseCSC lower;

    EjmlCholesky(Stiffness stiffness, boolean[] held) {
        row = new int[held.length];
        int size = 0;
        for (int node : Dissection.of(stiffness.mesh).order()) {
            for (int dof = 2 * node; dof < 2 * node + 2; dof++) {
                row[dof] = held[dof] ? -1 : size++;
            }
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
    public double[] solve(double[] forces) {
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

    /** BᵀK⁻¹B = YᵀY with Y = L⁻¹B, and a column of Y is zero but for one path up the dissection. */
    @Override
    public double[][] compliance(List<SparseVector> probes) {
        double[][] compliance = new double[probes.size()][probes.size()];
        List<SparseVector> columns = new ArrayList<>();
        for (int i = 0; i < probes.size(); i++) {
            double[] column = forward(probes.get(i));
            int[] filled = IntStream.range(0, column.length)
                    .filter(k -> column[k] != 0)
                    .toArray();
            columns.add(new SparseVector(
                    filled, Arrays.stream(filled).mapToDouble(k -> column[k]).toArray()));
            for (int j = 0; j <= i; j++) {
                compliance[i][j] = compliance[j][i] = columns.get(j).dot(column);
            }
        }
        return compliance;
    }

    private double[] forward(SparseVector probe) {
        double[] column = new double[lower.numCols];
        for (int k = 0; k < probe.index.length; k++) {
            if (row[probe.index[k]] >= 0) {
                column[row[probe.index[k]]] += probe.value[k];
            }
        }
        for (int j = 0; j < column.length; j++) {
            if (column[j] != 0) {
                double solved = column[j] /= lower.nz_values[lower.col_idx[j]];
                for (int at = lower.col_idx[j] + 1; at < lower.col_idx[j + 1]; at++) {
                    column[lower.nz_rows[at]] -= lower.nz_values[at] * solved;
                }
            }
        }
        return column;
    }
}
