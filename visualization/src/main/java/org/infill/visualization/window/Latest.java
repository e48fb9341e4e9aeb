package org.infill.visualization.window;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs jobs off the UI thread. A new one cancels the one before, whose result is then never delivered. */
final class Latest {
    private final ExecutorService worker = worker();
    private final Executor ui;
    private Future<?> running = CompletableFuture.completedFuture(0);
    private long wanted;

    /** Every method is called on the thread that {@code ui} runs on. */
    Latest(Executor ui) {
        this.ui = ui;
    }

    /** One thread, which goes away when it is idle and never keeps the program alive. */
    static ExecutorService worker() {
        return new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "infill-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    void cancel() {
        wanted++;
        running.cancel(true);
    }

    <T> void run(Supplier<T> job, Consumer<T> done, Consumer<Throwable> failed) {
        cancel();
        long ticket = wanted;
        Consumer<Runnable> deliver = outcome -> ui.execute(() -> {
            if (ticket == wanted) {
                outcome.run();
            }
        });
        running = worker.submit(() -> {
            try {
                T result = job.get();
                deliver.accept(() -> done.accept(result));
            } catch (RuntimeException | OutOfMemoryError e) {
                deliver.accept(() -> failed.accept(e));
            }
        });
    }
}
