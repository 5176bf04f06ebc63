package org.sepnmf.io.storage;

import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;

/** A view whose row i is the row {@code rowOf[i]} of the matrix {@code sources[i]}. All have the same columns. */
public final class JoinedRows implements Matrix {
    private final List<Matrix> sources;
    private final List<Matrix> distinct;
    private final int[] rowOf;

    public JoinedRows(List<Matrix> sources, int[] rowOf) {
        this.sources = sources;
        this.distinct = sources.stream().distinct().toList();
        this.rowOf = rowOf.clone();
    }

    @Override
    public int rows() {
        return rowOf.length;
    }

    @Override
    public int columns() {
        return sources.get(0).columns();
    }

    @Override
    public double get(int row, int column) {
        return sources.get(row).get(rowOf[row], column);
    }

    @Override
    public void readColumns(int first, int count, double[][] target) {
        for (Matrix source : distinct) {
            int[] own = IntStream.range(0, rows())
                    .filter(row -> sources.get(row).equals(source))
                    .toArray();
            double[][] block = new double[count][source.rows()];
            source.readColumns(first, count, block);
            for (int k = 0; k < count; k++) {
                for (int row : own) {
                    target[k][row] = block[k][rowOf[row]];
                }
            }
        }
    }
}
