package org.infill.strength;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A strength of masonry that depends on the angle φ from the bed joints to the stress. */
public sealed interface DirectionalStrength {
    /** The strength in MPa, at an angle in radians. */
    double at(double angle);

    static DirectionalStrength uniform(double strength) {
        return new Hankinson(strength, strength);
    }

    /** Hankinson's blend of the strengths along and across the bed joints. */
    record Hankinson(double alongJoints, double acrossJoints) implements DirectionalStrength {
        @Override
        public double at(double angle) {
            double sin = Math.sin(angle);
            return alongJoints * acrossJoints / (alongJoints * sin * sin + acrossJoints * (1 - sin * sin));
        }
    }

    /** Measured strengths by angle in degrees, from 0 to 90, joined by straight lines. */
    record Table(NavigableMap<Double, Double> byDegrees) implements DirectionalStrength {
        public Table {
            byDegrees = Collections.unmodifiableNavigableMap(new TreeMap<>(byDegrees));
            if (byDegrees.isEmpty() || byDegrees.firstKey() != 0 || byDegrees.lastKey() != 90) {
                throw new InvalidInputException(
                        "masonry.ft_table", "must run from 0 to 90 degrees, with a strength at both");
            }
            byDegrees.values().forEach(strength -> InvalidInputException.requirePositive("masonry.ft_table", strength));
        }

        @Override
        public double at(double angle) {
            double degrees = Math.min(90, Math.toDegrees(Math.abs(Math.IEEEremainder(angle, Math.PI))));
            var below = Objects.requireNonNull(byDegrees.floorEntry(degrees));
            var above = byDegrees.higherEntry(degrees);
            return above == null
                    ? below.getValue()
                    : below.getValue()
                            + (above.getValue() - below.getValue())
                                    * (degrees - below.getKey())
                                    / (above.getKey() - below.getKey());
        }
    }
}
