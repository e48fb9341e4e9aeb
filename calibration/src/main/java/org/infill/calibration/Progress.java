package org.infill.calibration;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Hears how far a long job has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (done, total) -> {};

    void update(int done, int total);

    /** Maps the items on all cores, keeping their order. */
    default <T, R> List<R> map(List<T> items, Function<T, R> job) {
        AtomicInteger done = new AtomicInteger();
        update(0, items.size());
        return items.parallelStream()
                .map(item -> {
                    R result = job.apply(item);
                    update(done.incrementAndGet(), items.size());
                    return result;
                })
                .toList();
    }
}
