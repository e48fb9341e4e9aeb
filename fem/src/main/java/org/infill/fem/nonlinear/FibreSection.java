package org.infill.fem.nonlinear;

import java.util.Arrays;
import java.util.List;

/**
 * A fibre section of a reinforced rectangle. The concrete cracks, crushes and unloads along its secant. The bars are
 * elastic, and then harden kinematically up to their tensile strength.
 */
public final class FibreSection extends CrossSection {
    /** The layers of concrete. With 20, the elastic bending stiffness is within 0.25 % of the exact one. */
    private static final int LAYERS = 20;

    /** The share of its strength that crushed concrete keeps. */
    private static final double RESIDUAL = 0.2;

    /** A rectangle's yield curvature, in yield strains of its bars over its depth [Priestley 2007]. */
    public static final double YIELD_CURVATURE = 2.1;

    private final Concrete concrete;
    private final Bars[] bars;
    private final double slipShare;
    private final double mostSlip;
    private final double cracking;
    private final double yielding;
    private final double pitch;
    private final double layerArea;
    private final double[] greatestTension = new double[LAYERS];
    private final double[] greatestCompression = new double[LAYERS];
    private final double[] tensileSecant = new double[LAYERS];
    private final double[] compressiveSecant = new double[LAYERS];
    private final double[] plasticStrain;

    /** The least yield strain of any bar, and the greatest distance of one from the axis. */
    private final double yieldStrain;

    private final double furthestBar;

    /** The bars' area and its moments about the axis, weighted by their modulus. These serve until a bar yields. */
    private final double barArea;

    private final double barFirstMoment;
    private final double barSecondMoment;

    /** The concrete's area and its moments about the axis, each layer weighted by its secant modulus. */
    private double area;

    private double firstMoment;
    private double secondMoment;

    /** In those sums, the layers before this one are pulled or pressed, and the rest the opposite. It is 0 before any sum. */
    private int split;

    private boolean isFirstPulled;

    /**
     * A parabola up to the strength, then straight lines down.
     *
     * @param crackedAt the strain at which it carries no more tension
     * @param softening the strain past the peak over which it would lose all its strength
     */
    public record Concrete(double modulus, double fc, double ft, double crackedAt, double softening) {
        double pulled(double strain) {
            double cracks = ft / modulus;
            return strain <= cracks
                    ? modulus * strain
                    : strain >= crackedAt ? 0 : ft * (crackedAt - strain) / (crackedAt - cracks);
        }

        double pressed(double strain) {
            double peak = 2 * fc / modulus;
            return strain <= peak
                    ? modulus * strain * (1 - strain / (2 * peak))
                    : fc * Math.max(RESIDUAL, 1 - (strain - peak) / softening);
        }
    }

    /** Bars at one distance from the axis, with their modulus before and after they yield. They harden up to fu. */
    public record Bars(double offset, double area, double fy, double fu, double modulus, double hardening) {
        /** What hardening has added to the stress at a plastic strain. */
        double gain(double plasticStrain) {
            double gain = hardening * plasticStrain;
            return Math.abs(gain) < fu - fy ? gain : Math.copySign(fu - fy, gain);
        }
    }

    public FibreSection(double depth, double width, Concrete concrete, List<Bars> bars) {
        this(depth, width, concrete, bars, 0);
    }

    /**
     * At a joint's face the bars slip out of the joint (strain penetration). From cracking to yield, that adds
     * {@code slip} times the section's own rotation.
     */
    public FibreSection(double depth, double width, Concrete concrete, List<Bars> bars, double slip) {
        super(
                concrete.modulus * depth * width + moment(bars, 0),
                concrete.modulus * width * depth * depth * depth / 12 + moment(bars, 2));
        this.concrete = concrete;
        this.bars = bars.toArray(Bars[]::new);
        slipShare = slip / (1 + slip);
        cracking = 2 * concrete.ft / (concrete.modulus * depth);
        yieldStrain =
                bars.stream().mapToDouble(each -> each.fy / each.modulus).min().orElse(0);
        furthestBar =
                bars.stream().mapToDouble(each -> Math.abs(each.offset)).max().orElse(0);
        barArea = moment(bars, 0);
        barFirstMoment = moment(bars, 1);
        barSecondMoment = moment(bars, 2);
        yielding = YIELD_CURVATURE * yieldStrain / depth;
        mostSlip = slip * Math.max(0, yielding - cracking);
        pitch = depth / LAYERS;
        layerArea = depth * width / LAYERS;
        plasticStrain = new double[bars.size()];
        Arrays.fill(tensileSecant, concrete.modulus);
        Arrays.fill(compressiveSecant, concrete.modulus);
    }

    private static double moment(List<Bars> bars, int order) {
        return bars.stream()
                .mapToDouble(each -> each.modulus * each.area * Math.pow(each.offset, order))
                .sum();
    }

    /** At twice the strain of its strength the concrete on the axis is well down its falling branch. */
    @Override
    boolean isCrushed() {
        return Math.min(greatestCompression[LAYERS / 2 - 1], greatestCompression[LAYERS / 2])
                > 4 * concrete.fc / concrete.modulus;
    }

    @Override
    void strain(double strain, double totalCurvature, boolean damaging) {
        double curvature = totalCurvature
                - Math.copySign(
                        Math.min(mostSlip, slipShare * Math.max(0, Math.abs(totalCurvature) - cracking)),
                        totalCurvature);
        if (Math.abs(curvature) - yielding > curvaturePastYield) {
            curvaturePastYield = Math.abs(curvature) - yielding;
        }
        if (damaging) {
            damage(strain, curvature);
        }
        if (damaging || !isSplitAsBefore(strain, curvature)) {
            sumLayers(strain, curvature);
        }
        axial = area * strain - firstMoment * curvature;
        moment = secondMoment * curvature - firstMoment * strain;
        if (!yielded && Math.abs(strain) + furthestBar * Math.abs(curvature) < yieldStrain) {
            axial += barArea * strain - barFirstMoment * curvature;
            moment += barSecondMoment * curvature - barFirstMoment * strain;
        } else {
            strainBars(strain, curvature);
        }
    }

    private void strainBars(double strain, double curvature) {
        for (int i = 0; i < bars.length; i++) {
            Bars bar = bars[i];
            double here = strain - bar.offset * curvature;
            double stress = bar.modulus * (here - plasticStrain[i]);
            double over = stress - bar.gain(plasticStrain[i]);
            if (Math.abs(over) > bar.fy) {
                plasticStrain[i] += (over - Math.copySign(bar.fy, over)) / (bar.modulus + bar.hardening);
                stress = bar.modulus * (here - plasticStrain[i]);
                plasticWork += bar.fy * bar.area * (Math.abs(over) - bar.fy) / (bar.modulus + bar.hardening);
                yielded = true;
            }
            axial += stress * bar.area;
            moment -= stress * bar.area * bar.offset;
        }
    }

    private double offset(int layer) {
        return (layer + 0.5 - LAYERS / 2.0) * pitch;
    }

    private void damage(double strain, double curvature) {
        for (int i = 0; i < LAYERS; i++) {
            double here = strain - offset(i) * curvature;
            if (here > greatestTension[i] && tensileSecant[i] > 0) {
                greatestTension[i] = here;
                tensileSecant[i] = concrete.pulled(here) / here;
            } else if (-here > greatestCompression[i]) {
                greatestCompression[i] = -here;
                compressiveSecant[i] = concrete.pressed(-here) / -here;
            }
        }
    }

    /** Whether the neutral axis has passed no layer since they were summed. The concrete is linear as long as it has not. */
    private boolean isSplitAsBefore(double strain, double curvature) {
        return split > 0
                && isPulled(split - 1, strain, curvature) == isFirstPulled
                && (split == LAYERS
                        ? isPulled(0, strain, curvature) == isFirstPulled
                        : isPulled(split, strain, curvature) != isFirstPulled);
    }

    private boolean isPulled(int layer, double strain, double curvature) {
        return strain > offset(layer) * curvature;
    }

    private void sumLayers(double strain, double curvature) {
        double sum = 0;
        double first = 0;
        double second = 0;
        isFirstPulled = isPulled(0, strain, curvature);
        for (int i = 0; i < LAYERS; i++) {
            boolean pulled = isPulled(i, strain, curvature);
            if (pulled == isFirstPulled) {
                split = i + 1;
            }
            double secant = pulled ? tensileSecant[i] : compressiveSecant[i];
            sum += secant;
            first += secant * offset(i);
            second += secant * offset(i) * offset(i);
        }
        area = sum * layerArea;
        firstMoment = first * layerArea;
        secondMoment = second * layerArea;
    }
}
