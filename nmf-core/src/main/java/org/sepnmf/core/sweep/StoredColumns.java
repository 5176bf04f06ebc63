package org.sepnmf.core.sweep;

import java.io.Serializable;
import org.sepnmf.api.Matrix;

/** Mapped columns, computed once and kept on the heap. It is filled through one array, so on this machine only. */
record StoredColumns(int rows, int columns, double[] values) implements Matrix {

    /** The sweep that also stores what it maps. */
    <S extends Serializable> PanelSweep<S> filling(MappingSweep<S> sweep) {
        return new Filling<>(sweep, rows, values);
    }

    private record Filling<S extends Serializable>(MappingSweep<S> sweep, int rows, double[] values)
            implements PanelSweep<S> {
        @Override
        public S start() {
            return sweep.start();
        }

        @Override
        public void add(S state, Panel panel) {
            double[][] mapped = sweep.addAndMap(state, panel);
            for (int k = 0; k < panel.size(); k++) {
                System.arraycopy(mapped[k], 0, values, panel.get(k).index() * rows, rows);
            }
        }

        @Override
        public void merge(S state, S other) {
            sweep.merge(state, other);
        }
    }

    @Override
    public void readColumns(int first, int count, double[][] target) {
        for (int k = 0; k < count; k++) {
            System.arraycopy(values, (first + k) * rows, target[k], 0, rows);
        }
    }
}
