package org.infill.calibration;

import org.infill.bay.Coefficients;

/** One of Derkach's three coefficients. */
public enum Coefficient {
    K1,
    K2,
    A;

    /** K1 passes through zero, where it no longer matters to F1, so a change is measured against at least this. */
    private static final double LEAST_K1 = 0.2;

    public double of(Coefficients all) {
        return switch (this) {
            case K1 -> all.k1();
            case K2 -> all.k2();
            case A -> all.a();
        };
    }

    /** The relative change from one value to another. */
    public double change(double from, double to) {
        return (to - from) / Math.max(Math.abs(from), this == K1 ? LEAST_K1 : 0);
    }
}
