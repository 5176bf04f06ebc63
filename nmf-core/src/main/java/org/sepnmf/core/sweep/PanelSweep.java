package org.sepnmf.core.sweep;

import java.io.Serializable;

/** A sweep that takes its columns packed, and so can run on a {@link Sample} that is the whole matrix. */
public interface PanelSweep<S extends Serializable> extends Sweep<S> {
    void add(S state, Panel panel);

    @Override
    default void add(S state, Block block) {
        add(state, Panel.of(block));
    }
}
