package org.infill.bay;

import java.util.List;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import org.infill.fem.Material;
import org.infill.fem.Mesh;
import org.infill.fem.Part;
import org.infill.fem.Point;

/** The bay on one rectangular grid. Wall and frame have their own nodes, which match across the interface. */
final class BayMesh {
    final Layout layout;
    final GridLines xs;
    final GridLines ys;
    final Part masonry;
    final Mesh mesh;
    private final Bay bay;
    private final boolean bare;
    private final Part column;
    private final Part beam;

    /** The element in each cell, or -1. */
    private final int[][] elements;

    /** A bare mesh is the frame alone. */
    BayMesh(Bay bay, boolean bare) {
        this.bay = bay;
        this.bare = bare;
        Frame frame = bay.frame();
        Material concrete = Material.isotropic(frame.modulus(), frame.nu());
        masonry = new Part("masonry", bay.masonry().material(), bay.panel().thickness());
        column = new Part("column", concrete, frame.column().width());
        beam = new Part("beam", concrete, frame.beam().width());
        layout = new Layout(bay.panel(), bay.openings());
        xs = across(bay, layout);
        ys = up(bay, layout);
        elements = new int[xs.cells()][ys.cells()];
        mesh = build();
    }

    static GridLines across(Bay bay, Layout layout) {
        double depth = bay.frame().column().depth();
        return lines(bay, layout.xs, layout.cornersX, depth, depth);
    }

    static GridLines up(Bay bay, Layout layout) {
        double depth = bay.frame().beam().depth();
        return lines(bay, layout.ys, layout.cornersY, bay.frame().base() == Frame.Base.BEAM ? depth : 0, depth);
    }

    private static GridLines lines(Bay bay, GridLines edges, List<Double> corners, double before, double after) {
        NavigableSet<Double> breaks = edges.all();
        double clear = breaks.last();
        if (Math.abs(edges.line(edges.nearest(clear / 2)) - clear / 2) > bay.elementSize() / 4) {
            breaks.add(clear / 2);
        }
        breaks.addAll(List.of(0 - before, clear + after));
        return GridLines.graded(breaks, corners, bay.elementSize());
    }

    private Mesh build() {
        Mesh.Builder builder = new Mesh.Builder();
        int[][][] numbers = new int[2][2 * xs.cells() + 1][2 * ys.cells() + 1];
        for (int j = 0; j < ys.cells(); j++) {
            for (int i = 0; i < xs.cells(); i++) {
                elements[i][j] = -1;
                if (inPanel(i, j) && !isWall(i, j)) {
                    continue;
                }
                int[][] own = numbers[inPanel(i, j) ? 0 : 1];
                int[] nodes = new int[9];
                for (int a = 0; a < 9; a++) {
                    int across = 2 * i + a % 3;
                    int up = 2 * j + a / 3;
                    if (own[across][up] == 0 || isLoneCorner(i, j, a)) {
                        own[across][up] = 1 + builder.node(new Point(xs.node(across), ys.node(up)));
                    }
                    nodes[a] = own[across][up] - 1;
                }
                elements[i][j] = builder.element(partAt(i, j), nodes);
            }
        }
        return builder.build();
    }

    /** Two pieces of wall that meet only at a point pass no force there, so they share no node. */
    private boolean isLoneCorner(int i, int j, int place) {
        return place % 2 == 0 && inPanel(i, j) && !isWall(i + place % 3 - 1, j) && !isWall(i, j + place / 3 - 1);
    }

    private boolean isWall(int i, int j) {
        return !bare && onGrid(i, j) && layout.at(xs.middle(i), ys.middle(j)) != Layout.EMPTY;
    }

    private Part partAt(int i, int j) {
        if (inPanel(i, j)) {
            double content = layout.at(xs.middle(i), ys.middle(j));
            return content == Layout.MASONRY
                    ? masonry
                    : new Part("lintel", Material.isotropic(content, 0.2), masonry.thickness());
        }
        return xs.middle(i) < 0 || xs.middle(i) > bay.panel().length() ? column : beam;
    }

    boolean inPanel(int i, int j) {
        return xs.middle(i) > 0
                && xs.middle(i) < bay.panel().length()
                && ys.middle(j) > 0
                && ys.middle(j) < bay.panel().height();
    }

    private boolean onGrid(int i, int j) {
        return i >= 0 && j >= 0 && i < xs.cells() && j < ys.cells();
    }

    /** The element in a cell; -1 off the grid or where there is none. */
    int element(int i, int j) {
        return onGrid(i, j) ? elements[i][j] : -1;
    }

    /** The elements of one row of cells between two values of x or, if not level, of one column between two of y. */
    List<Integer> strip(boolean level, int index, double from, double to) {
        GridLines along = level ? xs : ys;
        return IntStream.range(along.nearest(from), along.nearest(to))
                .map(cell -> level ? element(cell, index) : element(index, cell))
                .filter(element -> element >= 0)
                .boxed()
                .toList();
    }

    boolean isFrame(Part part) {
        return part.equals(column) || part.equals(beam);
    }
}
