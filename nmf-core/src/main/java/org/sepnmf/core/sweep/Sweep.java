package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * One pass over the columns. Each part of the data gets a state of its own, and the states are then merged. A state is
 * serializable, and its size does not grow with the number of columns.
 */
public interface Sweep<S extends Serializable> extends Serializable {
    Starter<S> starter();

    Adder<S, S> merger();

    /** What to call the pass in a log. */
    String name();

    void add(S state, Block block);

    default S start() {
        return starter().get();
    }

    /** Adds the second state to the first. */
    default void merge(S state, S other) {
        merger().accept(state, other);
    }

    /** Makes an empty state. */
    interface Starter<S> extends Supplier<S>, Serializable {}

    /** Adds some columns, or another state, to a state. */
    interface Adder<S, T> extends BiConsumer<S, T>, Serializable {}

    /** The sweep of these three functions, named for the class that the second is written in. */
    static <S extends Serializable> Sweep<S> of(Starter<S> start, Adder<S, Block> add, Adder<S, S> merge) {
        return new Fold<>(start, add, merge, add.getClass().getNestHost().getSimpleName());
    }

    /** A sweep of functions. */
    record Fold<S extends Serializable>(Starter<S> starter, Adder<S, Block> adder, Adder<S, S> merger, String name)
            implements Sweep<S> {

        @Override
        public void add(S state, Block block) {
            adder.accept(state, block);
        }
    }
}
