package org.sepnmf.core.noise;

import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;

/**
 * Columns in a {@link Frame}. All that describes a column is relative to its length, so no scale can overflow.
 *
 * @param scaled the columns with their rows scaled
 * @param cleaned the same without their spikes
 * @param coordinates of the cleaned values
 * @param lengths the ℓ2 norms of their values
 * @param logSizes the logarithms of their true lengths
 * @param spikes the ℓ2 norm of what was taken out of each, over its length
 * @param floor the least residual, over the length
 */
public record Projected(
        Panel scaled,
        Panel cleaned,
        double[][] coordinates,
        double[] lengths,
        double[] logSizes,
        double[] spikes,
        double floor) {
    /** Rounding alone puts a column this far from a subspace. */
    public static final double ROUNDING = 1e-7;

    static Projected of(Panel scaled, Panel cleaned, double[][] coordinates, double[] spikes, double floor) {
        double[] lengths = new double[cleaned.size()];
        double[] logSizes = new double[lengths.length];
        for (int j = 0; j < lengths.length; j++) {
            lengths[j] = Dense.norm(cleaned.get(j).values(), 2);
            logSizes[j] = Math.log(cleaned.get(j).norm()) + Math.log(lengths[j]);
        }
        return new Projected(scaled, cleaned, coordinates, lengths, logSizes, spikes, floor);
    }

    /** What is left of the dense columns at these places, once their coordinates times the axes are taken off. */
    static double[][] residuals(Panel panel, int[] places, double[][] coordinates, double[][] axes) {

        double[][] negated = Dense.scaled(-1, Dense.rowsAt(coordinates, places));
        double[][] residuals = Dense.multiply(negated, axes);
        Dense.add(panel.valuesAt(places), residuals);
        return residuals;
    }

    public int size() {
        return lengths.length;
    }

    public int index(int j) {
        return cleaned.get(j).index();
    }

    public double logSize(int j) {
        return logSizes[j];
    }

    /** The share of column j's length that lies in the first axes. */
    public double within(int j, int axes) {
        double square = 0;
        for (int k = 0; k < axes; k++) {
            square += coordinates[j][k] * coordinates[j][k];
        }
        return Math.sqrt(square) / lengths[j];
    }

    /** The share that lies outside them. */
    public double beyond(int j, int axes) {
        double within = within(j, axes);
        return Math.sqrt(Math.max(0, 1 - within * within) + floor * floor);
    }
}
