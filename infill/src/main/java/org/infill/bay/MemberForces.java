package org.infill.bay;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** N, Q and M along the clear length of the column or beam on one side of the panel. */
public record MemberForces(Side member, List<Station> stations) {
    public MemberForces {
        stations = List.copyOf(stations);
    }

    /**
     * One cross-section.
     *
     * @param position y in a column, x in a beam
     * @param axial N, compression positive
     * @param shear Q: in a column positive under a positive H, in a beam where the part to its left is pushed up
     * @param moment M about the axis, positive with tension on the face towards the wall
     */
    public record Station(double position, double axial, double shear, double moment) {}

    /** The station where a force is greatest in size. */
    public Station peak(ToDoubleFunction<Station> force) {
        return Collections.max(stations, Comparator.comparingDouble(station -> Math.abs(force.applyAsDouble(station))));
    }
}
