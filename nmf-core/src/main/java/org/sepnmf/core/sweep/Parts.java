package org.sepnmf.core.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.sepnmf.linalg.Workers;

/** Runs a sweep on threads. The parts depend on the size alone, and merge in order, so threads change no result. */
final class Parts {
    private static final int MOST_PARTS = 32;

    private Parts() {}

    /** Feeds the columns from one place up to another to a state. */
    interface Feeder<S> {
        void feed(S state, int from, int to);
    }

    static <S> S run(
            Supplier<S> start, Feeder<S> feeder, BiConsumer<S, S> merge, int columns, int least, Workers workers) {
        int parts = Math.max(1, Math.min(MOST_PARTS, columns / least));
        Map<Integer, S> states = new HashMap<>();
        AtomicInteger next = new AtomicInteger(1);
        workers.run(parts, part -> {
            S state = start.get();
            feeder.feed(state, (int) ((long) columns * part / parts), (int) ((long) columns * (part + 1) / parts));
            // Each state is merged as soon as those before it are in, so that few are held at once.
            synchronized (states) {
                states.put(part, state);
                while (states.containsKey(0) && states.containsKey(next.get())) {
                    merge.accept(states.get(0), Objects.requireNonNull(states.remove(next.getAndIncrement())));
                }
            }
        });
        return Objects.requireNonNull(states.get(0));
    }
}
