package org.infill.fem;

/**
 * A spring between two nodes that carries compression and Coulomb friction.
 *
 * @param node the node that a positive normal force pushes along the normal
 * @param against the node that it bears on, or {@link #GROUND}
 * @param normal a unit vector; positive shear is along {@code normal.turned()}
 * @param area the share of the interface that this spring stands for
 * @param gap the clearance that must close first
 */
public record ContactSpring(int node, int against, Vector normal, double area, double gap, Law law) {
    /** Stands for a rigid, fixed surface. */
    public static final int GROUND = -1;

    public ContactSpring {
        if (!(Math.abs(normal.length() - 1) < 1e-9 && area > 0 && gap >= 0 && Double.isFinite(area + gap))) {
            throw new IllegalArgumentException("a spring needs a unit normal, a positive area and no negative gap");
        }
    }

    /**
     * How the interface behaves, per unit area. With a cohesion or a tensile strength it starts bonded: it holds until
     * the tension passes {@code tensileStrength} or the shear passes {@code cohesion} plus friction, and then never again.
     *
     * @param reach the distance over which those stresses are averaged; zero to judge each spring alone
     */
    public record Law(
            double normalStiffness,
            double shearStiffness,
            double friction,
            double cohesion,
            double tensileStrength,
            double reach) {
        public Law {
            if (!(normalStiffness > 0
                            && shearStiffness > 0
                            && friction >= 0
                            && cohesion >= 0
                            && tensileStrength >= 0
                            && reach >= 0)
                    || !Double.isFinite(normalStiffness + shearStiffness + friction)) {
                throw new IllegalArgumentException("a contact law needs positive stiffnesses and no negative strength");
            }
        }

        public static Law coulomb(double normalStiffness, double shearStiffness, double friction) {
            return new Law(normalStiffness, shearStiffness, friction, 0, 0, 0);
        }
    }

    boolean startsBonded() {
        return gap == 0 && (law.cohesion > 0 || law.tensileStrength > 0);
    }
}
