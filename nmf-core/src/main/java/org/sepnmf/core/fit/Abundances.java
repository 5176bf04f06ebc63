package org.sepnmf.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.sepnmf.api.Matrix;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.core.sweep.Panel;

/** H and the residual of each column: stored if the heap has room, and otherwise fitted again whenever they are read. */
public final class Abundances {
    private final Matrix matrix;
    private final Fitter fitter;
    /** For each column its r abundances and then its residual; empty if they are not stored. */
    private final double[] stored;

    private final int stride;

    public Abundances(Matrix matrix, Fit fit) {
        this.matrix = matrix;
        fitter = fit.fitter();
        stride = fitter.rank() + 1;
        stored = fit.stored();
    }

    public Matrix h() {
        return new Rows(0, fitter.rank());
    }

    public Matrix residuals() {
        return new Rows(fitter.rank(), 1);
    }

    private final class Rows implements Matrix {
        private final int offset;
        private final int rows;

        Rows(int offset, int rows) {
            this.offset = offset;
            this.rows = rows;
        }

        @Override
        public int rows() {
            return rows;
        }

        @Override
        public int columns() {
            return matrix.columns();
        }

        @Override
        public void readColumns(int first, int count, double[][] target) {
            Objects.checkFromIndexSize(first, count, columns());
            if (stored.length > 0) {
                for (int k = 0; k < count; k++) {
                    System.arraycopy(stored, (first + k) * stride + offset, target[k], 0, rows);
                }
                return;
            }
            Block block = new Block(matrix.rows(), count);
            double[] values = new double[block.units().length * stride];
            for (int done = 0; done < count; done += block.units().length) {
                int size = Math.min(count - done, block.units().length);
                MatrixColumns.read(matrix, first + done, size, block);
                Arrays.fill(values, 0);
                List<Fitter.Fitted> fits = fitter.fit(Panel.of(block));
                for (int j = 0; j < block.size(); j++) {
                    fitter.write(fits.get(j), values, (block.index(j) - first - done) * stride);
                }
                for (int k = 0; k < size; k++) {
                    System.arraycopy(values, k * stride + offset, target[done + k], 0, rows);
                }
            }
        }
    }
}
