package org.sepnmf.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sepnmf.api.Matrix;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.linalg.Workers;

/** H and the residual of each column: stored if the heap has room, and otherwise fitted again whenever they are read. */
public record Abundances(Matrix matrix, Fit fit, int threads) {

    public Matrix h() {
        return rows(0, fit.fitter().rank());
    }

    public Matrix residuals() {
        return rows(fit.fitter().rank(), 1);
    }

    /** So many of the values that each column has, from an offset. */
    private Matrix rows(int offset, int rows) {
        double[] stored = fit.stored();
        int stride = fit.fitter().rank() + 1;
        return new Matrix() {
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
                int width = Block.capacity(matrix.rows());
                try (Workers workers = new Workers(threads)) {
                    workers.run((count + width - 1) / width, part -> {
                        int from = part * width;
                        refit(first + from, Arrays.copyOfRange(target, from, Math.min(count, from + width)));
                    });
                }
            }

            private void refit(int first, double[][] target) {
                Block block = new Block(matrix.rows(), target.length).read(matrix, first, target.length);
                Stream.of(target).forEach(column -> Arrays.fill(column, 0, rows, 0));
                List<Fitter.Fitted> fits = fit.fitter().fit(block.panel());
                for (int j = 0; j < block.size(); j++) {
                    System.arraycopy(
                            fit.fitter().amounts(fits.get(j)), offset, target[block.index(j) - first], 0, rows);
                }
            }
        };
    }
}
