package org.infill.bay;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.infill.strength.InvalidInputException;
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
            case "gap" ->
                SOLID.with(Contact.STANDARD.with(new Contact.Gap(2, 2, 2))).with(Loading.of(300e3));
            case "window" -> SOLID.with(new Opening(1500, 900, 1500, 1200));
            case "door" -> SOLID.with(new Opening(900, 0, 900, 2100));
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

    /** Up to three openings, with gaps, a bond, vertical loads and a drift in about half of the bays each. */
    static Bay randomReal(Random random) {
        Bay bay = randomSolid(random);
        double l = bay.panel().length();
        double h = bay.panel().height();
        for (int count = random.nextInt(4); count > 0; count--) {
            double width = l * random.nextDouble(0.1, 0.3);
            double height = h * random.nextDouble(0.2, 0.75);
            Opening opening = new Opening(
                    Math.max(0, Math.min(l - width, l * random.nextDouble(-0.1, 1))),
                    random.nextBoolean() ? 0 : random.nextDouble(h - height),
                    width,
                    height);
            try {
                bay = bay.with(random.nextInt(3) == 0 ? opening.with(new Opening.Lintel(140, 200, 25_000)) : opening);
            } catch (InvalidInputException floating) {
                count++;
            }
        }
        DoubleUnaryOperator some = most -> Math.max(0, random.nextDouble(-0.5, 1) * most);
        Contact contact = bay.contact();
        contact = random.nextBoolean()
                ? contact
                : contact.with(new Contact.Gap(some.applyAsDouble(5), some.applyAsDouble(5), some.applyAsDouble(10)));
        contact = random.nextInt(4) > 0
                ? contact
                : contact.with(new Contact.Bond(some.applyAsDouble(0.3), some.applyAsDouble(0.2)));
        Gravity gravity = random.nextInt(3) == 0
                ? Gravity.NONE
                : new Gravity(
                        some.applyAsDouble(800e3),
                        some.applyAsDouble(40),
                        some.applyAsDouble(20e-6),
                        some.applyAsDouble(25e-6));
        double sign = random.nextBoolean() ? 1 : -1;
        Loading loading = random.nextBoolean()
                ? Loading.of(sign * random.nextDouble(20e3, 500e3))
                : Loading.toDrift(sign * random.nextDouble(2e-4, 5e-3));
        return bay.with(contact).with(loading.with(gravity));
    }
}
