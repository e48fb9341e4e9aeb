package org.infill.fem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.infill.fem.Interface.Demand;
import org.infill.fem.Interface.Response;
import org.jspecify.annotations.Nullable;

/**
 * Lemke's method in mechanical terms. Widen every gap until all springs are open, then take the extra width away again,
 * changing one grip at each event. Where friction makes the path turn back it is followed backwards, so it cannot cycle.
 */
final class ContactPath {
    private static final int EVENTS_PER_SPRING = 30;

    private final Interface contact;
    private final Demand demand;

    /** One inequality that keeps a spring in its grip: {@code margin + rate · extra gap ≥ 0}. */
    private record Limit(int spring, Grip beyond, double margin, double rate) {}

    ContactPath(Interface contact, Demand demand) {
        this.contact = contact;
        this.demand = demand;
    }

    /** Overwrites every grip that is not a bond. */
    void follow(Grip[] grips) {
        // Uneven widening keeps two events from falling together.
        Random random = new Random(1);
        double[] widening = new double[2 * grips.length];
        for (int i = 0; i < grips.length; i++) {
            if (grips[i] != Grip.BONDED) {
                grips[i] = Grip.OPEN;
                widening[2 * i] = 1 + random.nextDouble();
                widening[2 * i + 1] = 0.01 * random.nextGaussian();
            }
        }
        Demand perExtra = new Demand(widening, new double[demand.work().length]);
        int changed = -1;
        Grip left = Grip.OPEN;
        for (int event = 0; event < EVENTS_PER_SPRING * grips.length; event++) {
            Structure.stopIfInterrupted(Thread.currentThread());
            List<Response> responses = contact.respond(grips, demand, perExtra);
            List<Limit> limits = limits(grips, responses.get(0), responses.get(1));
            // Move away from the limit just crossed.
            double direction = -1;
            for (Limit limit : limits) {
                if (limit.spring == changed && limit.beyond == left) {
                    direction = Math.signum(limit.rate);
                }
            }
            Limit next = firstMet(limits, direction);
            if (direction < 0 && (next == null || -next.margin / next.rate <= 0)) {
                return;
            }
            if (next == null) {
                break;
            }
            changed = next.spring;
            left = grips[changed];
            grips[changed] = next.beyond;
        }
        throw new NoSolutionException("the contact did not settle: friction leaves no stable set of closed springs");
    }

    private static @Nullable Limit firstMet(List<Limit> limits, double direction) {
        return limits.stream()
                .filter(limit -> limit.rate * direction < 0)
                .min(Comparator.comparingDouble(limit -> -direction * limit.margin / limit.rate))
                .orElse(null);
    }

    private List<Limit> limits(Grip[] grips, Response base, Response rate) {
        List<Limit> limits = new ArrayList<>();
        for (int i = 0; i < grips.length; i++) {
            int n = 2 * i;
            int t = n + 1;
            double friction = contact.friction(i);
            Grip grip = grips[i];
            if (grip == Grip.OPEN) {
                double extra = -base.play()[n] / rate.play()[n];
                Grip closed = Grip.sliding(base.play()[t] + extra * rate.play()[t]);
                limits.add(new Limit(i, closed, base.play()[n], rate.play()[n]));
            } else if (grip == Grip.STUCK) {
                for (Grip sliding : List.of(Grip.DRAGGED_FORWARD, Grip.DRAGGED_BACK)) {
                    limits.add(new Limit(
                            i,
                            sliding,
                            friction * base.force()[n] - sliding.drag * base.force()[t],
                            friction * rate.force()[n] - sliding.drag * rate.force()[t]));
                }
            } else if (grip != Grip.BONDED) {
                limits.add(new Limit(i, Grip.OPEN, base.force()[n], rate.force()[n]));
                if (friction > 0) {
                    limits.add(new Limit(i, Grip.STUCK, -grip.drag * base.play()[t], -grip.drag * rate.play()[t]));
                }
            }
        }
        return limits;
    }
}
