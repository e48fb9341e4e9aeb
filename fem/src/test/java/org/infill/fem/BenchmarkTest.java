package org.infill.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.infill.fem.Models.near;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published problems. Each prints its value for the verification page. */
class BenchmarkTest {
    private static void agrees(String name, double ours, double target, double percent) {
        System.out.printf("%s: %.5g against %.5g%n", name, ours, target);
        assertThat(ours).as(name).isCloseTo(target, withinPercentage(percent));
    }

    @Test
    void nafemsEllipticMembrane() {
        Part part = new Part("ring", Material.isotropic(210e3, 0.3), 0.1);
        Mesh mesh = Mesh.mapped(16, 32, part, (s, t) -> {
            double out = s * (1 + 3 * s) / 4;
            double angle = Math.PI / 2 * t * (1 + t) / 2;
            return new Point((2 + 1.25 * out) * Math.cos(angle), (1 + 1.75 * out) * Math.sin(angle));
        });
        Solution solution = new Structure(mesh, Models.hold(mesh, p -> near(p.x(), 0), p -> near(p.y(), 0)))
                .solve(Load.traction(
                        mesh, p -> near(Math.hypot(p.x() / 3.25, p.y() / 2.75), 1), (p, n) -> n.times(10)));
        agrees(
                "NAFEMS LE1",
                solution.stresses(part).at(new Point(2, 0)).orElseThrow().yy(),
                92.7,
                1);
    }

    @Test
    void cooksMembrane() {
        Part part = new Part("membrane", Material.isotropic(1, 1.0 / 3), 1);
        Mesh mesh = Mesh.mapped(16, 16, part, (s, t) -> new Point(48 * s, 44 * s + t * (44 - 28 * s)));
        Solution solution = new Structure(mesh, Models.hold(mesh, p -> p.x() == 0, p -> p.x() == 0))
                .solve(Load.traction(mesh, p -> p.x() == 48, (p, n) -> new Vector(0, 1.0 / 16)));
        agrees("Cook", solution.displacementAt(new Point(48, 52)).orElseThrow().y(), 23.96, 1);
    }

    @Test
    void macNealAndHardersBeam() {
        Mesh mesh = Models.rectangle(12, 1, 6, 0.2, new Part("beam", Material.isotropic(1e7, 0.3), 0.1));
        Solution solution = new Structure(mesh, Models.hold(mesh, p -> p.x() == 0, p -> p.x() == 0))
                .solve(Load.traction(mesh, p -> p.x() == 6, (p, n) -> new Vector(0, 1 / 0.02)));
        agrees(
                "MacNeal and Harder",
                solution.displacementAt(new Point(6, 0.1)).orElseThrow().y(),
                0.1081,
                1);
    }

    @ParameterizedTest
    @CsvSource({"1000, 1000, 400, 0.25", "3000, 1500, 500, 0.2", "1500, 3000, 800, 0.1"})
    void lekhnitskiisHole(double ex, double ey, double g, double nu) {
        Part part = new Part("plate", new Material(ex, ey, g, nu), 1);
        Mesh mesh = Mesh.mapped(32, 24, part, (s, t) -> {
            double radius = Math.pow(40, s * (1 + s) / 2);
            return new Point(radius * Math.cos(Math.PI / 2 * t), radius * Math.sin(Math.PI / 2 * t));
        });
        Solution solution = new Structure(mesh, Models.hold(mesh, p -> near(p.x(), 0), p -> near(p.y(), 0)))
                .solve(Load.traction(mesh, p -> near(Math.hypot(p.x(), p.y()), 40), (p, n) -> new Vector(n.x(), 0)));
        double target = 1 + Math.sqrt(2 * (Math.sqrt(ex / ey) - nu) + ex / g);
        agrees(
                "Lekhnitskii",
                solution.stresses(part).at(new Point(0, 1)).orElseThrow().xx(),
                target,
                2);
    }

    @Test
    void blockWithFriction() {
        Mesh mesh = Models.rectangle(32, 32, 40, 40, new Part("block", Material.isotropic(135_417, 0.25), 1));
        Structure block = new Structure(
                mesh,
                Models.hold(mesh, p -> p.x() == 40, p -> p.x() == 40 && p.y() == 0),
                Models.ground(mesh, p -> p.y() == 0, new Vector(0, 1), 0, ContactSpring.Law.coulomb(1e8, 1e8, 1)));
        Solution solution = block.solve(Load.traction(mesh, p -> p.y() == 40, (p, n) -> n.times(-50))
                .plus(Load.traction(mesh, p -> p.x() == 0, (p, n) -> n.times(-150))));
        double[][] slips = {{0, 0.0286}, {1.25, 0.0272}, {5, 0.0228}, {7.5, 0.0198}, {11.25, 0.0150}};
        for (double[] slip : slips) {
            agrees(
                    "SSNV128",
                    solution.displacementAt(new Point(slip[0], 0)).orElseThrow().x(),
                    slip[1],
                    5);
        }
    }
}
