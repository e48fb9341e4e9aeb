package org.infill.strength;

/**
 * The masonry that confines a loaded patch, by the schemes of SP 15, figure 7.6. Each is a rectangle, cut to the member.
 *
 * @param edge whether the caps for a load at an edge apply
 */
record DesignArea(String scheme, boolean edge, double length, double depth) {
    static DesignArea of(Seat seat, boolean withMain) {
        Seat.Patch patch = seat.patch();
        double h = seat.member().thickness();
        Seat.Pilaster pilaster = seat.member().pilaster();
        if (pilaster != null) {
            return onPilaster(seat, pilaster, withMain);
        }
        if (seat.toEnd() == 0) {
            String scheme = seat.isThrough() ? "б" : "г";
            return withMain ? corner(seat, scheme) : new DesignArea(scheme, true, patch.length(), patch.depth());
        }
        double along = Math.min(seat.reach(h), seat.spacing());
        if (seat.isThrough()) {
            return new DesignArea("а", false, along, h);
        }
        if (seat.toFace() == 0) {
            return seat.spacing() <= 2 * h
                    ? new DesignArea("в", false, seat.reach((seat.spacing() - patch.length()) / 2), patch.depth())
                    : new DesignArea("в1", false, seat.reach(h), patch.depth());
        }
        DesignArea inner = new DesignArea("д", false, along, patch.depth() + 2 * seat.toFace());
        DesignArea corner = corner(seat, "д");
        return withMain && corner.area() > inner.area()
                ? new DesignArea("д", false, corner.length, corner.depth)
                : inner;
    }

    private static DesignArea corner(Seat seat, String scheme) {
        double side = seat.patch().length() + seat.patch().depth();
        return new DesignArea(
                scheme,
                true,
                Math.min(side, Math.min(seat.member().length(), seat.spacing())),
                Math.min(side, seat.member().thickness()));
    }

    /** The load's resultant is taken at the patch's centre. */
    private static DesignArea onPilaster(Seat seat, Seat.Pilaster pilaster, boolean withMain) {
        Seat.Patch patch = seat.patch();
        double h = seat.member().thickness();
        double inWall = Math.min(patch.depth(), patch.y() + patch.depth() - pilaster.projection());
        if (inWall <= 0) {
            return withMain
                    ? new DesignArea(
                            "е",
                            true,
                            pilaster.width(),
                            Math.min(patch.depth() + pilaster.width(), pilaster.projection() + h))
                    : new DesignArea("е", true, patch.length(), patch.depth());
        }
        double wings = inWall > patch.depth() / 2 ? (seat.reach(h) - patch.length()) * inWall : 0;
        return new DesignArea("ж", seat.toEnd() == 0, patch.length() + wings / patch.depth(), patch.depth());
    }

    double area() {
        return length * depth;
    }
}
