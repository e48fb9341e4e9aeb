package org.infill.bay;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.infill.fem.ContactSpring;
import org.infill.fem.Load;
import org.infill.fem.Mesh;
import org.infill.fem.Point;
import org.infill.fem.Structure;
import org.infill.fem.Support;
import org.infill.fem.Vector;

/** The bay's FE model, factorised once, with its loads. */
final class BayModel {
    final Bay bay;
    final BayMesh grid;
    final List<Support> supports;
    final List<ContactSpring> springs;
    final Structure structure;

    BayModel(Bay bay) {
        this.bay = bay;
        grid = new BayMesh(bay);
        supports = supports();
        springs = Springs.around(bay, grid);
        structure = new Structure(grid.mesh, supports, springs);
    }

    private List<Support> supports() {
        Mesh mesh = grid.mesh;
        if (bay.frame().base() == Frame.Base.BEAM) {
            int left = mesh.node(grid.element(0, 0), 0);
            int right = mesh.node(grid.element(grid.xs.cells() - 1, 0), 2);
            return List.of(Support.x(left), Support.y(left), Support.y(right));
        }
        return IntStream.range(0, grid.xs.cells())
                .filter(i -> !grid.inPanel(i, 0))
                .flatMap(i -> IntStream.range(0, 3).map(a -> mesh.node(grid.element(i, 0), a)))
                .distinct()
                .boxed()
                .flatMap(node -> Stream.of(Support.x(node), Support.y(node)))
                .toList();
    }

    /** The racking load of 1 N, pointing right for a direction of 1 and left for -1. */
    Load racking(int direction) {
        boolean right = direction > 0;
        if (bay.frame().base() == Frame.Base.FIXED) {
            return onJoint(right, true, new Vector(direction, 0));
        }
        Vector alongDiagonal = new Vector(direction, -bay.storeyHeight() / bay.span());
        return onJoint(right, true, alongDiagonal).plus(onJoint(!right, false, alongDiagonal.times(-1)));
    }

    /** A force spread evenly over one joint. */
    private Load onJoint(boolean left, boolean upper, Vector force) {
        Frame frame = bay.frame();
        Vector perVolume = force.times(1 / (frame.column().area() * frame.beam().depth()));
        IntPredicate inJoint = element -> {
            Point centre = grid.mesh.centre(element);
            return (left ? centre.x() < 0 : centre.x() > bay.panel().length())
                    && (upper ? centre.y() > bay.panel().height() : centre.y() < 0);
        };
        return Load.body(grid.mesh, inJoint, point -> perVolume);
    }
}
