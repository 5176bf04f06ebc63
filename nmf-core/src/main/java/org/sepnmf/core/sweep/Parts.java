package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.sepnmf.linalg.Workers;

/** Runs a sweep on threads. The parts depend on the size alone, and merge in order, so threads change no result. */
final class Parts {
    private static final int MOST_PARTS = 32;

    private Parts() {}

    /** Feeds the columns from one place up to another to a state. */
    interface Feeder<S> {
        void feed(S state, int from, int to);
    }

    static <S extends Serializable> S sweep(Sweep<S> sweep, int columns, int least, Workers workers, Feeder<S> feeder) {
        int parts = Math.max(1, Math.min(MOST_PARTS, columns / least));
        Merger<S> merger = new Merger<>(sweep);
        workers.run(parts, part -> {
            S state = sweep.start();
            feeder.feed(state, (int) ((long) columns * part / parts), (int) ((long) columns * (part + 1) / parts));
            merger.take(part, state);
        });
        return merger.total();
    }

    /** Merges each state as soon as those before it are in, so that few are held at once. */
    private static final class Merger<S extends Serializable> {
        private final Sweep<S> sweep;
        private final Map<Integer, S> waiting = new HashMap<>();
        private int next = 1;

        Merger(Sweep<S> sweep) {
            this.sweep = sweep;
        }

        synchronized void take(int part, S state) {
            waiting.put(part, state);
            while (waiting.containsKey(0) && waiting.containsKey(next)) {
                sweep.merge(total(), Objects.requireNonNull(waiting.remove(next++)));
            }
        }

        synchronized S total() {
            return Objects.requireNonNull(waiting.get(0));
        }
    }
}
