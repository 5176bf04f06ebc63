package org.sepnmf.core.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sepnmf.api.Options;
import org.sepnmf.api.Progress;
import org.sepnmf.api.spi.SolveControl;
import org.sepnmf.linalg.Workers;

/** What one call of the engine has: its clock, its threads, and what it has to tell. */
public final class Run implements AutoCloseable {
    private final Options options;
    private final Thread caller = Thread.currentThread();
    private final long began = System.nanoTime();
    private final long allowedNanos;
    private final Workers workers;
    private final List<Progress> rounds = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private volatile boolean stopped;

    public Run(Options options) {
        this.options = options;
        Duration forever = Duration.ofNanos(Long.MAX_VALUE);
        allowedNanos = options.timeLimit()
                .filter(limit -> limit.compareTo(forever) < 0)
                .orElse(forever)
                .toNanos();
        workers = new Workers(options.threads());
    }

    public Options options() {
        return options;
    }

    public Workers workers() {
        return workers;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** Whether time has run out or the user has cancelled. Once true, it stays so. */
    public boolean shouldStop() {
        if (!stopped
                && (System.nanoTime() - began > allowedNanos
                        || caller.isInterrupted()
                        || options.cancellation().getAsBoolean())) {
            stopped = true;
        }
        return stopped;
    }

    /** Whether some step was told to stop. */
    public boolean wasStopped() {
        return stopped;
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void report(double upper, double lower, double gap, int atoms, int targets) {
        Progress progress = new Progress(rounds.size() + 1, upper, lower, gap, atoms, targets, elapsed());
        rounds.add(progress);
        options.progress().accept(progress);
    }

    public List<Progress> rounds() {
        return List.copyOf(rounds);
    }

    /** What a backend is told for one solve. */
    public SolveControl control(double gap) {
        return new SolveControl() {
            @Override
            public double gap() {
                return gap;
            }

            @Override
            public int threads() {
                return options.threads();
            }

            @Override
            public Map<String, String> options() {
                return options.backendOptions();
            }

            @Override
            public Optional<Duration> timeLeft() {
                return options.timeLimit()
                        .map(limit -> limit.minus(elapsed()))
                        .map(left -> left.isNegative() ? Duration.ZERO : left);
            }

            @Override
            public boolean shouldStop() {
                return Run.this.shouldStop();
            }
        };
    }

    @Override
    public void close() {
        workers.close();
    }
}
