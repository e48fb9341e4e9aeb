package org.infill.bay;

import static org.infill.strength.InvalidInputException.requirePositive;

/** The clear space inside the frame, and the thickness of the wall that fills it. */
public record Panel(double length, double height, double thickness) {
    public Panel {
        requirePositive("panel.length", length);
        requirePositive("panel.height", height);
        requirePositive("panel.thickness", thickness);
    }

    /** l/h. */
    public double ratio() {
        return length / height;
    }

    /** θ, the slope of the diagonal in radians. */
    public double angle() {
        return Math.atan2(height, length);
    }

    public double diagonal() {
        return Math.hypot(length, height);
    }
}
