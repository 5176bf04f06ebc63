package org.sepnmf.core.sweep;

import java.io.Serializable;

/** A sweep that computes a {@link ColumnMap} along the way, so that keeping the mapped columns takes no pass of its own. */
public interface MappingSweep<S extends Serializable> extends PanelSweep<S> {
    ColumnMap map();

    /** Adds the columns to the state, and returns them as the map would. */
    double[][] addAndMap(S state, Panel panel);

    /** The map and nothing else. */
    record Plain(ColumnMap map) implements MappingSweep<Boolean> {
        @Override
        public Boolean start() {
            return true;
        }

        @Override
        public double[][] addAndMap(Boolean state, Panel panel) {
            return map.apply(panel);
        }

        @Override
        public void add(Boolean state, Panel panel) {}

        @Override
        public void merge(Boolean state, Boolean other) {}
    }
}
