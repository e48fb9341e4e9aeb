package org.infill.fem;

/**
 * What one contact spring does in a solution.
 *
 * @param normal the force, compression positive
 * @param shear the force on the spring's node along {@code normal.turned()}
 * @param opening the clearance left; negative is penetration
 * @param slip the node's movement along the surface, relative to it
 */
public record SpringForce(ContactSpring spring, State state, double normal, double shear, double opening, double slip) {
    /** The spring's condition. */
    public enum State {
        OPEN,
        STUCK,
        SLIDING,
        BONDED
    }

    public double pressure() {
        return normal / spring.area();
    }

    /** The whole force on the spring's node. */
    public Vector force() {
        return spring.normal().times(normal).plus(spring.normal().turned().times(shear));
    }
}
