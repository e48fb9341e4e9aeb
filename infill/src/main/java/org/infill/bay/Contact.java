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
        double friction, boolean movementJoint, @Nullable Double bearingLength, Gap gap, Bond bond) {
    /** A tight fit with a friction of 0.5 and no bond. */
    public static final Contact STANDARD = new Contact(0.5, false, null, Gap.NONE, Bond.NONE);

    public Contact {
        requireNotNegative("interface.friction", friction);
        if (bearingLength != null) {
            requirePositive("interface.bearing_length", bearingLength);
        }
    }

    /** The clearance that must close before each side bears. The wall stands on the floor, so there is none below. */
    public record Gap(double left, double right, double top) {
        public static final Gap NONE = new Gap(0, 0, 0);

        public Gap {
            requireNotNegative("interface.gap.left", left);
            requireNotNegative("interface.gap.right", right);
            requireNotNegative("interface.gap.top", top);
        }

        public double at(Side side) {
            return switch (side) {
                case LEFT -> left;
                case RIGHT -> right;
                case TOP -> top;
                case BOTTOM -> 0;
            };
        }

        public boolean exists() {
            return left + right + top > 0;
        }
    }

    /** Mortar's brittle hold on the frame and the floor, in MPa, on every side that has no gap. */
    public record Bond(double cohesion, double tensileStrength) {
        public static final Bond NONE = new Bond(0, 0);

        public Bond {
            requireNotNegative("interface.cohesion", cohesion);
            requireNotNegative("interface.tensile_strength", tensileStrength);
        }

        public boolean exists() {
            return cohesion + tensileStrength > 0;
        }
    }

    public Contact withFriction(double other) {
        return new Contact(other, movementJoint, bearingLength, gap, bond);
    }

    public Contact withMovementJoint() {
        return new Contact(friction, true, bearingLength, gap, bond);
    }

    public Contact withBearingLength(double length) {
        return new Contact(friction, movementJoint, length, gap, bond);
    }

    public Contact with(Gap other) {
        return new Contact(friction, movementJoint, bearingLength, other, bond);
    }

    public Contact with(Bond other) {
        return new Contact(friction, movementJoint, bearingLength, gap, other);
    }
}
