package org.infill.bay;

import static org.infill.strength.InvalidInputException.requirePositive;

import org.infill.strength.InvalidInputException;

/**
 * The clear space inside the frame, and the wall that fills it.
 *
 * @param wallHeight less than the height for a wall that stops short of the beam and leaves short columns above it
 */
public record Panel(double length, double height, double thickness, double wallHeight) {
    public Panel {
        requirePositive("panel.length", length);
        requirePositive("panel.height", height);
        requirePositive("panel.thickness", thickness);
        requirePositive("panel.wall_height", wallHeight);
        if (wallHeight > height) {
            throw new InvalidInputException(
                    "panel.wall_height", "must not be more than the panel's height, {0} mm", height);
        }
    }

    /** A wall up to the beam. */
    public Panel(double length, double height, double thickness) {
        this(length, height, thickness, height);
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

    double shorterSide() {
        return Math.min(length, height);
    }
}
