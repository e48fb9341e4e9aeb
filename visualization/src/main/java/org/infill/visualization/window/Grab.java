package org.infill.visualization.window;

import java.util.Optional;
import javafx.scene.Cursor;
import org.infill.bay.Bay;
import org.infill.bay.Opening;
import org.infill.bay.Panel;
import org.infill.fem.Point;

/** An opening held by the pointer: by some of its edges to resize it, or by all four to move it. */
record Grab(int index, Opening opening, Point from, boolean left, boolean right, boolean bottom, boolean top) {
    private static final double STEP = 10;
    private static final double SMALLEST = 50;

    /** The topmost opening within {@code reach} mm of a place. */
    static Optional<Grab> at(Bay bay, Point place, double reach) {
        for (int i = bay.openings().size() - 1; i >= 0; i--) {
            Opening each = bay.openings().get(i);
            double x = place.x() - each.x();
            double y = place.y() - each.y();
            if (x > -reach && x < each.width() + reach && y > -reach && y < each.height() + reach) {
                double rimX = Math.min(reach, each.width() / 4);
                double rimY = Math.min(reach, each.height() / 4);
                boolean inside = x >= rimX && x <= each.width() - rimX && y >= rimY && y <= each.height() - rimY;
                return Optional.of(new Grab(
                        i,
                        each,
                        place,
                        inside || x < rimX,
                        inside || x > each.width() - rimX,
                        inside || y < rimY,
                        inside || y > each.height() - rimY));
            }
        }
        return Optional.empty();
    }

    /** It moves in steps of 10 mm and stays in the panel. */
    Opening draggedTo(Point place, Panel panel) {
        double[] x = dragged(opening.x(), opening.width(), place.x() - from.x(), left, right, panel.length());
        double[] y = dragged(opening.y(), opening.height(), place.y() - from.y(), bottom, top, panel.height());
        return new Opening(x[0], y[0], x[1], y[1]);
    }

    private static double[] dragged(double start, double size, double by, boolean near, boolean far, double limit) {
        double least = near ? -start : Math.min(0, SMALLEST - size);
        double most = far ? limit - start - size : Math.max(0, size - SMALLEST);
        double shift = Math.max(least, Math.min(most, STEP * Math.rint(by / STEP)));
        return new double[] {start + (near ? shift : 0), size + (near == far ? 0 : far ? shift : -shift)};
    }

    Cursor cursor() {
        if (left && right) {
            return Cursor.MOVE;
        }
        return !top && !bottom
                ? Cursor.H_RESIZE
                : !left && !right ? Cursor.V_RESIZE : left == top ? Cursor.NW_RESIZE : Cursor.NE_RESIZE;
    }
}
