package org.infill.bay;

import static org.infill.strength.InvalidInputException.requireNotNegative;
import static org.infill.strength.InvalidInputException.requirePositive;

import org.jspecify.annotations.Nullable;

/**
 * How the wall meets the frame: the panel file's {@code interface}.
 *
 * @param movementJoint a joint under the upper beam that never closes
 * @param bearingLength Derkach's l_cont, for a movement joint; null for 0.3 l
 */
public record Contact(
        double friction, boolean movementJoint, @Nullable Double bearingLength) {
    /** A tight fit with a friction of 0.5. */
    public static final Contact STANDARD = new Contact(0.5, false, null);

    public Contact {
        requireNotNegative("interface.friction", friction);
        if (bearingLength != null) {
            requirePositive("interface.bearing_length", bearingLength);
        }
    }

    public Contact withFriction(double other) {
        return new Contact(other, movementJoint, bearingLength);
    }

    public Contact withMovementJoint() {
        return new Contact(friction, true, bearingLength);
    }

    public Contact withBearingLength(double length) {
        return new Contact(friction, movementJoint, length);
    }
}
