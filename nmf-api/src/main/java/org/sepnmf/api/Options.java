package org.sepnmf.api;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to compute. Each {@code with} method returns a changed copy, or throws {@link InvalidInputException}. */
public final class Options {
    /** The backend name that takes the best one that is available and supports the model. */
    public static final String AUTO = "auto";

    private final Settings settings;

    private static final class Settings implements Cloneable {
        String backend = AUTO;
        Map<String, String> backendOptions = Map.of();
        boolean workingSet = true;
        double gap = 1e-3;

        @Nullable
        Duration timeLimit;

        int threads = Runtime.getRuntime().availableProcessors();
        long seed = 1;
        Consumer<Progress> progress = ignored -> {};
        Consumer<Stage> stages = ignored -> {};
        BooleanSupplier cancellation = () -> false;

        Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private Options(Settings settings) {
        this.settings = settings;
    }

    /** The best backend, the working set, a gap of 1e-3, no time limit, all cores and seed 1. */
    public static Options defaults() {
        return new Options(new Settings());
    }

    private Options with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Options(copy);
    }

    /** Names the backend. One that is named is never replaced by another. */
    public Options withBackend(String id) {
        return with(s -> s.backend = Objects.requireNonNull(id));
    }

    /** Passes a setting to the backend. A key that it does not know is an error. */
    public Options withBackendOption(String key, String value) {
        Map<String, String> all = new HashMap<>(settings.backendOptions);
        all.put(key, value);
        return with(s -> s.backendOptions = Map.copyOf(all));
    }

    /** With the working set off, the backend gets the whole n × n model at once. That suits small problems only. */
    public Options withWorkingSet(boolean workingSet) {
        return with(s -> s.workingSet = workingSet);
    }

    /** Sets the relative gap between the bounds at which a solution counts as optimal. */
    public Options withGap(double gap) {
        if (!(gap > 0 && gap < 1)) {
            throw new InvalidInputException("The gap is " + gap + ". Give a number between 0 and 1, such as 1e-3.");
        }
        return with(s -> s.gap = gap);
    }

    /**
     * Ends the search after this long. The other stages then get about a second in all, and one more pass fits H.
     */
    public Options withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new InvalidInputException("The time limit is not above zero. Give a longer one, or none.");
        }
        return with(s -> s.timeLimit = limit);
    }

    /** Sets the most threads to use. The answer does not depend on it. */
    public Options withThreads(int threads) {
        if (threads < 1) {
            throw new InvalidInputException("The number of threads is " + threads + ". Give 1 or more.");
        }
        return with(s -> s.threads = threads);
    }

    /** Sets the seed of the default costs and of the samples. */
    public Options withSeed(long seed) {
        return with(s -> s.seed = seed);
    }

    /** Reports each round to the listener, on the calling thread. */
    public Options withProgress(Consumer<Progress> listener) {
        return with(s -> s.progress = Objects.requireNonNull(listener));
    }

    /** Tells the listener of each stage as it begins, on the calling thread. */
    public Options withStages(Consumer<Stage> listener) {
        return with(s -> s.stages = Objects.requireNonNull(listener));
    }

    /** Ends the search, as a time limit would, once {@code cancelled} is true. It is asked often, from any thread. */
    public Options withCancellation(BooleanSupplier cancelled) {
        return with(s -> s.cancellation = Objects.requireNonNull(cancelled));
    }

    public String backend() {
        return settings.backend;
    }

    public Map<String, String> backendOptions() {
        return settings.backendOptions;
    }

    public boolean workingSet() {
        return settings.workingSet;
    }

    public double gap() {
        return settings.gap;
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(settings.timeLimit);
    }

    public int threads() {
        return settings.threads;
    }

    public long seed() {
        return settings.seed;
    }

    public Consumer<Progress> progress() {
        return settings.progress;
    }

    public Consumer<Stage> stages() {
        return settings.stages;
    }

    public BooleanSupplier cancellation() {
        return settings.cancellation;
    }
}
