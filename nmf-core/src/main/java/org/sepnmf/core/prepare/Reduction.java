package org.sepnmf.core.prepare;

import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.PanelSweep;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Subspace;

/**
 * QᵀM, for the leading left singular vectors Q of M.
 *
 * @param rows the number of them
 * @param basis Q
 */
public record Reduction(int rows, double[][] basis) implements ColumnMap {
    private static final int ITERATIONS = 3;

    /**
     * Finds Q by a randomized SVD.
     *
     * @param sample in any of the rows; it tells how many iterations are needed
     * @param unit about the largest column norm, which keeps the squares in range
     */
    public static Reduction of(ColumnSource source, Sample sample, int dimensions, double unit, long seed) {
        double[][] directions = Subspace.leading(
                        q -> source.sweep(new Covariance(q, unit)),
                        source.rows(),
                        dimensions,
                        sample.iterations(ITERATIONS),
                        seed)
                .basis();
        return new Reduction(directions.length, Dense.transposed(directions, source.rows()));
    }

    @Override
    public double[][] apply(Panel panel) {
        double[][] reduced = panel.times(basis);
        for (int j = 0; j < reduced.length; j++) {
            Dense.scale(panel.get(j).norm(), reduced[j]);
        }
        return reduced;
    }

    private record Covariance(double[][] directions, double unit) implements PanelSweep<double[][]> {
        @Override
        public double[][] start() {
            return Dense.zeros(directions.length, directions[0].length);
        }

        @Override
        public void add(double[][] images, Panel panel) {
            double[] weights = panel.columns().stream()
                    .mapToDouble(column -> Math.pow(column.norm() / unit, 2))
                    .toArray();
            if (weights.length > 0) {
                Dense.add(panel.covariance(weights, directions), images);
            }
        }

        @Override
        public void merge(double[][] images, double[][] other) {
            Dense.add(other, images);
        }
    }
}
