package org.infill.fem.nonlinear;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the same few short tasks round after round, on the cores that are idle.
 *
 * <p>A round takes some microseconds, which is too short to wake a thread for. So helpers stay between rounds, and spin.
 * That must cost nothing on a busy machine:
 *
 * <ul>
 *   <li>The caller takes every task that no helper has begun, so it never waits for one to arrive.
 *   <li>A helper gives way to other threads when the next round is late, and then leaves.
 *   <li>Helpers earn credit while they help, and lose it while the caller waits for them. With none left they are sent away.
 *   <li>After each such failure, the caller works alone for twice as long before it calls them again.
 * </ul>
 */
final class Crew {
    /** In nanoseconds: how long a thread spins for another. */
    private static final long PATIENCE = 100_000;

    /** In nanoseconds: the first and the longest time that the caller works alone after a failure. */
    private static final long FIRST_PAUSE = 2_000_000;

    private static final long LONGEST_PAUSE = 500_000_000;

    /** In nanoseconds: how long a helper stays for the next round. It spans the reading of a point of the curve. */
    private static final long STAY = 5_000_000;

    /** A round in which they help earns them its time divided by this. */
    private static final int EARNING = 3;

    /** In nanoseconds: the most credit that they can save. It outlasts a short interruption, but not a busy machine. */
    private static final long MOST_CREDIT = 10_000_000;

    /** The longs between the marks of two tasks, which keeps them in different cache lines. */
    private static final int SPACING = 16;

    private static final Executor THREADS = Executors.newCachedThreadPool(job -> {
        Thread thread = new Thread(job, "relaxation");
        thread.setDaemon(true);
        return thread;
    });

    private final int tasks;
    private final IntSupplier threads;
    private final IntConsumer task;

    /** For each task: 2r - 1 while it is being done in round r, and 2r once it is done. Last comes the present round. */
    private final AtomicLongArray marks;

    private @Nullable Spell spell;
    private volatile @Nullable Throwable thrown;
    private long lastWorked;
    private long credit;
    private long pause;
    private long nextCall = System.nanoTime();

    /** One stay of the helpers. */
    private static final class Spell {
        private final int threads;
        private volatile boolean isOver;

        Spell(int threads) {
            this.threads = threads;
        }
    }

    /** @param threads gives the most that may work at once now, with the caller */
    Crew(int tasks, IntSupplier threads, IntConsumer task) {
        this.tasks = tasks;
        this.threads = threads;
        this.task = task;
        marks = new AtomicLongArray((tasks + 1) * SPACING);
    }

    /** Does each task once, in no set order. A task sees what was written before the call, and the caller then sees what it wrote. */
    void run() {
        Spell helped = spell != null ? spell : call();
        if (helped == null) {
            for (int index = 0; index < tasks; index++) {
                task.accept(index);
            }
            return;
        }
        long round = round() + 1;
        long start = System.nanoTime();
        marks.set(tasks * SPACING, round);
        int done = 0;
        for (int index = 0; index < tasks; index++) {
            if (claim(index, round)) {
                task.accept(index);
                release(index, round);
                done++;
            }
        }
        long worked = System.nanoTime() - start;
        long waited = await(round, worked + PATIENCE);
        // On a busy machine a round can include a time in which the caller had no core, which earns nothing.
        long earned = done < tasks ? Math.min(worked, lastWorked) / EARNING : 0;
        lastWorked = worked;
        credit = Math.min(MOST_CREDIT, credit + earned - waited);
        if (credit == MOST_CREDIT) {
            pause = 0;
        }
        if (credit < 0 || helped.isOver || helped.threads != threads.getAsInt()) {
            end(helped);
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private long round() {
        return marks.get(tasks * SPACING);
    }

    private boolean claim(int index, long round) {
        return marks.get(index * SPACING) == 2 * round - 2
                && marks.compareAndSet(index * SPACING, 2 * round - 2, 2 * round - 1);
    }

    private void release(int index, long round) {
        marks.setRelease(index * SPACING, 2 * round);
    }

    /** Waits until every task is done, and returns the nanoseconds that took. It spins only for {@code patience} of them. */
    private long await(long round, long patience) {
        long start = System.nanoTime();
        for (int index = 0; index < tasks; index++) {
            while (marks.get(index * SPACING) != 2 * round) {
                if (System.nanoTime() - start <= patience) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(PATIENCE);
                }
            }
        }
        return System.nanoTime() - start;
    }

    private @Nullable Spell call() {
        int allowed = threads.getAsInt();
        if (allowed < 2 || System.nanoTime() - nextCall < 0) {
            return null;
        }
        Spell called = new Spell(allowed);
        for (int helper = 1; helper < allowed; helper++) {
            int last = (helper + 1) * tasks / allowed - 1;
            THREADS.execute(() -> help(called, last));
        }
        spell = called;
        credit = Math.max(credit, PATIENCE);
        return called;
    }

    private void end(Spell ended) {
        boolean paid = credit > MOST_CREDIT / 2;
        ended.isOver = true;
        spell = null;
        pause = paid ? 0 : Math.min(LONGEST_PAUSE, Math.max(FIRST_PAUSE, 2 * pause));
        nextCall = System.nanoTime() + pause;
    }

    /** Works backwards from its own last task, so that a task mostly stays with one core and in its cache. */
    @SuppressWarnings("ThreadPriorityCheck") // No result depends on the yield.
    private void help(Spell own, int last) {
        long done = 0;
        long since = System.nanoTime();
        while (!own.isOver && System.nanoTime() - since <= STAY) {
            long round = round();
            if (round == done) {
                if (System.nanoTime() - since <= PATIENCE) {
                    Thread.onSpinWait();
                } else {
                    Thread.yield();
                }
                continue;
            }
            for (int index = last; index >= 0 && claim(index, round); index--) {
                try {
                    task.accept(index);
                } catch (RuntimeException | Error e) {
                    thrown = e;
                } finally {
                    release(index, round);
                }
            }
            done = round;
            since = System.nanoTime();
        }
        own.isOver = true;
    }
}
