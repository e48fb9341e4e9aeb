package org.infill.strength;

import static org.infill.strength.InvalidInputException.require;
import static org.infill.strength.InvalidInputException.requirePositive;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A loaded patch on top of a wall, pier or column, in plan. x runs along the member and y across it, from its front face. */
public record Seat(Member member, Patch patch) {
    /** Edges closer than this, in mm, touch. */
    private static final double TOUCH = 0.5;

    /** The wall or pier. Its height, down to the support, is null if not known. */
    public record Member(
            double length,
            double thickness,
            @Nullable Double height,
            @Nullable Pilaster pilaster) {
        public Member(double length, double thickness) {
            this(length, thickness, null, null);
        }
    }

    /** A rib on the wall's front, centred on the patch. y is then measured from its face. */
    public record Pilaster(double width, double projection) {}

    /** The loaded area. Its spacing is from centre to centre of equal neighbours, as for beam ends; null if there are none. */
    public record Patch(
            double x,
            double y,
            double length,
            double depth,
            @Nullable Double spacing) {
        public Patch(double x, double y, double length, double depth) {
            this(x, y, length, depth, null);
        }
    }

    public Seat {
        requirePositive("member.length", member.length);
        requirePositive("member.thickness", member.thickness);
        requirePositive("patch.length", patch.length);
        requirePositive("patch.depth", patch.depth);
        requireOn("patch.x", patch.x, patch.length, member.length);
        requireOn(
                "patch.y",
                patch.y,
                patch.depth,
                member.thickness + (member.pilaster == null ? 0 : member.pilaster.projection));
        require(
                patch.spacing == null || patch.spacing >= patch.length,
                "patch.spacing",
                "must not be less than the patch's length, or the patches overlap");
        require(
                member.pilaster == null || patch.length <= member.pilaster.width,
                "patch.length",
                "must not be more than the pilaster's width");
        if (member.height != null) {
            requirePositive("member.height", member.height);
        }
    }

    private static void requireOn(String key, double from, double size, double limit) {
        if (!(from >= -TOUCH && from + size <= limit + TOUCH)) {
            throw new InvalidInputException(
                    key,
                    "the patch runs from {0} to {1} mm, off the member's 0 to {2} mm; move it or make it smaller",
                    from,
                    from + size,
                    limit);
        }
    }

    double area() {
        return patch.length * patch.depth;
    }

    /** The clear distance to the nearer end. */
    double toEnd() {
        return snap(Math.min(patch.x, member.length - patch.x - patch.length));
    }

    /** The clear distance to the nearer face. */
    double toFace() {
        return snap(Math.min(patch.y, member.thickness - patch.y - patch.depth));
    }

    private static double snap(double distance) {
        return distance < TOUCH ? 0 : distance;
    }

    boolean isThrough() {
        return member.pilaster == null && patch.depth > member.thickness - 2 * TOUCH;
    }

    double spacing() {
        return Objects.requireNonNullElse(patch.spacing, Double.POSITIVE_INFINITY);
    }

    /** The patch's length with a margin on each side, cut short at the member's ends. */
    double reach(double margin) {
        return Math.min(member.length, patch.x + patch.length + margin) - Math.max(0, patch.x - margin);
    }
}
