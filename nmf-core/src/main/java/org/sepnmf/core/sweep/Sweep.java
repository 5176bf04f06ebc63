package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the columns. Each part of the data gets a state of its own, and the states are then merged. A state is
 * serializable, and its size does not grow with the number of columns.
 *
 * @param packedAdder present if the sweep packs its blocks, so that a sparse matrix need not pass through its zeros
 * @param merger adds the second state to the first
 * @param name what to call the pass in a log
 */
public record Sweep<S extends Serializable>(
        Starter<S> starter,
        Adder<S, Block> adder,
        @Nullable Adder<S, Panel> packedAdder,
        Adder<S, S> merger,
        String name)
        implements Serializable {

    /** Makes an empty state. */
    public interface Starter<S> extends Supplier<S>, Serializable {}

    /** Adds some columns, or another state, to a state. */
    public interface Adder<S, T> extends BiConsumer<S, T>, Serializable {}

    /** The sweep of these three functions, named for the class that the second is written in. */
    public static <S extends Serializable> Sweep<S> of(Starter<S> start, Adder<S, Block> add, Adder<S, S> merge) {
        return new Sweep<>(start, add, null, merge, nameOf(add));
    }

    /** The same for packed columns. */
    public static <S extends Serializable> Sweep<S> packed(Starter<S> start, Adder<S, Panel> add, Adder<S, S> merge) {
        return new Sweep<>(start, (state, block) -> add.accept(state, block.panel()), add, merge, nameOf(add));
    }

    private static String nameOf(Object function) {
        return function.getClass().getNestHost().getSimpleName();
    }
}
