package org.infill.fem.nonlinear;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.infill.fem.Vector;

/**
 * A cohesive-frictional interface spring: penalty contact in compression, a tension cut-off, and Mohr-Coulomb sliding
 * with a limited dilatancy. Tensile strength and cohesion soften together, exponentially, as the joint opens or slides.
 */
public final class Joint extends Element {
    /** Head joints harden under no load and shrink, so they are assumed to have this share of a bed joint's cohesion. */
    public static final double HEAD_COHESION = 0.5;

    /** A bond with less than this share left is taken as broken. */
    private static final double GONE = 1e-9;

    /**
     * In each step, friction takes up this share of a change of pressure [Ranjith and Rice 2001]. If it followed at once, a
     * sliding joint would excite its own vibration, as a brake does. A steady pressure gives Coulomb's law exactly.
     */
    private static final double FRICTION_RESPONSE = 0.05;

    private final Law law;
    private final double area;
    private final double gap;
    private final double sign;
    private final int normal;
    private final int tangent;
    private final int otherNormal;
    private final int otherTangent;
    private final int turn;

    /** Where the forces on the anchor are added. */
    private int onNormal;

    private int onTangent;
    private int onTurn;

    private final double normalArm;
    private final double tangentArm;

    private final double bedShare;

    private Quad[] beside = {};

    /** One over the number of those quads. */
    private double perQuad;

    /** The share that is left of the bond. */
    private double bond;

    /** The pressure that its friction has taken up. */
    private double frictionPressure;

    private double secant;
    private double crackOpening;
    private double plasticSlip;
    private double opening;
    private double slidingWork;
    private double openingWork;

    /**
     * Per unit area.
     *
     * @param openingLength the fracture energy over the tensile strength
     * @param slipLength the slip over which the bond falls to 1/e
     * @param dilatancy the uplift over the slip, as the faces ride up on each other. It must not pass the friction
     * @param roughness the uplift at which that ends
     * @param stepping 0 for a plane joint; for one that stands for a stepped crack, see {@link #bedShare}
     */
    public record Law(
            double normalStiffness,
            double shearStiffness,
            double tensileStrength,
            double openingLength,
            double cohesion,
            double slipLength,
            double friction,
            double dilatancy,
            double roughness,
            double stepping) {
        /** A plane joint that does not dilate. */
        public Law(
                double normalStiffness,
                double shearStiffness,
                double tensileStrength,
                double openingLength,
                double cohesion,
                double slipLength,
                double friction) {
            this(
                    normalStiffness,
                    shearStiffness,
                    tensileStrength,
                    openingLength,
                    cohesion,
                    slipLength,
                    friction,
                    0,
                    0,
                    0);
        }

        /**
         * The bed joints' share in the strength of a stepped crack; the head joints have the rest. Shear that the head
         * joints do not carry rocks each unit on its bed, so that one half of it slips first [Mann and Müller 1982].
         */
        public double bedShare() {
            return 1 / (1 + stepping * friction);
        }
    }

    /** {@code inward} is along x or y, and points from {@code against} to the node. A joint with a gap has no bond. */
    public Joint(Law law, int node, Anchor against, Vector inward, double area, double gap) {
        this.law = law;
        this.area = area;
        this.gap = gap;
        int axis = inward.x() != 0 ? 0 : 1;
        sign = inward.x() + inward.y();
        normal = node + axis;
        tangent = node + 1 - axis;
        otherNormal = against.node() + axis;
        otherTangent = against.node() + 1 - axis;
        turn = against.turn();
        reactAt(unknown -> unknown);
        normalArm = axis == 0 ? -against.armY() : against.armX();
        tangentArm = axis == 0 ? against.armX() : -against.armY();
        bond = gap == 0 && law.tensileStrength + law.cohesion > 0 ? 1 : 0;
        secant = bond * law.normalStiffness;
        bedShare = law.bedShare();
    }

    /** Names the masonry above and below a bed joint, whose compression along x presses the head joints together. */
    public void liesBetween(List<Quad> quads) {
        beside = quads.toArray(Quad[]::new);
        perQuad = 1.0 / beside.length;
    }

    /** Has the force on each of the anchor's unknowns added at this place in the forces. */
    void reactAt(IntUnaryOperator place) {
        onNormal = place.applyAsInt(otherNormal);
        onTangent = place.applyAsInt(otherTangent);
        onTurn = place.applyAsInt(turn);
    }

    /** Updates the state for these displacements, and adds the internal forces. */
    void addForces(double[] u, double[] forces) {
        double uplift = law.dilatancy * Math.abs(plasticSlip);
        opening = gap
                + sign * (u[normal] - u[otherNormal] - normalArm * u[turn])
                - (uplift < law.roughness ? uplift : law.roughness);
        double slip = u[tangent] - u[otherTangent] - tangentArm * u[turn];
        if (opening > 0 && bond == 0) {
            plasticSlip = slip;
            frictionPressure = 0;
            return;
        }
        double pull = opening > 0 ? tension() : law.normalStiffness * opening;
        frictionPressure += FRICTION_RESPONSE * ((pull < 0 ? -pull : 0) - frictionPressure);
        double along = area * shearStress(slip, frictionPressure);
        double across = area * sign * pull;
        forces[normal] += across;
        forces[onNormal] -= across;
        forces[tangent] += along;
        forces[onTangent] -= along;
        if (turn != Model.GROUND + 2) {
            forces[onTurn] -= normalArm * across + tangentArm * along;
        }
    }

    private double tension() {
        if (secant * opening > law.tensileStrength * bond) {
            double increment = opening - law.tensileStrength * bond / law.normalStiffness - crackOpening;
            if (increment > 0) {
                crackOpening += increment;
                bond = law.tensileStrength > 0 ? decayed(bond, increment / law.openingLength) : 0;
            }
            double before = secant;
            secant = law.tensileStrength * bond / opening;
            openingWork += (before - secant) * opening * opening / 2;
        }
        return secant * opening;
    }

    private double shearStress(double slip, double pressure) {
        double trial = law.shearStiffness * (slip - plasticSlip);
        double plane = law.cohesion * bond + pressure * law.friction;
        if (Math.abs(trial) <= bedShare * plane) {
            return trial;
        }
        double headCohesion = HEAD_COHESION * law.cohesion * bond;
        // Many more joints hold with no help from the pressure on the head joints, which is slow to find.
        if (Math.abs(trial) <= bedShare * plane + (1 - bedShare) * headCohesion) {
            return trial;
        }
        double head = headCohesion + headJointPressure() * law.friction;
        double limit = bedShare * plane + (1 - bedShare) * (head < plane ? head : plane);
        if (Math.abs(trial) <= limit) {
            return trial;
        }
        double increment = (Math.abs(trial) - limit) / law.shearStiffness;
        plasticSlip += Math.copySign(increment, trial);
        if (bond > 0) {
            bond = decayed(bond, increment / law.slipLength);
        }
        // The work that lifts the joint against its pressure is not dissipated.
        boolean rises = law.dilatancy * Math.abs(plasticSlip) < law.roughness && trial * plasticSlip > 0;
        slidingWork += (rises ? limit - law.dilatancy * pressure : limit) * increment;
        return Math.copySign(limit, trial);
    }

    private double headJointPressure() {
        double sum = 0;
        for (Quad quad : beside) {
            sum += quad.compressionAlong();
        }
        return sum > 0 ? sum * perQuad : 0;
    }

    /** A share times exp(-step), to the second order: the steps are small. */
    private static double decayed(double share, double step) {
        return share < GONE ? 0 : share / (1 + step + step * step / 2);
    }

    @Override
    void addBound(double[] bound) {
        addSpring(bound, area * law.normalStiffness, new int[] {normal, otherNormal, turn}, 1, 1, normalArm);
        addSpring(bound, area * law.shearStiffness, new int[] {tangent, otherTangent, turn}, 1, 1, tangentArm);
    }

    /** The clearance; zero when pressed. */
    public double opening() {
        return Math.max(0, opening);
    }

    /** The energy that its cohesion and friction have dissipated. */
    public double slidingWork() {
        return area * slidingWork;
    }

    /** The energy that the parting of its bond has dissipated. */
    public double openingWork() {
        return area * openingWork;
    }

    /** The size of the lasting slip. */
    public double slip() {
        return Math.abs(plasticSlip);
    }
}
