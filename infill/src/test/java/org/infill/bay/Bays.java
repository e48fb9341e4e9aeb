package org.infill.bay;

import java.util.Random;
import org.infill.strength.MasonryStrength;

/** The reference bay, and random ones. */
final class Bays {
    static final MasonryStrength STRENGTH = MasonryStrength.of(0.2, 0.7, 0.25, 5);
    static final Bay SOLID = Bay.of(new Panel(4500, 3000, 250), Masonry.isotropic(3000, 0.2, STRENGTH));

    private Bays() {}

    static Bay closed(double ratio) {
        return SOLID.with(new Panel(3000 * ratio, 3000, 250)).with(Frame.STANDARD.withBase(Frame.Base.BEAM));
    }

    static Bay named(String name) {
        return switch (name) {
            case "solid" -> SOLID;
            case "orthotropic" -> SOLID.with(SOLID.masonry().withModuli(1500, 3000, 800, 0.1));
            case "frictionless" -> SOLID.with(Contact.STANDARD.withFriction(0));
            case "top-joint" -> SOLID.with(Contact.STANDARD.withMovementJoint());
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** l/h from 0.4 to 4, friction from 0 to 1, masonry E from 500 to 20,000 MPa, on either base. */
    static Bay randomSolid(Random random) {
        double ey = 500 * Math.pow(40, random.nextDouble());
        double height = random.nextDouble(2200, 3600);
        Panel panel = new Panel(height * 0.4 * Math.pow(10, random.nextDouble()), height, random.nextDouble(100, 400));
        Frame frame = Frame.STANDARD
                .withBase(random.nextBoolean() ? Frame.Base.FIXED : Frame.Base.BEAM)
                .withMembers(
                        new Section(random.nextDouble(200, 700), random.nextDouble(200, 500)),
                        new Section(random.nextDouble(200, 700), random.nextDouble(200, 500)));
        Masonry masonry =
                new Masonry(ey * random.nextDouble(0.5, 1.2), ey, ey * random.nextDouble(0.2, 0.45), 0.2, STRENGTH);
        double friction = Math.max(0, Math.min(1, random.nextDouble(-0.1, 1.1)));
        return Bay.of(panel, masonry).with(frame).with(Contact.STANDARD.withFriction(friction));
    }

    static Bay coarse(Bay bay) {
        return bay.withElementSize(2.5 * bay.elementSize());
    }
}
