package org.infill.bay;

import static org.infill.strength.InvalidInputException.requireFinite;
import static org.infill.strength.InvalidInputException.requireNotNegative;

import java.util.Objects;
import org.infill.strength.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The loads on the bay. It is pushed either by a force or to a drift.
 *
 * @param horizontal H; positive points right and acts on the upper left joint, negative is its mirror image
 * @param drift the sway over the storey's height, with H's sign
 * @param precompression Derkach's σ'y for the closed form; null to take it from the vertical loads
 */
public record Loading(
        @Nullable Double horizontal,
        @Nullable Double drift,
        Gravity gravity,
        @Nullable Double precompression) {
    /** The analysis assumes small movements. It looks for no capacity past this drift. */
    public static final double MAX_DRIFT = 0.05;

    public Loading {
        if ((horizontal == null) == (drift == null)) {
            throw new InvalidInputException("load.drift", "give either load.horizontal or load.drift");
        }
        String key = drift == null ? "load.horizontal" : "load.drift";
        double push = drift != null ? drift : Objects.requireNonNull(horizontal);
        requireFinite(key, push);
        if (push == 0) {
            throw new InvalidInputException(key, "must not be zero: stiffness and share are ratios to it");
        }
        if (drift != null && Math.abs(drift) > MAX_DRIFT) {
            throw new InvalidInputException(
                    key, "is a ratio, {0} at most; for {1} % write {2}", MAX_DRIFT, drift, drift / 100);
        }
        if (precompression != null) {
            requireNotNegative("load.precompression", precompression);
        }
    }

    public static Loading of(double horizontal) {
        return new Loading(horizontal, null, Gravity.NONE, null);
    }

    public static Loading toDrift(double drift) {
        return new Loading(null, drift, Gravity.NONE, null);
    }

    public Loading with(Gravity other) {
        return new Loading(horizontal, drift, other, precompression);
    }

    public Loading withPrecompression(double stress) {
        return new Loading(horizontal, drift, gravity, stress);
    }

    /** 1 to the right, -1 to the left. */
    public int direction() {
        return (drift != null ? drift : Objects.requireNonNull(horizontal)) > 0 ? 1 : -1;
    }

    /** The same push from the other side. */
    public Loading reversed() {
        return new Loading(
                horizontal == null ? null : -horizontal, drift == null ? null : -drift, gravity, precompression);
    }
}
