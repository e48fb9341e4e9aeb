package org.infill.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefusalTest {
    private static final Part PLATE = new Part("plate", Material.isotropic(1000, 0.2), 1);

    @Test
    void anImpossiblePoissonRatio() {
        assertThatThrownBy(() -> new Material(1000, 4000, 400, 0.5)).hasMessageContaining("Poisson");
        assertThat(new Material(1000, 4000, 400, 0.49).stress(1, 0, 0).xx()).isPositive();
    }

    @Test
    void aBodyThatCanStillTurn() {
        Mesh mesh = Models.rectangle(2, 2, 1, 1, PLATE);
        assertThatThrownBy(() -> new Structure(mesh, List.of(Support.x(0), Support.y(0), Support.x(4))))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("free to move");
    }

    @Test
    void aBodyOnAHinge() {
        Mesh.Builder builder = new Mesh.Builder();
        for (int node = 0; node < 17; node++) {
            int row = node < 9 ? node / 3 : 2 + (node - 8) / 3;
            builder.node(new Point(node < 9 ? node % 3 : 2 + (node - 8) % 3, row));
        }
        builder.element(PLATE, IntStream.range(0, 9).toArray());
        builder.element(PLATE, IntStream.range(8, 17).toArray());
        Mesh mesh = builder.build();
        assertThatThrownBy(() -> new Structure(mesh, Models.hold(mesh, p -> p.y() == 0, p -> p.y() == 0))
                        .solve(Load.point(mesh, 16, new Vector(1, 0))))
                .isInstanceOf(NoSolutionException.class);
    }

    @Test
    void aFoldedElementAndATractionOnNothing() {
        assertThatThrownBy(() -> Mesh.mapped(1, 1, PLATE, (s, t) -> new Point(t, s)))
                .hasMessageContaining("clockwise");
        assertThatThrownBy(() -> Load.traction(Models.rectangle(2, 2, 1, 1, PLATE), p -> p.x() == 0.5, (p, n) -> n))
                .hasMessageContaining("no free edge");
    }

    @Test
    void butNotAFineSlenderMesh() {
        Mesh mesh = Models.rectangle(600, 4, 200, 1, PLATE);
        Solution solution = new Structure(mesh, Models.hold(mesh, p -> p.x() == 0, p -> p.x() == 0))
                .solve(Load.traction(mesh, p -> p.x() == 200, (p, n) -> new Vector(0, 1)));
        // P L³/(3 E I)
        assertThat(solution.displacementAt(new Point(200, 0.5)).orElseThrow().y())
                .isCloseTo(32_000, withinPercentage(0.1));
    }
}
