package org.infill.bay;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.infill.fem.Material;
import org.infill.fem.Mesh;
import org.infill.fem.Part;
import org.infill.fem.Point;

/** The bay on one rectangular grid. Wall and frame have their own nodes, which match across the interface. */
final class BayMesh {
    final GridLines xs;
    final GridLines ys;
    final Part masonry;
    final Mesh mesh;

    private final Bay bay;
    private final Part column;
    private final Part beam;
    /** The element in each cell, or -1. */
    private final int[][] elements;

    BayMesh(Bay bay) {
        this.bay = bay;
        Panel panel = bay.panel();
        Frame frame = bay.frame();
        Material concrete = Material.isotropic(frame.modulus(), frame.nu());
        masonry = new Part("masonry", bay.masonry().material(), panel.thickness());
        column = new Part("column", concrete, frame.column().width());
        beam = new Part("beam", concrete, frame.beam().width());
        xs = lines(panel.length(), frame.column().depth(), frame.column().depth());
        ys = lines(
                panel.height(),
                frame.base() == Frame.Base.BEAM ? frame.beam().depth() : 0,
                frame.beam().depth());
        elements = new int[xs.cells()][ys.cells()];
        mesh = build();
    }

    private GridLines lines(double clear, double before, double after) {
        NavigableSet<Double> breaks = new TreeSet<>(List.of(0 - before, 0.0, clear / 2, clear, clear + after));
        return new GridLines(breaks, List.of(0.0, clear), bay.elementSize());
    }

    private Mesh build() {
        Mesh.Builder builder = new Mesh.Builder();
        int[][][] numbers = new int[2][2 * xs.cells() + 1][2 * ys.cells() + 1];
        for (int j = 0; j < ys.cells(); j++) {
            for (int i = 0; i < xs.cells(); i++) {
                int[][] own = numbers[inPanel(i, j) ? 0 : 1];
                int[] nodes = new int[9];
                for (int a = 0; a < 9; a++) {
                    int across = 2 * i + a % 3;
                    int up = 2 * j + a / 3;
                    if (own[across][up] == 0) {
                        own[across][up] = 1 + builder.node(new Point(xs.node(across), ys.node(up)));
                    }
                    nodes[a] = own[across][up] - 1;
                }
                elements[i][j] = builder.element(partAt(i, j), nodes);
            }
        }
        return builder.build();
    }

    private Part partAt(int i, int j) {
        if (inPanel(i, j)) {
            return masonry;
        }
        return xs.middle(i) < 0 || xs.middle(i) > bay.panel().length() ? column : beam;
    }

    boolean inPanel(int i, int j) {
        return xs.middle(i) > 0
                && xs.middle(i) < bay.panel().length()
                && ys.middle(j) > 0
                && ys.middle(j) < bay.panel().height();
    }

    /** The element in a cell; -1 off the grid or where there is none. */
    int element(int i, int j) {
        return i < 0 || j < 0 || i >= xs.cells() || j >= ys.cells() ? -1 : elements[i][j];
    }

    /** The elements of one row of cells that lie between two values of x. */
    List<Integer> row(int j, double from, double to) {
        return IntStream.range(xs.lineAt(from), xs.lineAt(to))
                .map(i -> element(i, j))
                .filter(e -> e >= 0)
                .boxed()
                .toList();
    }

    boolean isFrame(Part part) {
        return part.equals(column) || part.equals(beam);
    }
}
