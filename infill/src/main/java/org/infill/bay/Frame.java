package org.infill.bay;

import static org.infill.strength.InvalidInputException.requirePositive;

import org.infill.strength.InvalidInputException;

/**
 * The columns and beams round the wall.
 *
 * @param stiffnessFactor scales E, for cracked concrete
 */
public record Frame(Base base, Section column, Section beam, double e, double nu, double stiffnessFactor) {
    /** 400 x 400 mm concrete members on a fixed base. */
    public static final Frame STANDARD =
            new Frame(Base.FIXED, new Section(400, 400), new Section(400, 400), 30_000, 0.2, 1);

    /** What the bay stands on. */
    public enum Base {
        /** Clamped column feet and a rigid floor. */
        FIXED,
        /** A lower beam like the upper one: a closed frame, squeezed along its diagonal. */
        BEAM
    }

    public Frame {
        requirePositive("frame.column.depth", column.depth());
        requirePositive("frame.column.width", column.width());
        requirePositive("frame.beam.depth", beam.depth());
        requirePositive("frame.beam.width", beam.width());
        requirePositive("frame.E", e);
        if (!(nu >= 0 && nu < 0.5)) {
            throw new InvalidInputException("frame.nu", "Poisson's ratio must be at least 0 and below 0.5");
        }
        requirePositive("frame.stiffness_factor", stiffnessFactor);
    }

    /** E with the stiffness factor applied. */
    public double modulus() {
        return e * stiffnessFactor;
    }

    public Frame withBase(Base other) {
        return new Frame(other, column, beam, e, nu, stiffnessFactor);
    }

    public Frame withMembers(Section otherColumn, Section otherBeam) {
        return new Frame(base, otherColumn, otherBeam, e, nu, stiffnessFactor);
    }

    public Frame withStiffnessFactor(double factor) {
        return new Frame(base, column, beam, e, nu, factor);
    }
}
