package org.sepnmf.core.noise;

import java.util.Arrays;
import java.util.Optional;
import org.sepnmf.linalg.Checkpoint;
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
        Optional<SparseMoments> sparse = SparseMoments.of(sample, counts, factors, shared);
        double[] whole = errors(frame.rank(), sparse);
        double[] own = shared > frame.rank() ? errors(shared, sparse) : whole;
        return factorsFor(whole, own, Math.sqrt(spectrum.total() / spectrum.rows()));
    }

    /** The padded factors for rows with these errors, where a row's values have about this size. */
    static double[] factorsFor(double[] whole, double[] own, double size) {
        double[] live = Arrays.stream(whole)
                .filter(error -> error > Projected.ROUNDING * size)
                .toArray();
        double median = Math.max(Projected.QUIETEST * size, live.length == 0 ? 0 : Order.quantile(live, 0.5));
        double[] rowFactors = new double[Dense.padded(whole.length)];
        for (int i = 0; i < whole.length; i++) {
            rowFactors[i] = median / Math.max(median, Math.min(whole[i], own[i]));
        }
        return rowFactors;
    }

    /** For each row, in its own units, the error of predicting it from the others in this many directions. */
    private double[] errors(int directions, Optional<SparseMoments> sparse) {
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
        double[] ofSparse =
                sparse.map(moments -> moments.squaredResiduals(shrunk)).orElseGet(() -> new double[frame.rows()]);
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
        double count = Arrays.stream(dense).mapToDouble(j -> counts[j]).sum();
        double[] means = new double[frame.rows()];
        for (int k = 0; k < dense.length; k++) {
            int j = dense[k];
            if (probing) {
                addMagnitudes(
                        counts[j] / count * factors[j],
                        residuals[k],
                        sample.scaled().get(j).values(),
                        sample.cleaned().get(j).values(),
                        means);
            }
            Dense.scale(factors[j], residuals[k]);
        }

        double[] variances = new double[frame.rows()];
        for (int i = 0; i < variances.length && count > 0; i++) {
            Checkpoint.pass();
            double deviation = Math.max(PER_MEDIAN * medianDeviation(Dense.column(residuals, i)), PER_MEAN * means[i]);
            variances[i] = count * deviation * deviation;
        }
        return variances;
    }

    private static void addMagnitudes(
            double factor, double[] residual, double[] values, double[] cleaned, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * Math.abs(residual[i] - (values[i] - cleaned[i]));
        }
    }

    private static double medianDeviation(double[] row) {
        double centre = Order.quantileInPlace(row, 0.5);
        for (int k = 0; k < row.length; k++) {
            row[k] = Math.abs(row[k] - centre);
        }
        return Order.quantileInPlace(row, 0.5);
    }
}
