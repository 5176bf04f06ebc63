package org.sepnmf.core.noise;

import java.util.Arrays;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * Measures each row's noise as the error with which the other rows predict it. Its plain residual would not do: a row that
 * is noisy enough becomes a direction, and then has none.
 *
 * @param frame the present scales and directions
 * @param spectrum their energies
 * @param sample columns in that frame
 * @param counts how many columns each stands for
 * @param probing whether to look for spikes that have become a direction
 * @param factors what brings each column's values to noise of length 1
 */
record RowNoise(Frame frame, Spectrum spectrum, Projected sample, double[] counts, boolean probing, double[] factors) {
    /** The deviation of Gaussian noise over its median magnitude, and over its mean one. */
    private static final double PER_MEDIAN = 1.4826;

    private static final double PER_MEAN = 1.2533;

    /**
     * New factors for the rows. One is scaled down to the median row's residual, for noise that is its own: what it shares
     * with others, within this many directions, may be what tells two materials apart. None is scaled up.
     */
    double[] rowFactors(int shared) {
        double[] whole = errors(frame.rank());
        double[] own = shared > frame.rank() ? errors(shared) : whole;
        double size = Math.sqrt(spectrum.total() / spectrum.rows());
        double[] live = Arrays.stream(whole)
                .filter(error -> error > Projected.ROUNDING * size)
                .toArray();
        double median = Math.max(Projected.QUIETEST * size, live.length == 0 ? 0 : Order.quantile(live, 0.5));
        double[] rowFactors = new double[frame.rowFactors().length];
        for (int i = 0; i < whole.length; i++) {
            rowFactors[i] = median / Math.max(median, Math.min(whole[i], own[i]));
        }
        return rowFactors;
    }

    /** For each row, in its own units, the error of predicting it from the others in this many directions. */
    private double[] errors(int directions) {
        // Each direction counts by the share of it that is not noise, so that none fits a row exactly.
        double[] shares = new double[directions];
        double[][] shrunk = Dense.scaled(1, Arrays.copyOf(frame.basis(), directions));
        for (int k = 0; k < directions; k++) {
            shares[k] = spectrum.energy(k) > 0 ? 1 - spectrum.energy(directions) / spectrum.energy(k) : 0;
            Dense.scale(shares[k], shrunk[k]);
        }
        double[] leverages = new double[shrunk[0].length];
        for (int k = 0; k < directions; k++) {
            Dense.addProducts(shrunk[k], frame.basis()[k], leverages);
        }
        double[] ofDense = denseVariances(shrunk);
        double[] ofSparse = sparseVariances(shrunk);
        double[] errors = new double[frame.rows()];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = Math.sqrt(Math.max(0, ofDense[i] + ofSparse[i]))
                    / Math.max(Projected.ROUNDING, 1 - leverages[i])
                    / frame.rowFactors()[i];
        }
        return errors;
    }

    /**
     * From the median deviation, with the spikes left in: a row that has them in most columns is noisy, and one with a few is
     * not. But spikes that have become a direction do not show. So a probe counts the mean without them too, which scales
     * such a row down until they do.
     */
    private double[] denseVariances(double[][] shrunk) {
        int[] dense = sample.scaled().densePlaces();
        double[][] residuals = Projected.residuals(sample.scaled(), dense, sample.coordinates(), shrunk);
        double[] variances = new double[frame.rows()];
        double count = Arrays.stream(dense).mapToDouble(j -> counts[j]).sum();
        double[] row = new double[dense.length];
        for (int i = 0; i < variances.length && count > 0; i++) {
            double mean = 0;
            for (int k = 0; k < dense.length; k++) {
                int j = dense[k];
                row[k] = factors[j] * residuals[k][i];
                double spike = sample.scaled().get(j).values()[i]
                        - sample.cleaned().get(j).values()[i];
                mean += counts[j] / count * Math.abs(row[k] - factors[j] * spike);
            }
            double centre = Order.quantile(row, 0.5);
            Arrays.setAll(row, k -> Math.abs(row[k] - centre));
            variances[i] =
                    count * Math.pow(Math.max(PER_MEDIAN * Order.quantile(row, 0.5), probing ? PER_MEAN * mean : 0), 2);
        }
        return variances;
    }

    /** Σ (y − fit)², multiplied out, so that no zero need be visited. */
    private double[] sparseVariances(double[][] shrunk) {
        Panel panel = sample.cleaned();
        double[][] byRow = Dense.transposed(shrunk, frame.rows());
        double[][] gram = Dense.zeros(shrunk.length, shrunk.length);
        double[] sums = new double[frame.rows()];
        for (int j = 0; j < panel.size(); j++) {
            Packed column = panel.get(j);
            if (column.isSparse()) {
                double weight = counts[j] * factors[j] * factors[j];
                double[] coordinates = Arrays.copyOf(sample.coordinates()[j], gram[0].length);
                for (int e = 0; e < column.places().length; e++) {
                    double value = column.values()[e];
                    sums[column.row(e)] += weight * value * (value - 2 * Dense.dot(byRow[column.row(e)], coordinates));
                }
                for (int k = 0; k < gram.length; k++) {
                    Dense.addScaled(weight * coordinates[k], coordinates, gram[k]);
                }
            }
        }
        double[][] images = Dense.multiply(byRow, gram);
        Arrays.setAll(sums, i -> sums[i] + Dense.dot(byRow[i], images[i]));
        return sums;
    }
}
