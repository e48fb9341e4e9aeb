package org.infill.strength;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A rectangular reinforced section, with the measured strengths of its concrete and steel.
 *
 * @param depth in the plane of bending
 */
public record ConcreteMember(double depth, double width, List<Layer> layers, double fc, double fy) {
    private static final double CRUSHING_STRAIN = 0.0035;
    private static final double STEEL_MODULUS = 200_000;

    public ConcreteMember {
        layers = List.copyOf(layers);
    }

    /** Bars at one distance from a face. */
    public record Layer(double position, double area) {}

    /**
     * The moment of a plastic hinge under an axial compression: plane sections, and fc over 0.8 of the compressed depth.
     * It is the mean of the two ways of bending, since a sway mechanism has one hinge of each.
     */
    public double plasticMoment(double axial) {
        List<Layer> flipped = layers.stream()
                .map(layer -> new Layer(depth - layer.position, layer.area))
                .toList();
        return (moment(axial) + new ConcreteMember(depth, width, flipped, fc, fy).moment(axial)) / 2;
    }

    private double moment(double axial) {
        double deepest = 100 * depth;
        if (axial >= sum(deepest, position -> 1)) {
            throw new InvalidInputException("", "the vertical load crushes the column");
        }
        if (layers.isEmpty() && axial == 0) {
            return 0;
        }
        double neutral = new BrentSolver(1e-9).solve(200, x -> sum(x, position -> 1) - axial, 1e-9 * depth, deepest);
        return sum(neutral, position -> depth / 2 - position);
    }

    /** The compressive forces, each times its lever, for a depth of the neutral axis. */
    private double sum(double neutral, DoubleUnaryOperator lever) {
        double block = Math.min(0.8 * neutral, depth);
        double sum = fc * width * block * lever.applyAsDouble(block / 2);
        for (Layer layer : layers) {
            double stress = STEEL_MODULUS * CRUSHING_STRAIN * (1 - layer.position / neutral);
            sum += layer.area * Math.max(-fy, Math.min(fy, stress)) * lever.applyAsDouble(layer.position);
        }
        return sum;
    }
}
