package org.sepnmf.core.sweep;

import java.io.Serializable;

/**
 * A sweep that computes a {@link ColumnMap} along the way, so that keeping the mapped columns takes no pass of its own.
 *
 * @param mapper adds the columns to the state, and returns them as the map would
 */
public record MappingSweep<S extends Serializable>(
        ColumnMap map, Sweep.Starter<S> starter, Mapper<S> mapper, Sweep.Adder<S, S> merger) implements Serializable {

    /** Adds and maps. */
    public interface Mapper<S> extends Serializable {
        double[][] apply(S state, Panel panel);
    }

    /** The sweep alone. */
    public Sweep<S> sweep() {
        return Sweep.packed(starter, mapper::apply, merger);
    }
}
