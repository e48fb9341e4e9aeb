package org.infill.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Nodes and 9-node quads. An element lists its nodes row by row, from one corner along one edge and on to the opposite
 * corner, with the second direction anticlockwise from the first. Edges may be curved.
 */
public final class Mesh {
    private final double[] coordinates;
    private final int[] connectivity;
    private final List<Part> parts;

    private Mesh(double[] coordinates, int[] connectivity, List<Part> parts) {
        this.coordinates = coordinates;
        this.connectivity = connectivity;
        this.parts = parts;
    }

    /** A block of nx by ny elements: the unit square, bent by a map from (s, t) to a point. */
    public static Mesh mapped(int nx, int ny, Part part, Mapping map) {
        Builder builder = new Builder();
        for (int j = 0; j <= 2 * ny; j++) {
            for (int i = 0; i <= 2 * nx; i++) {
                builder.node(map.at(i / (2.0 * nx), j / (2.0 * ny)));
            }
        }
        for (int element = 0; element < nx * ny; element++) {
            int first = 2 * (element / nx) * (2 * nx + 1) + 2 * (element % nx);
            builder.element(
                    part,
                    IntStream.range(0, 9)
                            .map(a -> first + a / 3 * (2 * nx + 1) + a % 3)
                            .toArray());
        }
        return builder.build();
    }

    /** A map from the unit square to the plane. */
    @FunctionalInterface
    public interface Mapping {
        Point at(double s, double t);
    }

    public int nodeCount() {
        return coordinates.length / 2;
    }

    public int elementCount() {
        return parts.size();
    }

    public double x(int node) {
        return coordinates[2 * node];
    }

    public double y(int node) {
        return coordinates[2 * node + 1];
    }

    public Point point(int node) {
        return new Point(x(node), y(node));
    }

    /** The node at one of an element's nine places. */
    public int node(int element, int place) {
        return connectivity[Quad9.NODES * element + place];
    }

    public Point centre(int element) {
        return point(node(element, 4));
    }

    public Part part(int element) {
        return parts.get(element);
    }

    public List<Integer> nodesWhere(Predicate<Point> test) {
        return IntStream.range(0, nodeCount())
                .filter(node -> test.test(point(node)))
                .boxed()
                .toList();
    }

    /** The area covered by a part. */
    public double area(Part part) {
        Quad9 quad = new Quad9(this);
        double volume = 0;
        for (int element = 0; element < elementCount(); element++) {
            for (int point = 0; point < Quad9.NODES && part(element).equals(part); point++) {
                volume += quad.moveToGauss(element, point);
            }
        }
        return volume / part.thickness();
    }

    /** Collects nodes and elements, then checks them. */
    public static final class Builder {
        private final DoubleStream.Builder coordinates = DoubleStream.builder();
        private final IntStream.Builder connectivity = IntStream.builder();
        private final List<Part> parts = new ArrayList<>();
        private final BitSet used = new BitSet();
        private int nodes;

        /** Adds a node and returns its number. */
        public int node(Point point) {
            coordinates.add(point.x()).add(point.y());
            return nodes++;
        }

        /** Adds an element and returns its number. */
        public int element(Part part, int... nine) {
            if (nine.length != Quad9.NODES || !allExist(nine)) {
                throw new IllegalArgumentException("an element needs nine existing nodes: " + Arrays.toString(nine));
            }
            for (int node : nine) {
                connectivity.add(node);
                used.set(node);
            }
            parts.add(part);
            return parts.size() - 1;
        }

        private boolean allExist(int[] some) {
            for (int node : some) {
                if (node < 0 || node >= nodes) {
                    return false;
                }
            }
            return true;
        }

        /** Closes the builder. Refuses loose nodes and folded elements. */
        public Mesh build() {
            if (parts.isEmpty()) {
                throw new IllegalArgumentException("the mesh has no elements");
            }
            if (used.nextClearBit(0) < nodes) {
                throw new IllegalArgumentException("node " + used.nextClearBit(0) + " belongs to no element");
            }
            Mesh mesh =
                    new Mesh(coordinates.build().toArray(), connectivity.build().toArray(), List.copyOf(parts));
            Quad9 quad = new Quad9(mesh);
            for (int element = 0; element < parts.size(); element++) {
                for (int corner = 0; corner < Quad9.NODES; corner += 2) {
                    if (!(quad.moveToGauss(element, corner) > 0)) {
                        throw new IllegalArgumentException("element " + element + " is folded or numbered clockwise");
                    }
                }
            }
            return mesh;
        }
    }
}
