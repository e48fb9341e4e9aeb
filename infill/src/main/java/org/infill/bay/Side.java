package org.infill.bay;

import org.infill.fem.Vector;

/** An edge of the panel. */
public enum Side {
    LEFT(1, 0),
    RIGHT(-1, 0),
    BOTTOM(0, 1),
    TOP(0, -1);

    private final int inwardX;
    private final int inwardY;

    Side(int inwardX, int inwardY) {
        this.inwardX = inwardX;
        this.inwardY = inwardY;
    }

    /** True for the edges against the columns. */
    public boolean isUpright() {
        return inwardX != 0;
    }

    Vector inward() {
        return new Vector(inwardX, inwardY);
    }
}
