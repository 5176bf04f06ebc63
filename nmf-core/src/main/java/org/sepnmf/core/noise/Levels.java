package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.linalg.Order;

/** The residual, the spikes and the negative part that are usual for a column. */
public final class Levels implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A normal distribution has this share below one deviation over its median. */
    private static final double ONE_DEVIATION = 0.84;

    /** Residuals at the level of rounding are all the same, which shows no spread. */
    private static final double LEAST_SPREAD = 1.01;

    private static final double UPPER_QUARTILE = 0.75;

    /** The knots of a curve from size to residual, ascending. It covers even, Poisson and proportional noise alike. */
    private final double[] logSizes;
    /** At each, the logarithm of the median residual over the size. */
    private final double[] logLevels;

    private final double outlying;
    private final double clearPositiveShare;
    /** Spikes up to this share of a column are the data's ordinary noise; 0 unless a quarter of the columns have any. */
    final double usualSpike;

    private final double usualDeficit;

    /**
     * What one column shows, as shares of its length.
     *
     * @param logSize the logarithm of that length
     * @param residual against the signal
     * @param spike what was taken out
     * @param negative the share of its ℓ1 norm in negative entries
     */
    record Measure(double logSize, double residual, double spike, double negative) {}

    /** Measures columns against the first axes. */
    static List<Measure> measures(Projected columns, int rank) {
        List<Measure> measures = new ArrayList<>(columns.size());
        for (int j = 0; j < columns.size(); j++) {
            measures.add(new Measure(
                    columns.logSize(j),
                    columns.beyond(j, rank),
                    columns.spikes()[j],
                    1 - columns.cleaned().get(j).positiveShare()));
        }
        return measures;
    }

    /** Learns them from a sample. */
    Levels(List<Measure> sample, Tuning tuning) {
        double[] sizes = sample.stream().mapToDouble(Measure::logSize).toArray();
        double[] residuals = sample.stream().mapToDouble(Measure::residual).toArray();
        int count = sizes.length;
        int knots = Math.max(1, Math.min(tuning.knots, count / tuning.columnsPerKnot));
        int[] order = Order.descending(Arrays.stream(sizes).map(size -> -size).toArray());
        logSizes = new double[knots];
        logLevels = new double[knots];
        for (int k = 0; k < knots; k++) {
            int[] bin = Arrays.copyOfRange(order, count * k / knots, count * (k + 1) / knots);
            logSizes[k] = sizes[bin[bin.length / 2]];
            logLevels[k] = Math.log(Order.quantile(
                    Arrays.stream(bin).mapToDouble(j -> residuals[j]).toArray(), 0.5));
        }
        Arrays.setAll(residuals, j -> residuals[j] / at(sizes[j]));
        outlying = Math.pow(Math.max(LEAST_SPREAD, Order.quantile(residuals, ONE_DEVIATION)), tuning.significance);
        clearPositiveShare = tuning.clearPositiveShare;
        usualSpike = tuning.exceptionalSpike
                * Order.quantile(sample.stream().mapToDouble(Measure::spike).toArray(), UPPER_QUARTILE);
        usualDeficit = 2
                * Order.quantile(sample.stream().mapToDouble(Measure::negative).toArray(), 0.5);
    }

    /** The usual residual of a column of that size, over its length. */
    public double usual(Projected columns, int j) {
        return at(columns.logSize(j));
    }

    /** The usual residual over the size. Past the ends it takes the worse case: even below, and proportional above. */
    private double at(double logSize) {
        int next = 0;
        while (next < logSizes.length && logSizes[next] <= logSize) {
            next++;
        }
        if (next == 0 || next == logSizes.length) {
            double darkness = Math.max(0, logSizes[0] - logSize);
            return Math.min(1, Math.exp(logLevels[Math.max(0, next - 1)] + darkness));
        }
        double share = (logSize - logSizes[next - 1]) / (logSizes[next] - logSizes[next - 1]);
        return Math.min(1, Math.exp(logLevels[next - 1] + share * (logLevels[next] - logLevels[next - 1])));
    }

    /** The factor over the usual residual that chance does not reach. */
    public double outlying() {
        return outlying;
    }

    /** The share of a column's length that is signal, where the usual residual is this share. */
    static double signalShare(double usual) {
        return Math.sqrt(Math.max(1e-4, 1 - usual * usual));
    }

    /**
     * How far column j falls short of having a clear positive part, from 0 to 1. No nonnegative signal explains that, so it
     * is noise, but for what the median column shows: signed data has none.
     */
    public double deficit(Projected columns, int j) {
        return Math.max(0, 1 - columns.cleaned().get(j).positiveShare() / clearPositiveShare - usualDeficit);
    }
}
