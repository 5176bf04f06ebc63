package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.RowSample;
import org.sepnmf.linalg.Cholesky;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;
import org.sepnmf.linalg.Subspace;

/**
 * Carries a noise model from a sample of rows to all of them. One sweep fits each row to the columns' coordinates in the sample:
 * the coefficients give the axes, and what is left the row's noise.
 *
 * @param thin the model of the sampled rows
 * @param sampled those rows
 * @param rows how many the matrix has
 */
record RowExtension(NoiseModel thin, RowSample sampled, int rows) implements Serializable {

    /** The model of all rows, with what is usual for a column learnt from those at these ascending indices. */
    NoiseModel over(ColumnSource source, int[] indices) {
        int count = thin.frame().basis().length;
        double[][][] sums = source.totals(
                () -> new double[][][] {Dense.zeros(count, count), Dense.zeros(count, rows), Dense.zeros(1, rows)},
                (to, panel) -> add(panel, to[0], to[1], to[2][0]));
        Frame frame = frame(sums[0], sums[1], sums[2][0]);
        List<Levels.Measure> measures = new ArrayList<>();
        source.visit(indices, panel -> {
            Panel sound = panel.where(column -> !thin.setsAside(column));
            measures.addAll(Levels.measures(frame.project(sound), frame.rank()));
        });
        return thin.in(frame, measures, 1 / Math.sqrt(rows - frame.rank()));
    }

    private Frame frame(double[][] gram, double[][] axes, double[] squares) {
        boolean robust = thin.frame().robust();
        double[] left = squares.clone();
        // In orthonormal coordinates the first k rows are the fit to the first k axes, for any k.
        Cholesky.factor(gram);
        for (int k = 0; k < axes.length; k++) {
            for (int earlier = 0; earlier < k; earlier++) {
                Dense.addScaled(-gram[earlier][k], axes[earlier], axes[k]);
            }
            Dense.scale(1 / gram[k][k], axes[k]);
            for (int i = 0; i < rows && k < thin.keptAxes(); i++) {
                left[i] -= axes[k][i] * axes[k][i];
            }
        }
        double[] errors = new double[rows];
        Arrays.setAll(errors, i -> robust ? Math.sqrt(Math.max(0, left[i])) : 0);
        double[] sizes = new double[rows];
        Arrays.setAll(sizes, i -> robust ? Math.sqrt(squares[i]) : 1);
        double[] rowFactors = RowNoise.factorsFor(new RowNoise.Errors(errors, errors), errors, sizes, thin.tuning());
        double[][] basis = Subspace.orthonormalized(Dense.weighted(axes, rowFactors));
        int rank = Math.min(thin.rank(), basis.length);
        return new Frame(rowFactors, basis, Dense.transposed(basis, rows), rank, robust, thin.tuning());
    }

    /** Adds to the weighted sums Σ c cᵀ, Σ c yᵀ and Σ y², over the columns y with coordinates c. */
    private void add(Panel panel, double[][] gram, double[][] products, double[] squares) {
        Panel thinned = sampled.block(panel).panel();
        Projected columns = thin.frame().project(thinned);
        double[][] coordinates = new double[panel.size()][];
        double[][] values = new double[panel.size()][];
        for (int j = 0; j < values.length; j++) {
            // Each is brought to noise of length 1.
            double factor = thin.setsAside(panel.get(j)) ? 0 : 1 / (thin.level(columns, j) * columns.lengths()[j]);
            coordinates[j] = columns.coordinates()[j];
            Dense.scale(factor, coordinates[j]);
            values[j] = panel.get(j)
                    .times(factor * (panel.get(j).norm() / thinned.get(j).norm()));
            Dense.addProducts(values[j], values[j], squares);
        }
        double[][] byAxis = Dense.transposed(coordinates, gram.length);
        Dense.add(Dense.multiply(byAxis, coordinates), gram);
        Kernels.best().multiplyAdd(byAxis, values, products, products, byAxis.length, 0, squares.length);
    }
}
