package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.Arrays;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Order;

/** What is usual for a column, and what is not. */
public final class Levels implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A normal distribution has this share below one deviation over its median. */
    private static final double ONE_DEVIATION = 0.84;

    /** Residuals at the level of rounding are all the same, which shows no spread. */
    private static final double LEAST_SPREAD = 1.01;

    private static final double UPPER_QUARTILE = 0.75;

    private final LevelCurve curve;
    private final double wild;
    private final long wildCount;
    private final double usualSpike;
    private final double usualDeficit;

    /** Learns them from a sample's residuals against the first directions. */
    Levels(Projected sample, int rank) {
        double[] sizes = new double[sample.size()];
        double[] residuals = new double[sample.size()];
        Arrays.setAll(sizes, sample::logSize);
        Arrays.setAll(residuals, j -> sample.beyond(j, rank));
        curve = LevelCurve.of(sizes, residuals);
        Arrays.setAll(residuals, j -> residuals[j] / curve.at(sizes[j]));
        wild = Math.pow(Math.max(LEAST_SPREAD, Order.quantile(residuals, ONE_DEVIATION)), Tuning.SIGNIFICANCE.value());
        wildCount = Arrays.stream(residuals)
                .filter(ratio -> ratio > Tuning.CLEAR_FACTOR.value() * wild)
                .count();
        usualSpike = Tuning.CLEAR_FACTOR.value() * Order.quantile(sample.spikes(), UPPER_QUARTILE);
        usualDeficit = 2
                * Order.quantile(
                        sample.cleaned().columns().stream()
                                .mapToDouble(column -> 1 - column.positiveShare())
                                .toArray(),
                        0.5);
    }

    /** The usual residual of a column of that size, over its length. */
    public double usual(Projected columns, int j) {
        return curve.at(columns.logSize(j));
    }

    /** The factor over the usual residual that chance does not reach. */
    public double wild() {
        return wild;
    }

    /** How many columns of the sample lie clearly beyond it. */
    public long wildCount() {
        return wildCount;
    }

    /** Spikes up to this share of a column are the data's ordinary noise; 0 unless a quarter of the columns have any. */
    public double usualSpike() {
        return usualSpike;
    }

    /**
     * How far column j falls short of having a clear positive part, from 0 to 1. No nonnegative signal explains that, so it
     * is noise, but for what the median column shows: signed data has none.
     */
    public double deficit(Projected columns, int j) {
        return Math.max(
                0, 1 - Tuning.CLEAR_FACTOR.value() * columns.cleaned().get(j).positiveShare() - usualDeficit);
    }
}
