package org.infill.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.infill.fem.Models.near;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchTest {
    private static final Part PLATE = new Part("plate", new Material(2000, 1000, 300, 0.25), 7);

    // Strains by hand from the compliance: εx = σx/Ex - νxy σy/Ex, εy = σy/Ey - νxy σx/Ex, γ = τ/G.
    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, 5e-4, -1.25e-4, 0",
        "0, 1, 0, -1.25e-4, 1e-3, 0",
        "0, 0, 3, 0, 0, 1e-2",
        "2, -1, 0.6, 1.125e-3, -1.25e-3, 2e-3"
    })
    void uniformStressIsExactOnACurvedMesh(
            double xx, double yy, double xy, double strainX, double strainY, double shear) {
        Mesh mesh = Models.distorted(3, PLATE);
        Structure structure = new Structure(
                mesh,
                Models.hold(
                        mesh, p -> near(p.x() + p.y(), 0), p -> near(p.y(), 0) && (near(p.x(), 0) || near(p.x(), 1))));
        Solution solution = structure.solve(Load.traction(
                mesh, Models::onUnitEdge, (p, n) -> new Vector(xx * n.x() + xy * n.y(), xy * n.x() + yy * n.y())));

        StressField field = solution.stresses(PLATE);
        for (int node = 0; node < mesh.nodeCount(); node++) {
            assertThat(solution.displacement(node).x())
                    .isCloseTo(strainX * mesh.x(node) + shear * mesh.y(node), within(1e-13));
            assertThat(solution.displacement(node).y()).isCloseTo(strainY * mesh.y(node), within(1e-13));
            assertThat(field.atNode(node).xx()).isCloseTo(xx, within(1e-9));
            assertThat(field.atNode(node).yy()).isCloseTo(yy, within(1e-9));
            assertThat(field.atNode(node).xy()).isCloseTo(xy, within(1e-9));
        }
    }

    @Test
    void imposedLinearDisplacementFillsTheInterior() {
        Mesh mesh = Models.distorted(4, PLATE);
        List<Support> supports = new ArrayList<>();
        for (int node : mesh.nodesWhere(Models::onUnitEdge)) {
            supports.add(new Support(node, Support.Axis.X, 1 + 2 * mesh.x(node) + 3 * mesh.y(node)));
            supports.add(new Support(node, Support.Axis.Y, 4 * mesh.x(node) - mesh.y(node)));
        }
        Vector moved = new Structure(mesh, supports)
                .solve(Load.none(mesh))
                .displacementAt(new Point(0.3, 0.6))
                .orElseThrow();
        assertThat(moved.x()).isCloseTo(3.4, within(1e-8));
        assertThat(moved.y()).isCloseTo(0.6, within(1e-8));
    }

    @Test
    void bendingStressLandsOnTheRightNodesAndIntegratesToTheMoment() {
        Mesh mesh = Models.rectangle(3, 2, 6, 2, PLATE);
        Solution solution = new Structure(mesh, Models.hold(mesh, p -> near(p.x(), 0), p -> near(p.x() + p.y(), 0)))
                .solve(Load.traction(mesh, p -> near(p.x(), 6), (p, n) -> new Vector(5 * (p.y() - 1), 0)));
        StressField field = solution.stresses(PLATE);
        for (int node = 0; node < mesh.nodeCount(); node++) {
            assertThat(field.atNode(node).xx()).isCloseTo(5 * (mesh.y(node) - 1), within(1e-9));
            assertThat(field.at(mesh.point(node)).orElseThrow().xx())
                    .isCloseTo(field.atNode(node).xx(), within(1e-8));
        }
        assertThat(field.at(new Point(6.1, 1))).isEmpty();
        // The line runs on past the upper edge, where it must add nothing.
        assertThat(field.integral(new Point(2.5, 1), new Point(2.5, 3.3), Stress::xx))
                .isCloseTo(2.5, within(1e-4));
        Resultant cut = solution.forceOn(List.of(0, 3), p -> near(p.x(), 2), new Point(2, 1));
        assertThat(cut.moment()).isCloseTo(-5 * 7 * 2.0 / 3, within(1e-9));
        assertThat(cut.force().length()).isLessThan(1e-9);
    }

    @Test
    void stressIsNotAveragedBetweenParts() {
        Part stiff = new Part("stiff", Material.isotropic(10, 0), 1);
        Part soft = new Part("soft", Material.isotropic(1, 0), 1);
        Mesh.Builder builder = new Mesh.Builder();
        for (int row = 0; row < 5; row++) {
            for (int column = 0; column < 3; column++) {
                builder.node(new Point(column, row));
            }
        }
        builder.element(stiff, 0, 1, 2, 3, 4, 5, 6, 7, 8);
        builder.element(soft, 6, 7, 8, 9, 10, 11, 12, 13, 14);
        Mesh mesh = builder.build();
        List<Support> supports = new ArrayList<>(Models.hold(mesh, p -> p.x() == 0, p -> p.y() == 0));
        mesh.nodesWhere(p -> p.x() == 2).forEach(node -> supports.add(new Support(node, Support.Axis.X, 2)));
        Solution solution = new Structure(mesh, supports).solve(Load.none(mesh));
        assertThat(solution.stresses(stiff).atNode(7).xx()).isCloseTo(10, within(1e-9));
        assertThat(solution.stresses(soft).atNode(7).xx()).isCloseTo(1, within(1e-9));
    }

    @Test
    void errorsFallAtTheTheoreticalRates() {
        double[] coarse = manufacturedErrors(8);
        double[] fine = manufacturedErrors(16);
        double displacementRate = Math.log(coarse[0] / fine[0]) / Math.log(2);
        double stressRate = Math.log(coarse[1] / fine[1]) / Math.log(2);
        System.out.printf("rates: displacement %.3f, stress %.3f%n", displacementRate, stressRate);
        assertThat(displacementRate).isCloseTo(3, within(0.1));
        assertThat(stressRate).isCloseTo(2, within(0.1));
    }

    /** With E = 1 and ν = 0, u = sin πx sin πy and v = 0 need the body force below. */
    private static double[] manufacturedErrors(int n) {
        Mesh mesh = Models.distorted(n, new Part("plate", Material.isotropic(1, 0), 1));
        double pi = Math.PI;
        Solution solution = new Structure(mesh, Models.hold(mesh, Models::onUnitEdge, Models::onUnitEdge))
                .solve(Load.body(
                        mesh,
                        e -> true,
                        p -> new Vector(
                                1.5 * pi * pi * Math.sin(pi * p.x()) * Math.sin(pi * p.y()),
                                -0.5 * pi * pi * Math.cos(pi * p.x()) * Math.cos(pi * p.y()))));
        double[] errors = new double[2];
        Quad9 quad = new Quad9(mesh);
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int point = 0; point < 9; point++) {
                double volume = quad.moveToGauss(element, point);
                double u = solution.displacementAt(new Point(quad.x, quad.y))
                        .orElseThrow()
                        .x();
                double stress = solution.stressIn(element, Quad9.GAUSS[point % 3], Quad9.GAUSS[point / 3])
                        .xx();
                errors[0] += volume * Math.pow(u - Math.sin(pi * quad.x) * Math.sin(pi * quad.y), 2);
                errors[1] += volume * Math.pow(stress - pi * Math.cos(pi * quad.x) * Math.sin(pi * quad.y), 2);
            }
        }
        return Arrays.stream(errors).map(Math::sqrt).toArray();
    }
}
