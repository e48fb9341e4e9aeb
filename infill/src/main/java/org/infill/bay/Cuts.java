package org.infill.bay;

import org.infill.fem.Point;
import org.infill.fem.Resultant;
import org.infill.fem.Solution;

/** Forces through straight cuts, from nodal forces, so that they balance the load on any mesh. */
record Cuts(BayModel model, Solution solution) {
    /** The horizontal force that the wall above a height puts on the wall below it. */
    double wallShear(double y) {
        int line = model.grid.ys.lineAt(y);
        return onLevel(line, 0, model.bay.panel().length()).force().x();
    }

    /**
     * The force from above on the elements below a grid line. A spring or load on the line itself belongs half to each
     * side, so the two sides are averaged.
     */
    private Resultant onLevel(int line, double from, double to) {
        double y = model.grid.ys.line(line);
        Point about = new Point((from + to) / 2, y);
        Resultant below = solution.forceOn(model.grid.row(line - 1, from, to), point -> point.y() == y, about);
        Resultant above = solution.forceOn(model.grid.row(line, from, to), point -> point.y() == y, about);
        return new Resultant(
                below.force().plus(above.force().times(-1)).times(0.5), (below.moment() - above.moment()) / 2);
    }
}
