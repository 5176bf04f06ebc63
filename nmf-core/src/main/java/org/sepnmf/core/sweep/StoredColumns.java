package org.sepnmf.core.sweep;

import org.sepnmf.api.Matrix;

/** Mapped columns, computed once and kept on the heap. It is filled through one array, so on this machine only. */
record StoredColumns(int rows, int columns, double[] values) implements Matrix {

    static StoredColumns of(ColumnSource source, int columns, ColumnMap map) {
        int rows = map.rows();
        double[] values = new double[rows * columns];
        Total.of(source, 0, (block, none) -> {
            double[][] mapped = map.apply(Panel.of(block));
            for (int k = 0; k < block.size(); k++) {
                System.arraycopy(mapped[k], 0, values, block.index(k) * rows, rows);
            }
        });
        return new StoredColumns(rows, columns, values);
    }

    @Override
    public void readColumns(int first, int count, double[][] target) {
        for (int k = 0; k < count; k++) {
            System.arraycopy(values, (first + k) * rows, target[k], 0, rows);
        }
    }
}
