package org.infill.bay;

import java.util.List;

/** What passes between the frame and one edge of the wall. */
public record EdgeContact(Side side, double thickness, List<Sample> samples) {
    public EdgeContact {
        samples = List.copyOf(samples);
    }

    /**
     * One contact spring.
     *
     * @param position x or y along the edge
     * @param length the part of the edge that it stands for
     * @param pressure in MPa; negative where a bond pulls
     * @param shear on the wall in MPa, to the right or upwards
     * @param opening the clearance in mm; negative is penetration
     */
    public record Sample(double position, double length, double pressure, double shear, double opening) {}

    /** The length that is pressed. */
    public double closedLength() {
        return samples.stream()
                .filter(sample -> sample.pressure > 0)
                .mapToDouble(Sample::length)
                .sum();
    }

    /** The whole pressing force. */
    public double force() {
        return thickness
                * samples.stream()
                        .mapToDouble(sample -> sample.pressure * sample.length)
                        .sum();
    }

    /** The deepest penetration: the price of using springs. */
    public double penetration() {
        return samples.stream().mapToDouble(sample -> -sample.opening).reduce(0, Math::max);
    }
}
