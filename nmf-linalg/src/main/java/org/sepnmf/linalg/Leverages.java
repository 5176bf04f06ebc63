package org.sepnmf.linalg;

import java.util.Arrays;

/**
 * How far each row y of a tall matrix lies outside what some of its rows B span: y (BᵀB)⁻¹ yᵀ. Any one column may be left
 * out, so that a row does not count for a single entry.
 */
public final class Leverages {
    /** What is left of a column below this share is rounding. */
    private static final double ROUNDING = 1e-9;

    private Leverages() {}

    /**
     * The padded leverages.
     *
     * @param columns the padded columns, which are overwritten
     * @param spanning the rows of B
     */
    public static double[] of(double[][] columns, int[] spanning) {
        double[][] within = new double[columns.length][];
        // Each whitened column in terms of the first ones.
        double[][] mixes = Dense.zeros(columns.length, columns.length);
        double[] leverages = new double[columns[0].length];
        // Gram-Schmidt in the spanning rows, with the same steps in all rows.
        for (int k = 0; k < columns.length; k++) {
            double[] column = columns[k];
            mixes[k][k] = 1;
            double floor = ROUNDING * Dense.norm(column, 2) + Double.MIN_NORMAL;
            within[k] = Arrays.copyOf(
                    Arrays.stream(spanning).mapToDouble(i -> column[i]).toArray(), Dense.padded(spanning.length));
            for (int earlier = 0; earlier < k; earlier++) {
                double along = Dense.dot(within[earlier], within[k]);
                Dense.addScaled(-along, within[earlier], within[k]);
                Dense.addScaled(-along, columns[earlier], column);
                Dense.addScaled(-along, mixes[earlier], mixes[k]);
            }
            double factor = 1 / (Dense.norm(within[k], 2) + floor);
            Dense.scale(factor, within[k]);
            Dense.scale(factor, column);
            Dense.scale(factor, mixes[k]);
            Dense.addProducts(column, column, leverages);
        }
        Dense.addScaled(-1, mostOfOne(columns, Dense.transposed(mixes, columns.length)), leverages);
        return leverages;
    }

    /** The most of each row's leverage that a change to one column would remove. Such a change moves it along a direction. */
    private static double[] mostOfOne(double[][] whitened, double[][] directions) {
        double[] most = new double[whitened[0].length];
        double[] along = new double[most.length];
        for (int j = 0; j < whitened.length; j++) {
            double length = Dense.norm(directions[j], 2);
            Arrays.fill(along, 0);
            for (int k = j; k < whitened.length; k++) {
                Dense.addScaled(directions[j][k] / length, whitened[k], along);
            }
            for (int i = 0; i < most.length; i++) {
                most[i] = Math.max(most[i], along[i] * along[i]);
            }
        }
        return most;
    }
}
