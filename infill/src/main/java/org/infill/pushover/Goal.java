package org.infill.pushover;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How far a push is to go.
 *
 * @param drift the roof's drift, which is never passed
 * @param share the part of the way that some states have covered; the push ends before that drift when it reaches 1
 * @param mayHasten false where a frame's verdict is read from the falling branch, which is sensitive to the loading rate
 */
record Goal(double drift, ToDoubleFunction<List<Damage>> share, boolean mayHasten) {
    static Goal of(double drift) {
        return new Goal(drift, states -> 0, true);
    }
}
