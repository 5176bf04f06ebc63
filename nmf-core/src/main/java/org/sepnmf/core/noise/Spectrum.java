package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.Arrays;
import org.sepnmf.core.tuning.Tuning;

/**
 * The leading squared singular values of the scaled matrix, and what they say of its noise.
 *
 * @param energies the largest first
 * @param total the sum of all of them, listed or not
 * @param rows the rows that are not zero
 * @param columns the effective number of columns
 */
public record Spectrum(double[] energies, double total, int rows, double columns) implements Serializable {
    /** An energy this small, beside the total, is rounding error. */
    private static final double NEGLIGIBLE = 1e-13;

    /** Energy k, from 0; 0 if it is rounding error or was not found. */
    public double energy(int k) {
        return k < energies.length && energies[k] > NEGLIGIBLE * total ? energies[k] : 0;
    }

    /** The sum of the energies from k on. */
    public double energyFrom(int k) {
        double left = total - Arrays.stream(energies).limit(k).sum();
        return left > NEGLIGIBLE * total ? left : 0;
    }

    /** Whether all that lies past the first k directions is too faint to count even as noise. */
    public boolean isQuietFrom(int k) {
        return energyFrom(k) <= Projected.QUIETEST * Projected.QUIETEST * total;
    }

    /** How many directions exceed what white noise would reach, if it held the energy after them (Marchenko–Pastur). */
    public int aboveNoise() {
        int count = 0;
        while (count + 1 < Math.min(rows, columns)
                && !isQuietFrom(count)
                && energy(count) > (1 + Tuning.ABOVE_NOISE.value()) * whiteReach(count)) {
            count++;
        }
        return count;
    }

    private double whiteReach(int k) {
        double variance = energyFrom(k + 1) / ((rows - k - 1) * (columns - k - 1));
        return variance * Math.pow(Math.sqrt(rows - k) + Math.sqrt(columns - k), 2);
    }

    /**
     * The share of each of the first directions that is not noise, if the next is noise. Many columns average it out of a
     * direction, but among few a faint direction is mostly noise, spread over all rows.
     */
    double[] signalShares(int directions) {
        double spread = energy(directions) * rows / (rows + columns);
        double[] shares = new double[directions];
        Arrays.setAll(shares, k -> energy(k) > 0 ? 1 - spread / energy(k) : 1);
        return shares;
    }

    /** The deviation in any one direction of white noise whose residual against a subspace of this rank has length 1. */
    public double whiteShare(int rank) {
        return 1 / Math.sqrt(Math.max(1, rows - rank));
    }

    /** What the residual's strongest direction has beyond that: a sign that the materials themselves vary. */
    public double varyingShare(int rank) {
        double rest = energyFrom(rank);
        double white = (1 + Math.sqrt(rows / columns)) * whiteShare(rank);
        return isQuietFrom(rank) ? 0 : Math.max(0, Math.sqrt(energy(rank) / rest) - white);
    }
}
