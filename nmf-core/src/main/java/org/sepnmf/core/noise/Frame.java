package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Dense;

/**
 * Row scales, and the leading directions of the matrix under them.
 *
 * @param rowFactors one over each row's scale, padded
 * @param basis orthonormal padded rows, the strongest first
 * @param transposed the same as columns
 * @param rank how many of them hold the signal
 * @param robust whether there are rows to spare, so that a spike or a noisy row can be told from the signal
 */
public record Frame(double[] rowFactors, double[][] basis, double[][] transposed, int rank, boolean robust)
        implements Serializable {
    public int rows() {
        return transposed.length;
    }

    /** Scales the rows of some columns, and finds their coordinates. */
    Projected projectWithSpikes(Panel raw) {
        Panel scaled = raw.timesRows(rowFactors);
        return Projected.of(scaled, scaled, scaled.times(transposed), new double[raw.size()]);
    }

    /** Scales the rows of some columns, takes their spikes out, and finds their coordinates. */
    public Projected project(Panel raw) {
        Panel scaled = raw.timesRows(rowFactors);
        double[][] coordinates = scaled.times(transposed);
        List<Packed> cleaned = new ArrayList<>(scaled.columns());
        double[] spikes = new double[raw.size()];
        // Where most entries are zero, the median residual says nothing of the others.
        int[] dense = robust ? scaled.densePlaces() : new int[0];
        Spikes finder = new Spikes(Arrays.copyOf(basis, rank), transposed);
        double[][] residuals = Projected.residuals(scaled, dense, coordinates, Arrays.copyOf(basis, rank));
        for (int k = 0; k < dense.length; k++) {
            Checkpoint.pass();
            int j = dense[k];
            double[] values = scaled.get(j).values();
            finder.removedFrom(values, residuals[k]).ifPresent(clean -> {
                cleaned.set(j, scaled.get(j).withValues(clean));
                coordinates[j] = Dense.multiply(new double[][] {clean}, transposed)[0];
                spikes[j] = Dense.distance(values, clean) / Dense.norm(clean, 2);
            });
        }
        return Projected.of(scaled, new Panel(raw.rows(), cleaned), coordinates, spikes);
    }

    /** How many rows make the signal of one of the first directions by themselves, where there are rows to spare. */
    public int loneRows(int directions, Spectrum spectrum) {
        if (rows() < Tuning.DIRECTIONS.value() * directions) {
            return 0;
        }
        double[] signal = spectrum.signalShares(directions);
        return (int) Arrays.stream(transposed)
                .filter(row -> IntStream.range(0, directions)
                                .mapToDouble(k -> row[k] * row[k] / signal[k])
                                .sum()
                        > 1 - Tuning.LONE_SHARE.value())
                .count();
    }

    /** A padded vector of the scaled matrix, in the rows' own units. */
    public double[] unscaled(double[] vector) {
        double[] values = new double[vector.length];
        for (int i = 0; i < rows(); i++) {
            values[i] = vector[i] / rowFactors[i];
        }
        return values;
    }
}
