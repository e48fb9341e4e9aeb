package org.infill.bay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.infill.fem.ContactSpring;
import org.infill.fem.Diagnostics;
import org.infill.fem.Point;
import org.infill.fem.Solution;
import org.infill.fem.SpringForce;
import org.infill.fem.StressField;

/** The bay under one horizontal load. */
public final class Response {
    final BayModel model;
    final Solution solution;
    private final double horizontalLoad;
    private final double sway;
    private final StressField stresses;

    Response(BayModel model, Solution solution, double horizontalLoad, double sway) {
        this.model = model;
        this.solution = solution;
        this.horizontalLoad = horizontalLoad;
        this.sway = sway;
        stresses = solution.stresses(model.grid.masonry);
    }

    /** H, positive to the right. */
    public double horizontalLoad() {
        return horizontalLoad;
    }

    /** The movement that H works on, with H's sign. On a fixed base it is the loaded joint's mean sway. */
    public double sway() {
        return sway;
    }

    /** The secant stiffness, H over the sway, in N/mm. */
    public double stiffness() {
        return horizontalLoad / sway;
    }

    /** V, the horizontal force through the wall at mid-height, positive under a positive H. */
    public double infillShear() {
        return new Cuts(model, solution).wallShear(model.bay.panel().height() / 2);
    }

    /** V/H. */
    public double share() {
        return infillShear() / horizontalLoad;
    }

    /** The stress at a point; empty where there is no masonry. */
    public Optional<MasonryStress> stressAt(double x, double y) {
        return stresses.at(new Point(x, y)).map(MasonryStress::of);
    }

    /** The stress at the panel's centre; empty if there is no masonry there. */
    public Optional<MasonryStress> centre() {
        return stressAt(model.bay.panel().length() / 2, model.bay.panel().height() / 2);
    }

    /** K1, K2 and A by their definitions; empty where the centre has no shear or no tension to take ratios of. */
    public Optional<Coefficients> coefficients() {
        return centre().filter(centre -> centre.tau() != 0 && centre.sigma2() > 0 && centre.sigma1() > 0)
                .map(centre -> new Coefficients(
                        centre.sigmaY() / Math.abs(centre.tau()),
                        Math.abs(centre.tau()) / centre.sigma2(),
                        spread(centre)));
    }

    private double spread(MasonryStress centre) {
        Panel panel = model.bay.panel();
        double sin = Math.sin(panel.angle());
        double cos = Math.cos(panel.angle());
        double half = Math.min(panel.height() / cos, panel.length() / sin) / 2;
        double dx = Math.signum(horizontalLoad) * half * sin;
        double dy = half * cos;
        double integral = stresses.integral(
                new Point(panel.length() / 2 - dx, panel.height() / 2 - dy),
                new Point(panel.length() / 2 + dx, panel.height() / 2 + dy),
                stress -> -stress.minor());
        return integral / (centre.sigma1() * panel.height() / cos);
    }

    public EdgeContact contact(Side side) {
        double thickness = model.bay.panel().thickness();
        List<EdgeContact.Sample> samples = new ArrayList<>();
        for (SpringForce force : solution.springs()) {
            ContactSpring spring = force.spring();
            if (spring.normal().equals(side.inward())) {
                Point at = solution.mesh().point(spring.node());
                samples.add(new EdgeContact.Sample(
                        side.isUpright() ? at.y() : at.x(),
                        spring.area() / thickness,
                        force.pressure(),
                        (side.isUpright() ? force.force().y() : force.force().x()) / spring.area(),
                        force.opening()));
            }
        }
        return new EdgeContact(side, thickness, samples);
    }

    /** The deepest penetration of any spring, in mm. */
    public double penetration() {
        return Arrays.stream(Side.values())
                .mapToDouble(side -> contact(side).penetration())
                .max()
                .orElseThrow();
    }

    /** The residual and equilibrium checks, and the contact iterations. */
    public Diagnostics diagnostics() {
        return solution.diagnostics();
    }
}
