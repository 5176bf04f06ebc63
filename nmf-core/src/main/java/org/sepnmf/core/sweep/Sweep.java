package org.sepnmf.core.sweep;

import java.io.Serializable;

/**
 * One pass over the columns. Each part of the data gets a state of its own, and the states are then merged. A state is
 * serializable, and its size does not grow with the number of columns.
 */
public interface Sweep<S extends Serializable> extends Serializable {
    S start();

    void add(S state, Block block);

    /** Adds the second state to the first. */
    void merge(S state, S other);

    /** What to call the pass in a log. */
    default String name() {
        return getClass().getNestHost().getSimpleName();
    }
}
