package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Dense;

/**
 * Row scales, and the leading principal axes of the matrix under them.
 *
 * @param rowFactors one over each row's noise scale, padded
 * @param basis orthonormal padded rows, the strongest first
 * @param transposed the same as columns
 * @param rank how many of them hold the signal
 * @param robust whether there are rows to spare, so that a spike or a noisy row can be told from the signal
 */
public record Frame(
        double[] rowFactors, double[][] basis, double[][] transposed, int rank, boolean robust, Tuning tuning)
        implements Serializable {
    public int rows() {
        return transposed.length;
    }

    /** Scales the rows of some columns, and finds their coordinates. */
    Projected projectWithSpikes(Panel raw) {
        Panel scaled = raw.timesRows(rowFactors);
        return Projected.of(scaled, scaled, scaled.times(transposed), new double[raw.size()], tuning.noiseFloor);
    }

    /** Scales the rows of some columns, takes their spikes out, and finds their coordinates. */
    public Projected project(Panel raw) {
        Panel scaled = raw.timesRows(rowFactors);
        double[][] coordinates = scaled.times(transposed);
        List<Column> cleaned = new ArrayList<>(scaled.columns());
        double[] spikes = new double[raw.size()];
        // Where most entries are zero, the median residual says nothing of the others.
        int[] dense = robust ? scaled.densePlaces() : new int[0];
        Spikes finder = new Spikes(Arrays.copyOf(basis, rank), transposed, tuning);
        double[][] residuals = Projected.residuals(scaled, dense, coordinates, Arrays.copyOf(basis, rank));
        for (int k = 0; k < dense.length; k++) {
            Checkpoint.pass();
            int j = dense[k];
            double[] values = scaled.get(j).values();
            finder.removedFrom(values, residuals[k]).ifPresent(clean -> {
                cleaned.set(j, scaled.get(j).withValues(clean));
                coordinates[j] = Dense.multiply(clean, transposed);
                spikes[j] = Dense.distance(values, clean) / Dense.norm(clean, 2);
            });
        }
        return Projected.of(scaled, new Panel(raw.rows(), cleaned), coordinates, spikes, tuning.noiseFloor);
    }

    /** The same for columns that are not packed. */
    public Projected project(List<Column> raw) {
        return project(Panel.of(rows(), raw));
    }

    /** Padded vectors with their rows scaled, in the rows' own units. */
    public double[][] unscaled(double[]... vectors) {
        double[][] values = Dense.zeros(vectors.length, rows());
        for (int k = 0; k < values.length; k++) {
            for (int i = 0; i < rows(); i++) {
                values[k][i] = vectors[k][i] / rowFactors[i];
            }
        }
        return values;
    }
}
