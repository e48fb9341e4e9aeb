package org.infill.bay;

import static org.infill.strength.InvalidInputException.requireFinite;
import static org.infill.strength.InvalidInputException.requirePositive;

/**
 * Derkach's coefficients, taken at the centre of a solid panel.
 *
 * @param k1 σy/τ
 * @param k2 τ/σ2
 * @param a ∫σ1 ds across the diagonal, over σ1 at the centre times h/cos θ
 */
public record Coefficients(double k1, double k2, double a) {
    public Coefficients {
        requireFinite("coefficients.K1", k1);
        requirePositive("coefficients.K2", k2);
        requirePositive("coefficients.A", a);
    }
}
