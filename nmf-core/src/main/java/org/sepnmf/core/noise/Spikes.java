package org.sepnmf.core.noise;

import java.util.Arrays;
import java.util.Optional;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.linalg.Cholesky;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Sums;

/**
 * Finds the few entries of a column that the signal does not explain, and puts in their place what the others predict.
 *
 * @param signal orthonormal padded rows
 * @param transposed has them as its first columns
 */
record Spikes(double[][] signal, double[][] transposed, Tuning tuning) {

    /** The column without its spikes, if they are most of its residual and the rest of it is mostly signal. */
    Optional<double[]> removedFrom(double[] column, double[] residual) {
        double quietest = tuning.noiseFloor * Dense.norm(column, 1) / rows();
        // Whether the largest magnitude is a spike's takes a count, which spares most columns the search for a median.
        double limit = Dense.norm(residual, Double.POSITIVE_INFINITY) / tuning.spike;
        if (!(limit > quietest && 2 * Sums.countBelow(residual, rows(), limit) > rows())) {
            return Optional.empty();
        }

        double[] left = residual;
        double[] clean = column;
        int[] places = {};
        for (int refit = 0; refit < tuning.spikeRefits; refit++) {
            double usual = medianMagnitude(left);
            // A median is at most twice the mean, so the floor seldom needs a search of its own.
            int[] next = peaks(
                    left, usual >= 2 * quietest ? usual : Math.max(usual, tuning.noiseFloor * medianMagnitude(column)));
            if (Arrays.equals(next, places)) {
                break;
            }
            places = next;
            double[] fit = fitWithout(column, places);
            left = column.clone();
            Dense.addScaled(-1, fit, left);
            clean = column.clone();
            for (int i : places) {
                clean[i] = fit[i];
            }
        }
        double removed = Dense.distance(column, clean);
        for (int i : places) {
            left[i] = 0;
        }
        double rest = Dense.norm(left, 2);
        return removed > rest && 2 * rest < Dense.norm(clean, 2) ? Optional.of(clean) : Optional.empty();
    }

    private int rows() {
        return transposed.length;
    }

    private int[] peaks(double[] residual, double usual) {
        double limit = tuning.spike * usual;
        int[] places = new int[rows()];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            if (Math.abs(residual[i]) > limit) {
                places[count++] = i;
            }
        }
        return Arrays.copyOf(places, count);
    }

    private double medianMagnitude(double[] values) {
        double[] magnitudes = new double[rows()];
        for (int i = 0; i < magnitudes.length; i++) {
            magnitudes[i] = Math.abs(values[i]);
        }
        return Order.quantileInPlace(magnitudes, 0.5);
    }

    /** The least-squares fit to all rows but these. */
    private double[] fitWithout(double[] column, int[] places) {
        int rank = signal.length;
        double[] kept = column.clone();
        double[][] gram = Dense.zeros(rank, rank);
        for (int k = 0; k < rank; k++) {
            gram[k][k] = 1 + 1e-12;
        }
        for (int i : places) {
            kept[i] = 0;
            double[] row = Arrays.copyOf(transposed[i], rank);
            for (int k = 0; k < rank; k++) {
                Dense.addScaled(-row[k], row, gram[k]);
            }
        }
        double[] x = new double[Dense.padded(rank)];
        for (int k = 0; k < rank; k++) {
            x[k] = Dense.dot(signal[k], kept);
        }
        Cholesky.factor(gram);
        Cholesky.forward(gram, x);
        Cholesky.backward(gram, x);
        double[] fit = new double[column.length];
        for (int k = 0; k < rank; k++) {
            Dense.addScaled(x[k], signal[k], fit);
        }
        return fit;
    }
}
