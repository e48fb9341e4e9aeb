package org.infill.bay;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, when first asked for. */
final class Lazy<T> {
    private final Supplier<T> job;
    private @Nullable T value;

    Lazy(Supplier<T> job) {
        this.job = job;
    }

    synchronized T get() {
        if (value == null) {
            value = job.get();
        }
        return value;
    }
}
