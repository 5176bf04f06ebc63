package org.sepnmf.io.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;

/** Passes over a matrix, and changes of its order, in bounded memory. */
public final class Matrices {
    private static final int BLOCK_COLUMNS = 512;
    private static final int BLOCK_VALUES = 1 << 20;

    private Matrices() {}

    /** Takes one column. The array is reused, and may be changed. */
    @FunctionalInterface
    public interface ColumnVisitor<E extends Exception> {
        void visit(int column, double[] values) throws E;
    }

    /** Reads each column once, in order and in blocks. */
    public static <E extends Exception> void forEachColumn(Matrix matrix, ColumnVisitor<E> visitor) throws E {
        int rows = matrix.rows();
        int columns = matrix.columns();
        Limits.requireHeap(8L * rows, "a column of " + rows + " values");
        int width = Math.max(1, Math.min(Math.min(BLOCK_COLUMNS, columns), BLOCK_VALUES / Math.max(1, rows)));
        double[][] block = new double[width][rows];
        for (int first = 0; first < columns; ) {
            int count = Math.min(width, columns - first);
            matrix.readColumns(first, count, block);
            for (int k = 0; k < count; k++) {
                visitor.visit(first++, block[k]);
            }
        }
    }

    /** Writes the values as little-endian doubles, column after column. */
    public static void writeColumns(Matrix matrix, OutputStream stream) throws IOException {
        BinaryOutput output = new BinaryOutput(stream);
        forEachColumn(matrix, (column, values) -> output.doubles(values, values.length));
        output.flush();
    }

    /** A copy in column order, which goes to a temporary file if it is large. */
    public static StridedMatrix copyOf(Matrix matrix) throws IOException {
        try (Spool spool = new Spool(Limits.product(matrix.rows(), matrix.columns(), Double.BYTES))) {
            writeColumns(matrix, spool);
            NumberArray values = NumberArray.of(spool.finish(), ElementType.FLOAT64, ByteOrder.LITTLE_ENDIAN);
            return StridedMatrix.columnMajor(values, matrix.rows(), matrix.columns());
        }
    }

    /** Some columns, in a new order. The index -1 stands for a column of NaN. */
    public static StridedMatrix copyOf(Matrix matrix, int[] columns) throws IOException {
        return copyOf(new Matrix() {
            @Override
            public int rows() {
                return matrix.rows();
            }

            @Override
            public int columns() {
                return columns.length;
            }

            @Override
            public void readColumns(int first, int count, double[][] target) {
                for (int k = 0; k < count; k++) {
                    if (columns[first + k] < 0) {
                        Arrays.fill(target[k], Double.NaN);
                    } else {
                        matrix.readColumns(columns[first + k], 1, new double[][] {target[k]});
                    }
                }
            }
        });
    }

    /** The transpose: a view where the storage allows, otherwise a copy made in one pass. */
    public static Matrix transposed(Matrix matrix) {
        if (matrix instanceof SparseMatrix sparse) {
            Triplets.requireHeap(sparse.rows(), sparse.entries());
            return sparse.transposed();
        }
        try {
            return (matrix instanceof StridedMatrix strided && strided.isFlat() ? strided : copyOf(matrix))
                    .transposed();
        } catch (IOException e) {
            throw new InvalidInputException("Cannot write a temporary copy of the matrix: " + e.getMessage(), e);
        }
    }
}
