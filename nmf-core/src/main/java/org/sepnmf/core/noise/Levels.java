package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /**
     * What one column shows, as shares of its length.
     *
     * @param logSize the logarithm of that length
     * @param residual against the signal
     * @param spike what was taken out
     * @param negative the share of its ℓ1 norm in negative entries
     */
    record Measure(double logSize, double residual, double spike, double negative) {}

    /** Measures columns against the first directions. */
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
    Levels(List<Measure> sample) {
        double[] sizes = sample.stream().mapToDouble(Measure::logSize).toArray();
        double[] residuals = sample.stream().mapToDouble(Measure::residual).toArray();
        curve = LevelCurve.of(sizes, residuals);
        Arrays.setAll(residuals, j -> residuals[j] / curve.at(sizes[j]));
        wild = Math.pow(Math.max(LEAST_SPREAD, Order.quantile(residuals, ONE_DEVIATION)), Tuning.SIGNIFICANCE.value());
        wildCount = Arrays.stream(residuals)
                .filter(ratio -> ratio > Tuning.CLEAR_FACTOR.value() * wild)
                .count();
        usualSpike = Tuning.CLEAR_FACTOR.value()
                * Order.quantile(sample.stream().mapToDouble(Measure::spike).toArray(), UPPER_QUARTILE);
        usualDeficit = 2
                * Order.quantile(sample.stream().mapToDouble(Measure::negative).toArray(), 0.5);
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
