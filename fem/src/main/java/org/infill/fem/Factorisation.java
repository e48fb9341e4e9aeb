package org.infill.fem;

import java.util.List;

/** A factorised stiffness in which some unknowns are held at zero. Vectors cover all unknowns, held or not. */
interface Factorisation {
    /** The displacements under these forces. Forces on held unknowns are ignored. */
    double[] solve(double[] forces);

    /** The symmetric matrix whose entry (i, j) is movement i under unit load j. */
    double[][] compliance(List<SparseVector> probes);
}
