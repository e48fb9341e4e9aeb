package org.infill.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rigid motions that the supports leave free, such as those of a body held by contact alone.
 *
 * <p>Each is stopped by one anchor so that the stiffness can be factorised. The contact solver then finds how far each
 * motion goes from the condition that its anchor carries nothing.
 *
 * @param shapes displacements of order one
 * @param anchors for each motion, the unknown held
 */
record RigidMotions(List<double[]> shapes, List<Integer> anchors) {
    static RigidMotions of(Mesh mesh, boolean[] held) {
        List<double[]> shapes = new ArrayList<>();
        List<Integer> anchors = new ArrayList<>();
        for (List<Integer> body : bodies(mesh)) {
            List<double[]> free = motions(mesh, body);
            int[] dofs = body.stream()
                    .flatMapToInt(node -> IntStream.of(2 * node, 2 * node + 1))
                    .toArray();
            // Each support that a motion moves takes one motion away.
            for (int dof : dofs) {
                if (held[dof]) {
                    free.stream()
                            .filter(motion -> Math.abs(motion[dof]) > 1e-7)
                            .max(Comparator.comparingDouble(motion -> Math.abs(motion[dof])))
                            .ifPresent(motion -> stop(free, motion, dof));
                }
            }
            shapes.addAll(free.stream().map(double[]::clone).toList());
            while (!free.isEmpty()) {
                double[] motion = free.get(0);
                int anchor = dofs[0];
                for (int dof : dofs) {
                    anchor = Math.abs(motion[dof]) > Math.abs(motion[anchor]) ? dof : anchor;
                }
                anchors.add(anchor);
                stop(free, motion, anchor);
            }
        }
        return new RigidMotions(shapes, anchors);
    }

    /** Drops one motion and mixes it into the others so that they leave this unknown still. */
    private static void stop(List<double[]> free, double[] motion, int dof) {
        free.remove(motion);
        for (double[] other : free) {
            double share = other[dof] / motion[dof];
            Arrays.setAll(other, i -> other[i] - share * motion[i]);
        }
    }

    private static List<double[]> motions(Mesh mesh, List<Integer> body) {
        Point centre = new Point(
                body.stream().mapToDouble(mesh::x).average().orElseThrow(),
                body.stream().mapToDouble(mesh::y).average().orElseThrow());
        double radius = body.stream()
                .mapToDouble(node -> Math.abs(mesh.x(node) - centre.x()) + Math.abs(mesh.y(node) - centre.y()))
                .max()
                .orElseThrow();
        double[][] motions = new double[3][2 * mesh.nodeCount()];
        for (int node : body) {
            motions[0][2 * node] = 1;
            motions[1][2 * node + 1] = 1;
            motions[2][2 * node] = (centre.y() - mesh.y(node)) / radius;
            motions[2][2 * node + 1] = (mesh.x(node) - centre.x()) / radius;
        }
        return new ArrayList<>(Arrays.asList(motions));
    }

    /** The nodes of each connected body. */
    private static Collection<List<Integer>> bodies(Mesh mesh) {
        int[] parent = IntStream.range(0, mesh.nodeCount()).toArray();
        for (int element = 0; element < mesh.elementCount(); element++) {
            int root = root(parent, mesh.node(element, 0));
            for (int a = 1; a < Quad9.NODES; a++) {
                parent[root(parent, mesh.node(element, a))] = root;
            }
        }
        return IntStream.range(0, parent.length)
                .boxed()
                .collect(Collectors.groupingBy(node -> root(parent, node), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static int root(int[] parent, int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
