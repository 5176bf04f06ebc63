package org.sepnmf.core.sweep;

import java.io.Serializable;
import org.sepnmf.api.Matrix;

/** Mapped columns, computed once and kept on the heap. It is filled through one array, so on this machine only. */
record StoredColumns(int rows, int columns, double[] values) implements Matrix {

    /** The sweep that also stores what it maps. */
    <S extends Serializable> Sweep<S> filling(MappingSweep<S> sweep) {
        Sweep.Adder<S, Panel> storing = (state, panel) -> {
            double[][] mapped = sweep.mapper().apply(state, panel);
            for (int k = 0; k < panel.size(); k++) {
                System.arraycopy(mapped[k], 0, values, panel.get(k).index() * rows, rows);
            }
        };
        return Sweep.packed(sweep.starter(), storing, sweep.merger());
    }

    @Override
    public void readColumns(int first, int count, double[][] target) {
        for (int k = 0; k < count; k++) {
            System.arraycopy(values, (first + k) * rows, target[k], 0, rows);
        }
    }
}
