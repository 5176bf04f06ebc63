package org.sepnmf.io.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.io.storage.Triplets;

/** Matrices seen with rows taken out or put back, and with columns blanked. */
public final class Views {
    private Views() {}

    /** The matrix without some rows, and with zeros in some columns. */
    static Matrix without(Matrix matrix, BitSet rows, BitSet columns) {
        if (rows.isEmpty() && columns.isEmpty()) {
            return matrix;
        }
        if (matrix instanceof SparseMatrix sparse) {
            return sparseWithout(sparse, rows, columns, true);
        }
        Matrix kept = rows.isEmpty() ? matrix : new KeptRows(matrix, rows);
        return columns.isEmpty() ? kept : new FilledColumns(kept, columns, 0);
    }

    /** The matrix with NaN in some rows and columns. A sparse one loses its entries there instead. */
    public static Matrix blanked(Matrix matrix, BitSet rows, BitSet columns) {
        if (rows.isEmpty() && columns.isEmpty()) {
            return matrix;
        }
        if (matrix instanceof SparseMatrix sparse) {
            return sparseWithout(sparse, rows, columns, false);
        }
        return new FilledColumns(
                new RestoredRows(without(matrix, rows, new BitSet()), matrix.rows(), rows), columns, Double.NaN);
    }

    /** @param closeUp whether the rows after one that is taken out move up */
    private static Matrix sparseWithout(SparseMatrix sparse, BitSet rows, BitSet columns, boolean closeUp) {
        int[] newRow = new int[sparse.rows()];
        int kept = 0;
        for (int row = 0; row < newRow.length; row++) {
            newRow[row] = rows.get(row) ? -1 : kept;
            kept += closeUp && rows.get(row) ? 0 : 1;
        }
        Triplets entries = new Triplets(kept, sparse.columns(), sparse.entries());
        for (int j = columns.nextClearBit(0); j < sparse.columns(); j = columns.nextClearBit(j + 1)) {
            for (int entry = sparse.start(j); entry < sparse.start(j + 1); entry++) {
                if (newRow[sparse.row(entry)] >= 0) {
                    entries.add(newRow[sparse.row(entry)], j, sparse.value(entry));
                }
            }
        }
        return entries.build();
    }

    record FilledColumns(Matrix source, BitSet filled, double value) implements Matrix {
        @Override
        public int rows() {
            return source.rows();
        }

        @Override
        public int columns() {
            return source.columns();
        }

        @Override
        public void readColumns(int first, int count, double[][] target) {
            source.readColumns(first, count, target);
            for (int k = 0; k < count; k++) {
                if (filled.get(first + k)) {
                    Arrays.fill(target[k], 0, rows(), value);
                }
            }
        }
    }

    record RestoredRows(Matrix source, int rows, BitSet dropped) implements Matrix {
        @Override
        public int columns() {
            return source.columns();
        }

        @Override
        public void readColumns(int first, int count, double[][] target) {
            source.readColumns(first, count, target);
            for (int k = 0; k < count; k++) {
                int from = source.rows();
                for (int row = rows - 1; row >= 0; row--) {
                    target[k][row] = dropped.get(row) ? Double.NaN : target[k][--from];
                }
            }
        }
    }

    private static final class KeptRows implements Matrix {
        private static final int SCRATCH_VALUES = 1 << 15;

        private final Matrix source;
        private final int rows;

        /** The start and the length of each run of kept rows. */
        private final List<int[]> runs = new ArrayList<>();

        /** Whole columns do not fit the caller's arrays, so each call borrows some from here. */
        private final Queue<double[][]> scratches = new ConcurrentLinkedQueue<>();

        KeptRows(Matrix source, BitSet dropped) {
            this.source = source;
            rows = source.rows() - dropped.cardinality();
            for (int from = dropped.nextClearBit(0); from < source.rows(); ) {
                int next = dropped.nextSetBit(from);
                int to = next < 0 ? source.rows() : next;
                runs.add(new int[] {from, to - from});
                from = dropped.nextClearBit(to);
            }
        }

        @Override
        public int rows() {
            return rows;
        }

        @Override
        public int columns() {
            return source.columns();
        }

        @Override
        public void readColumns(int first, int count, double[][] target) {
            double[][] whole = scratches.poll();
            if (whole == null) {
                whole = new double[Math.max(1, Math.min(256, SCRATCH_VALUES / source.rows()))][source.rows()];
            }
            for (int done = 0; done < count; done += whole.length) {
                int width = Math.min(whole.length, count - done);
                source.readColumns(first + done, width, whole);
                for (int k = 0; k < width; k++) {
                    int row = 0;
                    for (int[] run : runs) {
                        System.arraycopy(whole[k], run[0], target[done + k], row, run[1]);
                        row += run[1];
                    }
                }
            }
            scratches.add(whole);
        }
    }
}
