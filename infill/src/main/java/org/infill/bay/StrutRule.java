package org.infill.bay;

import java.util.stream.DoubleStream;

/** A published width for the strut of a solid, tight wall. Em is the masonry's modulus across the bed joints. */
public enum StrutRule {
    HOLMES("Holmes", "second-hand"),
    PAULAY_PRIESTLEY("Paulay-Priestley", "second-hand"),
    MAINSTONE("Mainstone", "second-hand"),
    LIAUW_KWAN("Liauw-Kwan", "second-hand"),
    BERTOLDI("Bertoldi", "second-hand"),
    TMS_402("TMS 402", "recalled"),
    CSA_S304("CSA S304", "recalled");

    private final String title;
    private final String status;

    StrutRule(String title, String status) {
        this.title = title;
        this.status = status;
    }

    public String title() {
        return title;
    }

    /** "second-hand" was seen in other programs and "recalled" is from memory: neither was checked against its source. */
    public String status() {
        return status;
    }

    public double width(Bay bay) {
        Panel panel = bay.panel();
        double d = panel.diagonal();
        double cos = Math.cos(panel.angle());
        double lambda = lambda(bay, bay.frame().column(), panel.height());
        double lambdaH = lambdaH(bay);
        return switch (this) {
            case HOLMES -> d / 3;
            case PAULAY_PRIESTLEY -> d / 4;
            case MAINSTONE -> 0.175 * Math.pow(lambdaH, -0.4) * d;
            case LIAUW_KWAN -> 0.95 * panel.height() * cos / Math.sqrt(lambdaH);
            case BERTOLDI -> (Bertoldi.of(lambdaH).k1 / lambdaH + Bertoldi.of(lambdaH).k2) * d;
            case TMS_402 -> 0.3 / (lambda * cos);
            case CSA_S304 ->
                Math.min(
                        Math.hypot(
                                        Math.PI / (2 * lambda),
                                        Math.PI / lambda(bay, bay.frame().beam(), panel.length()))
                                / 2,
                        d / 4);
        };
    }

    /** The wall's stiffness relative to the columns'. */
    public static double lambdaH(Bay bay) {
        return lambda(bay, bay.frame().column(), bay.panel().height()) * bay.storeyHeight();
    }

    /** Bertoldi's strength of a solid wall, as V: the least of his four modes, from fm, the cohesion and the diagonal strength. */
    public static double bertoldiShear(Bay bay, double fm, double fwu, double fws) {
        double lambdaH = lambdaH(bay);
        Bertoldi k = Bertoldi.of(lambdaH);
        double sin = Math.sin(bay.panel().angle());
        double cos = Math.cos(bay.panel().angle());
        double slenderness = bay.panel().diagonal() / BERTOLDI.width(bay);
        double stress = DoubleStream.of(
                        1.16 * fm * sin / cos / (k.k1 + k.k2 * lambdaH),
                        1.12 * fm * sin * cos / (k.k1 * Math.pow(lambdaH, -0.12) + k.k2 * Math.pow(lambdaH, 0.88)),
                        (1.2 * sin + 0.45 * cos) * fwu * slenderness,
                        0.6 * fws * slenderness)
                .min()
                .orElseThrow();
        return stress * BERTOLDI.width(bay) * bay.panel().thickness() * cos;
    }

    private static double lambda(Bay bay, Section member, double length) {
        return Math.pow(
                bay.masonry().ey()
                        * bay.panel().thickness()
                        * Math.sin(2 * bay.panel().angle())
                        / (4 * bay.frame().modulus() * member.inertia() * length),
                0.25);
    }

    private record Bertoldi(double k1, double k2) {
        static Bertoldi of(double lambdaH) {
            return lambdaH < 3.14
                    ? new Bertoldi(1.3, -0.178)
                    : lambdaH < 7.85 ? new Bertoldi(0.707, 0.01) : new Bertoldi(0.47, 0.04);
        }
    }
}
