package org.infill.fem;

/** A force and its anticlockwise moment about some point. */
public record Resultant(Vector force, double moment) {
    public static final Resultant ZERO = new Resultant(Vector.ZERO, 0);

    Resultant plus(Vector added, Point at, Point about) {
        return new Resultant(
                force.plus(added), moment + (at.x() - about.x()) * added.y() - (at.y() - about.y()) * added.x());
    }
}
