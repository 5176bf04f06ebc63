package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.PanelSweep;
import org.sepnmf.core.sweep.RowSample;
import org.sepnmf.linalg.Cholesky;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;
import org.sepnmf.linalg.Subspace;

/**
 * Carries a noise model from a sample of rows to all of them. One sweep fits each row to the columns' coordinates in the sample:
 * the coefficients give the directions, and what is left the row's noise.
 *
 * @param thin the model of the sampled rows
 * @param sampled those rows
 * @param rows how many the matrix has
 */
public record RowExtension(NoiseModel thin, RowSample sampled, int rows) implements PanelSweep<RowExtension.Sums> {
    /**
     * Weighted sums over the columns y with coordinates c.
     *
     * @param gram Σ c cᵀ
     * @param products Σ c yᵀ
     * @param squares Σ y², by row
     */
    public record Sums(double[][] gram, double[][] products, double[] squares) implements Serializable {}

    /** The model of all rows, with what is usual for a column learnt from those at these ascending indices. */
    public NoiseModel over(ColumnSource source, int[] indices) {
        Frame frame = frame(source.sweep(this));
        List<Levels.Measure> measures = new ArrayList<>();
        source.visit(indices, panel -> {
            List<Packed> sound = panel.columns().stream()
                    .filter(column -> !thin.setsAside(column))
                    .toList();
            measures.addAll(Levels.measures(frame.project(new Panel(rows, sound)), frame.rank()));
        });
        double white = 1 / Math.sqrt(rows - frame.rank());
        return new NoiseModel(
                frame,
                new Levels(measures),
                thin.spectrum(),
                thin.metLone(),
                thin.leastPositive(),
                white + thin.spectrum().varyingShare(frame.rank()));
    }

    private Frame frame(Sums sums) {
        double[][] directions = sums.products;
        double[] left = sums.squares.clone();
        // In orthonormal coordinates the first k rows are the fit to the first k directions, for any k.
        Cholesky.factor(sums.gram);
        for (int k = 0; k < directions.length; k++) {
            for (int earlier = 0; earlier < k; earlier++) {
                Dense.addScaled(-sums.gram[earlier][k], directions[earlier], directions[k]);
            }
            Dense.scale(1 / sums.gram[k][k], directions[k]);
            for (int i = 0; i < rows && k < thin.directions(); i++) {
                left[i] -= directions[k][i] * directions[k][i];
            }
        }
        double[] errors = new double[rows];
        Arrays.setAll(errors, i -> thin.frame().robust() ? Math.sqrt(Math.max(0, left[i])) : 0);
        double[] rowFactors = RowNoise.factorsFor(errors, errors, Math.sqrt(Dense.sum(sums.squares) / rows));
        for (double[] direction : directions) {
            Arrays.setAll(direction, i -> direction[i] * rowFactors[i]);
        }
        double[][] basis = Subspace.orthonormalized(directions);
        return new Frame(
                rowFactors,
                basis,
                Dense.transposed(basis, rows),
                Math.min(thin.rank(), basis.length),
                thin.frame().robust());
    }

    @Override
    public Sums start() {
        int directions = thin.frame().basis().length;
        return new Sums(
                Dense.zeros(directions, directions), Dense.zeros(directions, rows), new double[Dense.padded(rows)]);
    }

    @Override
    public void add(Sums sums, Panel panel) {
        Panel thinned = Panel.of(sampled.block(panel));
        Projected columns = thin.frame().project(thinned);
        double[][] coordinates = new double[panel.size()][];
        double[][] values = new double[panel.size()][];
        for (int j = 0; j < values.length; j++) {
            // Each is brought to noise of length 1.
            double factor = thin.setsAside(panel.get(j)) ? 0 : 1 / (thin.level(columns, j) * columns.lengths()[j]);
            coordinates[j] = columns.coordinates()[j];
            Dense.scale(factor, coordinates[j]);
            values[j] = panel.get(j).whole(rows);
            Dense.scale(factor * (panel.get(j).norm() / thinned.get(j).norm()), values[j]);
            Dense.addProducts(values[j], values[j], sums.squares);
        }
        double[][] byDirection = Dense.transposed(coordinates, sums.gram.length);
        Kernels.best()
                .multiplyAdd(
                        byDirection, coordinates, sums.gram, sums.gram, byDirection.length, 0, sums.gram[0].length);
        Kernels.best()
                .multiplyAdd(
                        byDirection, values, sums.products, sums.products, byDirection.length, 0, sums.squares.length);
    }

    @Override
    public void merge(Sums sums, Sums other) {
        Dense.add(other.gram, sums.gram);
        Dense.add(other.products, sums.products);
        Dense.addScaled(1, other.squares, sums.squares);
    }
}
