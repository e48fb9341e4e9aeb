package org.infill.fem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A model with every spring stuck, which is the linear system that a general sparse solver would be given. */
public record TiedSystem(Mesh mesh, List<Support> supports, List<ContactSpring> springs, Load load) {
    /** The load's work, by our own solver. */
    public double work() {
        List<ContactSpring> tied = springs.stream()
                .map(spring -> new ContactSpring(
                        spring.node(),
                        spring.against(),
                        spring.normal(),
                        spring.area(),
                        0,
                        new ContactSpring.Law(
                                spring.law().normalStiffness(), spring.law().shearStiffness(), 0, 1e9, 1e9, 0)))
                .toList();
        return new Structure(mesh, supports, tied).solve(load).work(load);
    }

    /** Writes the stiffness and the load in Matrix Market form, without the unknowns that are held. */
    public void write(Path stiffnessFile, Path loadFile) throws IOException {
        int[] row = new int[load.forces.length];
        supports.forEach(support -> row[support.dof()] = -1);
        List<String> forces = new ArrayList<>();
        for (int dof = 0; dof < row.length; dof++) {
            if (row[dof] == 0) {
                forces.add(Double.toString(load.forces[dof]));
                row[dof] = forces.size();
            }
        }
        List<String> entries = new ArrayList<>();
        Stiffness stiffness = new Stiffness(mesh);
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int k = 0; k < Quad9.DOFS * Quad9.DOFS; k++) {
                add(
                        entries,
                        row[stiffness.dof(element, k / Quad9.DOFS)],
                        row[stiffness.dof(element, k % Quad9.DOFS)],
                        stiffness.of(element)[k]);
            }
        }
        for (ContactSpring spring : springs) {
            add(
                    entries,
                    row,
                    SparseVector.across(spring, spring.normal()),
                    spring.area() * spring.law().normalStiffness());
            add(
                    entries,
                    row,
                    SparseVector.across(spring, spring.normal().turned()),
                    spring.area() * spring.law().shearStiffness());
        }
        entries.add(
                0,
                "%%MatrixMarket matrix coordinate real symmetric\n" + forces.size() + " " + forces.size() + " "
                        + entries.size());
        forces.add(0, "%%MatrixMarket matrix array real general\n" + forces.size() + " 1");
        Files.write(stiffnessFile, entries);
        Files.write(loadFile, forces);
    }

    private static void add(List<String> entries, int[] row, SparseVector probe, double stiffness) {
        for (int a = 0; a < probe.index.length; a++) {
            for (int b = 0; b < probe.index.length; b++) {
                add(entries, row[probe.index[a]], row[probe.index[b]], stiffness * probe.value[a] * probe.value[b]);
            }
        }
    }

    private static void add(List<String> entries, int row, int column, double value) {
        if (column > 0 && row >= column && value != 0) {
            entries.add(row + " " + column + " " + value);
        }
    }
}
