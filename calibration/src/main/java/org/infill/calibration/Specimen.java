package org.infill.calibration;

import java.util.List;
import org.infill.bay.Opening;
import org.infill.strength.ConcreteMember;
import org.jspecify.annotations.Nullable;

/**
 * One laboratory test. Predictions are made from the {@link Design} alone, so they cannot see what was measured.
 *
 * @param series the publication that it comes from
 * @param measuredStiffness in N/mm; zero if not reported
 */
public record Specimen(
        String id, String name, String series, Design design, double measuredPeak, double measuredStiffness) {
    /**
     * What was built and how it was loaded.
     *
     * @param length the panel's clear length
     * @param concreteModulus zero if not reported
     * @param wall null for a bare frame
     */
    public record Design(
            double length,
            double height,
            ConcreteMember column,
            ConcreteMember beam,
            double concreteModulus,
            double columnLoad,
            double beamLoad,
            @Nullable Wall wall) {}

    /** The infill, with the compressive strengths of a prism, a unit and the mortar; each is zero if not reported. */
    public record Wall(
            double thickness,
            List<Opening> openings,
            double prismStrength,
            double unitStrength,
            double mortarStrength) {}

    /** The groups that are scored apart. */
    public enum Group {
        SOLID("solid"),
        PIERCED("pierced"),
        ESTIMATED("fm estimated"),
        BARE("bare frames");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public Group group() {
        Wall wall = design.wall;
        if (wall == null) {
            return Group.BARE;
        }
        return wall.prismStrength == 0 ? Group.ESTIMATED : wall.openings.isEmpty() ? Group.SOLID : Group.PIERCED;
    }

    boolean isSolid() {
        return design.wall != null && design.wall.openings.isEmpty();
    }

    boolean isPierced() {
        return design.wall != null && !design.wall.openings.isEmpty();
    }
}
