package org.sepnmf.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads for one caller's parallel loops. They start at the first loop and have ended when {@link #close()} returns.
 *
 * <p>A solver's loops last some tens of microseconds, less than it takes to wake a pool's thread. So these threads spin
 * briefly between loops, and the caller takes tasks too, never waiting for a thread that has not begun one.
 */
public final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 100_000;

    private final int threads;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile Loop current = new Loop(0, ignored -> {});
    private volatile boolean closed;

    private static final class Loop {
        final int tasks;
        final IntConsumer body;
        final @Nullable BooleanSupplier overdue = Checkpoint.current();
        final AtomicInteger next = new AtomicInteger();
        final AtomicInteger finished = new AtomicInteger();
        volatile @Nullable Throwable failure;

        Loop(int tasks, IntConsumer body) {
            this.tasks = tasks;
            this.body = body;
        }

        void work() {
            for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                try {
                    if (failure == null) {
                        Checkpoint.pass();
                        body.accept(task);
                    }
                } catch (Throwable e) {
                    failure = e;
                }
                finished.incrementAndGet();
            }
        }
    }

    public Workers(int threads) {
        this.threads = Math.min(threads, 4 * Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return threads;
    }

    /** Runs the body for each task from 0 up, and returns when all are done. A task's exception is thrown here. */
    public void run(int tasks, IntConsumer body) {
        if (threads == 1 || tasks <= 1) {
            for (int task = 0; task < tasks; task++) {
                Checkpoint.pass();
                body.accept(task);
            }
            return;
        }
        Loop loop = new Loop(tasks, body);
        current = loop;
        while (helpers.size() < Math.min(threads, tasks) - 1) {
            Thread helper = new Thread(this::help, "nmf-worker");
            helper.setDaemon(true);
            helpers.add(helper);
            helper.start();
        }
        helpers.forEach(LockSupport::unpark);
        loop.work();
        for (long began = System.nanoTime(); loop.finished.get() < tasks; ) {
            if (System.nanoTime() - began < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(SPIN_NANOS / 2);
            }
        }
        Throwable failure = loop.failure;
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }

    private void help() {
        Loop done = null;
        long idleSince = System.nanoTime();
        while (!closed) {
            Loop loop = current;
            if (loop != done) {
                Checkpoint.adopt(loop.overdue);
                loop.work();
                done = loop;
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        boolean interrupted = Thread.interrupted();
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
