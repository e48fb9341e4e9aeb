package org.infill.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Small models shared by the tests. */
final class Models {
    private Models() {}

    static boolean near(double a, double b) {
        return Math.abs(a - b) < 1e-9;
    }

    static Mesh rectangle(int nx, int ny, double length, double height, Part part) {
        return Mesh.mapped(nx, ny, part, (s, t) -> new Point(length * s, height * t));
    }

    /** The unit square, with every inner node moved and every inner edge curved. */
    static Mesh distorted(int n, Part part) {
        return Mesh.mapped(n, n, part, (s, t) -> {
            double bulge = Math.sin(Math.PI * s) * Math.sin(Math.PI * t);
            return new Point(s + 0.12 * bulge, t - 0.09 * bulge * (1 + s));
        });
    }

    static boolean onUnitEdge(Point p) {
        return near(p.x(), 0) || near(p.x(), 1) || near(p.y(), 0) || near(p.y(), 1);
    }

    static List<Support> hold(Mesh mesh, Predicate<Point> inX, Predicate<Point> inY) {
        return Stream.concat(
                        mesh.nodesWhere(inX).stream().map(Support::x),
                        mesh.nodesWhere(inY).stream().map(Support::y))
                .toList();
    }

    /** Springs against the ground along a straight edge of equal elements, with Simpson's weights. */
    static List<ContactSpring> ground(
            Mesh mesh, Predicate<Point> edge, Vector normal, double gap, ContactSpring.Law law) {
        List<Integer> nodes = mesh.nodesWhere(edge);
        double step = mesh.point(nodes.get(0)).distanceTo(mesh.point(nodes.get(1)));
        List<ContactSpring> springs = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            int weight = i == 0 || i == nodes.size() - 1 ? 1 : i % 2 == 1 ? 4 : 2;
            springs.add(new ContactSpring(nodes.get(i), ContactSpring.GROUND, normal, weight * step / 3, gap, law));
        }
        return springs;
    }
}
