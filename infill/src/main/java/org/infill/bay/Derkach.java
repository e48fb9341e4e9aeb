package org.infill.bay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.infill.strength.DirectionalStrength;
import org.infill.strength.InvalidInputException;
import org.infill.strength.MasonryStrength;
import org.infill.strength.Note;
import org.infill.strength.Step;
import org.infill.strength.Unit;

/** The closed-form checks of [Derkach 2013], one function an equation. The numbers in brackets are his. */
public final class Derkach {
    /** Past this, F1 is over five times its value without friction, and a small error in K1 is a large one in F1. */
    private static final double STEEP = 0.8;

    private Derkach() {}

    /** Checks a solid wall, with the bay's own {@code precompression} or none. */
    public static ClosedForm check(Bay bay, Coefficients coefficients) {
        return check(bay, coefficients, Objects.requireNonNullElse(bay.loading().precompression(), 0.0));
    }

    /** Checks a solid wall under a precompression σ'y, in MPa. */
    public static ClosedForm check(Bay bay, Coefficients coefficients, double precompression) {
        if (!bay.isSolid()) {
            throw new InvalidInputException("openings", "the closed form is for a solid wall of full height");
        }
        InvalidInputException.requireNotNegative("load.precompression", precompression);
        Panel panel = bay.panel();
        MasonryStrength strength = bay.masonry().strength();
        Step tension = tension(panel, strength);
        Step c = Step.of(
                        "auxiliary value",
                        "c",
                        sin2(panel) * (panel.ratio() + coefficients.k1()),
                        Unit.NONE,
                        "Derkach (14)")
                .from("{sin 2θ} · ({l} / {h} + {K1})", sin2(panel), panel.length(), panel.height(), coefficients.k1());
        Optional<Step> f1 = sliding(panel, strength, coefficients.k1(), precompression);
        Step f2 = cracking(panel, tension.value(), coefficients);
        Optional<Step> f2By19 = crackingByK1(panel, tension.value(), coefficients.a(), c.value());
        Step f3x = crushingAlong(panel, strength.fcx());
        Step f3y = bay.contact().movementJoint()
                ? crushingOnBearing(
                        panel,
                        strength.fcy(),
                        Objects.requireNonNullElse(bay.contact().bearingLength(), bearingLength(panel)))
                : crushingAcross(panel, strength.fcy());

        List<Step> steps = new ArrayList<>();
        steps.add(Step.of("slope of the diagonal", "θ", panel.angle(), Unit.DEGREE, "geometry")
                .from("atan({h} / {l})", panel.height(), panel.length()));
        f1.ifPresent(steps::add);
        steps.addAll(List.of(tension, f2, c));
        f2By19.ifPresent(steps::add);
        steps.addAll(List.of(f3x, f3y));
        return new ClosedForm(
                coefficients,
                f1.map(Step::value).orElse(null),
                f2.value(),
                f2By19.map(Step::value).orElse(null),
                f3x.value(),
                f3y.value(),
                steps,
                warnings(strength.tanAlpha() * coefficients.k1()));
    }

    /** The l_cont that is taken when none is given. */
    public static double bearingLength(Panel panel) {
        return 0.3 * panel.length();
    }

    private static List<Note> warnings(double friction) {
        if (friction >= 1) {
            return List.of(Note.of(
                    "tan α · K1 = {0} is 1 or more, so by the closed form sliding is never reached and there is no F1.",
                    friction));
        }
        return friction > STEEP
                ? List.of(Note.of("tan α · K1 = {0} is close to 1, so F1 is very sensitive to both.", friction))
                : List.of();
    }

    private static Optional<Step> sliding(Panel panel, MasonryStrength strength, double k1, double precompression) {
        double rest = 1 - strength.tanAlpha() * k1;
        if (rest <= 0) {
            return Optional.empty();
        }
        double force = 0.5 * panel.length() * panel.thickness() * strength.shear(precompression) / rest;
        return Optional.of(Step.of("sliding", "F1", force, Unit.KN, "Derkach (9)")
                .from(
                        "0.5 · {l} · {t} · ({fv0} + {tan α} · {σ'y}) / (1 - {tan α} · {K1})",
                        panel.length(),
                        panel.thickness(),
                        strength.fv0(),
                        strength.tanAlpha(),
                        precompression,
                        k1));
    }

    /** The tension acts at right angles to the compressed diagonal, so at 90° - θ to the bed joints. */
    private static Step tension(Panel panel, MasonryStrength strength) {
        double value = strength.tension().at(Math.PI / 2 - panel.angle());
        String name = "tensile strength across the diagonal";
        if (strength.tension() instanceof DirectionalStrength.Hankinson blend
                && blend.alongJoints() != blend.acrossJoints()) {
            return Step.of(name, "ftθ", value, Unit.MPA, "Hankinson")
                    .from(
                            "{ftx} · {fty} / ({ftx} · {cos θ}^2 + {fty} · {sin θ}^2)",
                            blend.alongJoints(),
                            blend.acrossJoints(),
                            Math.cos(panel.angle()),
                            Math.sin(panel.angle()));
        }
        return Step.of(name, "ftθ", value, Unit.MPA, "input");
    }

    private static Step cracking(Panel panel, double tension, Coefficients coefficients) {
        double compression = 2 * coefficients.k2() / sin2(panel) - 1;
        if (compression <= 0) {
            throw new InvalidInputException(
                    "coefficients.K2", "must be above {0}, or F2 is negative; K2 is τ/σ2, about 2.2", sin2(panel) / 2);
        }
        double force = tension * panel.thickness() * panel.height() * coefficients.a() * compression;
        return Step.of("diagonal cracking", "F2", force, Unit.KN, "Derkach (18)")
                .from(
                        "{ftθ} · {t} · {h} · {A} · (2 · {K2} / {sin 2θ} - 1)",
                        tension,
                        panel.thickness(),
                        panel.height(),
                        coefficients.a(),
                        coefficients.k2(),
                        sin2(panel));
    }

    private static Optional<Step> crackingByK1(Panel panel, double tension, double a, double c) {
        if (c <= 0 || c >= 2) {
            return Optional.empty();
        }
        double force = tension * panel.thickness() * panel.height() * a * c / (2 - c);
        return Optional.of(Step.of("diagonal cracking, for comparison", "F2'", force, Unit.KN, "Derkach (19)")
                .from("{ftθ} · {t} · {h} · {A} · {c} / (2 - {c})", tension, panel.thickness(), panel.height(), a, c));
    }

    private static Step crushingAlong(Panel panel, double fcx) {
        return Step.of(
                        "crushing along the bed joints",
                        "F3x",
                        0.2 * fcx * panel.thickness() * panel.height(),
                        Unit.KN,
                        "Derkach (20)")
                .from("0.2 · {fcx} · {t} · {h}", fcx, panel.thickness(), panel.height());
    }

    private static Step crushingAcross(Panel panel, double fcy) {
        double tan = 1 / panel.ratio();
        return Step.of(
                        "crushing across the bed joints",
                        "F3y",
                        0.15 * fcy * panel.length() * panel.thickness() / tan,
                        Unit.KN,
                        "Derkach (21)")
                .from("0.15 · {fcy} · {l} · {t} / {tan θ}", fcy, panel.length(), panel.thickness(), tan);
    }

    private static Step crushingOnBearing(Panel panel, double fcy, double bearing) {
        double tan = 1 / panel.ratio();
        return Step.of(
                        "crushing across the bed joints",
                        "F3y",
                        0.5 * fcy * bearing * panel.thickness() / tan,
                        Unit.KN,
                        "Derkach (22)")
                .from("0.5 · {fcy} · {l_cont} · {t} / {tan θ}", fcy, bearing, panel.thickness(), tan);
    }

    private static double sin2(Panel panel) {
        return Math.sin(2 * panel.angle());
    }
}
