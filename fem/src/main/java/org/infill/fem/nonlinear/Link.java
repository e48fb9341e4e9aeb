package org.infill.fem.nonlinear;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One section of a member, between two rigid blocks. A chain of them is a Timoshenko beam whose sections lie at the ends of
 * its elements, so that a hinge forms exactly at a joint's face.
 */
public final class Link extends Element {
    /** A section has failed in shear for good once it has slipped by this share of its softening. */
    private static final double FAILED = 0.01;

    private final CrossSection section;
    private final Shear law;
    private final Place place;
    private final double perLength;
    private double plasticSlip;
    private double accumulatedSlip;
    private double rotation;
    private double shear;
    private double span;
    private double shearWork;

    /** The sections whose bending decides this one's shear strength. */
    private Link[] region = {this};

    /**
     * The section lies {@code before} past the first block's centre, and {@code after} short of the second's. An upright one
     * includes the P-delta effect of its axial force as the blocks rotate.
     *
     * @param length the length of member whose strains it stands for
     */
    public record Place(int first, int second, boolean upright, double before, double after, double length) {}

    /**
     * Elastic up to a strength, and then falling with the slip.
     *
     * @param stiffness GA
     * @param residual the share of the strength that is left after a slip of {@code softening}
     */
    public record Shear(double stiffness, Strength strength, double residual, double softening) {}

    /** A shear strength. It must not fall as the compression grows, nor rise with the span or the rotation. */
    @FunctionalInterface
    public interface Strength {
        /**
         * The strength of a section that has not yet failed.
         *
         * @param span the shear span: the greatest moment nearby, over the shear force
         * @param hingeRotation the greatest rotation past yield that the sections nearby have had, added up
         */
        double at(double compression, double span, double hingeRotation);
    }

    private final double leastStrength;

    public Link(Place place, CrossSection section, Shear law) {
        this.place = place;
        perLength = 1 / place.length;
        this.section = section;
        this.law = law;
        leastStrength = law.strength.at(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Tells each section of a member, in their order along it, which others lie within {@code reach} of it. */
    public static void chain(List<Link> member, double reach) {
        double[] along = new double[member.size()];
        for (int k = 1; k < along.length; k++) {
            along[k] = along[k - 1] + member.get(k - 1).place.after + member.get(k).place.before;
        }
        for (int k = 0; k < along.length; k++) {
            double here = along[k];
            member.get(k).region = IntStream.range(0, along.length)
                    .filter(other -> Math.abs(along[other] - here) <= reach)
                    .mapToObj(member::get)
                    .toArray(Link[]::new);
        }
    }

    /** Updates the state for these displacements, and adds the internal forces. */
    void addForces(double[] u, double[] forces, boolean damaging) {
        int a = place.first;
        int b = place.second;
        int along = place.upright ? 1 : 0;
        int across = 1 - along;
        double side = place.upright ? -1 : 1;
        double leanA = along * place.before * u[a + 2];
        double leanB = along * place.after * u[b + 2];
        rotation = u[b + 2] - u[a + 2];
        section.strain(
                (u[b + along] - u[a + along] + (leanA * u[a + 2] + leanB * u[b + 2]) / 2) * perLength,
                rotation * perLength,
                damaging);
        shear = shearForce(
                side * (u[b + across] - u[a + across]) - place.before * u[a + 2] - place.after * u[b + 2],
                law.stiffness * perLength);
        forces[a + along] -= section.axial;
        forces[b + along] += section.axial;
        forces[a + across] -= side * shear;
        forces[b + across] += side * shear;
        forces[a + 2] += section.axial * leanA - shear * place.before - section.moment;
        forces[b + 2] += section.axial * leanB - shear * place.after + section.moment;
    }

    private double shearForce(double offset, double stiffness) {
        double trial = stiffness * (offset - plasticSlip);
        double left = accumulatedSlip == 0
                ? 1
                : Math.max(law.residual, 1 - (1 - law.residual) * accumulatedSlip / law.softening);
        if (Math.abs(trial) <= leastStrength * left) {
            return trial;
        }
        double moment = 0;
        double hingeRotation = 0;
        for (Link near : region) {
            moment = Math.max(moment, Math.abs(near.section.moment));
            hingeRotation += near.section.curvaturePastYield * near.place.length;
        }
        // A failed section keeps the span at which it failed, or its strength would feed on its own moment.
        if (accumulatedSlip < FAILED * law.softening) {
            span = shear == 0 ? 0 : moment / Math.abs(shear);
        }
        double limit = law.strength.at(-section.axial, span, hingeRotation) * left;
        if (Math.abs(trial) <= limit) {
            return trial;
        }
        double increment = (Math.abs(trial) - limit) / stiffness;
        plasticSlip += Math.copySign(increment, trial);
        accumulatedSlip += increment;
        shearWork += limit * increment;
        return Math.copySign(limit, trial);
    }

    @Override
    void addBound(double[] bound) {
        int a = place.first;
        int b = place.second;
        int along = place.upright ? 1 : 0;
        addSpring(bound, section.axialStiffness / place.length, new int[] {a + along, b + along}, 1, 1);
        addSpring(bound, section.bendingStiffness / place.length, new int[] {a + 2, b + 2}, 1, 1);
        addSpring(
                bound,
                law.stiffness / place.length,
                new int[] {a + 1 - along, b + 1 - along, a + 2, b + 2},
                1,
                1,
                place.before,
                place.after);
    }

    /** Whether it has reached its plastic moment, or a bar has yielded. */
    public boolean hasYielded() {
        return section.yielded;
    }

    /** The energy that its hinge, or its bars' yielding, has dissipated. */
    public double plasticWork() {
        return section.plasticWork * place.length;
    }

    /** The energy that its slip past the shear strength has dissipated. */
    public double shearWork() {
        return shearWork;
    }

    /** Whether its concrete is crushed as deep as its axis. */
    public boolean isCrushed() {
        return section.isCrushed();
    }

    /** The size of its shear force. */
    public double shear() {
        return Math.abs(shear);
    }

    /** Its axial force, positive in compression. */
    public double compression() {
        return -section.axial;
    }

    /** The size of the relative rotation of its blocks. */
    public double rotation() {
        return Math.abs(rotation);
    }

    /** The size of the slip past its shear strength. */
    public double shearSlip() {
        return Math.abs(plasticSlip);
    }
}
