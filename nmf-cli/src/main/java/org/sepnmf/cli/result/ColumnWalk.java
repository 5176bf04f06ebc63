package org.sepnmf.cli.result;

import org.sepnmf.api.Matrix;

/** Walks through the columns of a matrix. */
public final class ColumnWalk {
    private static final int BLOCK_ENTRIES = 1 << 18;

    /** Sees one column. The array is reused. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int column, double[] values);
    }

    private ColumnWalk() {}

    /** Reads in blocks, since H may be computed only as it is read. */
    public static void forEach(Matrix matrix, Visitor visitor) {
        int width = Math.max(1, Math.min(Math.min(matrix.columns(), 1 << 14), BLOCK_ENTRIES / matrix.rows()));
        double[][] block = new double[width][matrix.rows()];
        int first = 0;
        while (first < matrix.columns()) {
            int count = Math.min(width, matrix.columns() - first);
            matrix.readColumns(first, count, block);
            for (int k = 0; k < count; k++) {
                visitor.visit(first + k, block[k]);
            }
            first += count;
        }
    }
}
