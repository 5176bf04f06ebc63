package org.sepnmf.core.noise;

import java.util.Arrays;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Dense;

/**
 * Finds the noise model of a matrix. Directions that many columns share come first. Where they are fewer than the rank, rare
 * columns get more say, and last those that are unlike any other.
 *
 * @param source all columns
 * @param sample a sample of them
 * @param setsAside whether columns with no positive part to speak of are set aside
 * @param run the seed and the stop signal
 */
public record NoiseStage(ColumnSource source, Sample sample, boolean setsAside, Run run) {
    private static final int MOST_RARE = 200;

    /** Three of the four deviations that make a column wild: to look at a column in vain costs nothing. */
    private static final double RARE = 0.75;

    /** The model for a rank that is known, with at least this many directions. */
    public NoiseModel forRank(int rank, int directions) {
        NoiseFit.Request request = request(rank, directions);
        Sample sound = sound(request);
        NoiseModel model = fit(sound, 0, false, request);
        if (model.metLone() && Dense.sum(sound.counts()) < Tuning.COLUMNS_PER_LEVEL.value() * rank) {
            // Among few columns a pure one may well be unlike any other. The rank that was given decides.
            NoiseModel trusting = fit(sound, 0, true, request);
            return stepAt(trusting.spectrum(), rank) > stepAt(model.spectrum(), rank) ? trusting : model;
        }
        if (sample.complete() && showsRank(model, rank)) {
            return model;
        }
        Panel rare = rare(model);
        Sample whole = sound.with(rare);
        if (rare.size() > 0 && !sample.complete()) {
            model = fit(whole, 0, false, request);
        }
        if (showsRank(model, rank)) {
            return model;
        }
        NoiseModel bold = rare.size() > 0 ? fit(whole, rare.size(), false, request) : model;
        NoiseModel best = bold.spectrum().aboveNoise() > model.spectrum().aboveNoise() ? bold : model;
        // Boosted noise can make a faint direction too, which must not keep a lone column out.
        boolean settled = showsRank(best, rank) && endsClearly(best.spectrum());
        if (!settled && model.metLone() && endsClearly(model.spectrum())) {
            NoiseModel trusting = fit(whole, 0, true, request);
            // If they just make up the rank, they are pure columns that happen to be in no mixture.
            return trusting.spectrum().aboveNoise() == rank ? trusting : best;
        }
        return best;
    }

    /** A model of the sample alone, for a rank that is only a guess. */
    public NoiseModel forGuess(int rank, int directions, boolean trustsLone) {
        NoiseFit.Request request = request(rank, directions);
        return fit(sound(request), 0, trustsLone, request);
    }

    /** The same stage with the rare columns that this model finds in its sample, which would otherwise miss them. */
    public NoiseStage completedBy(NoiseModel model) {
        return new NoiseStage(source, sample.with(rare(model)), setsAside, run);
    }

    private NoiseFit.Request request(int rank, int directions) {
        double least = Tuning.LEAST_POSITIVE_SHARE.value();
        boolean enough = setsAside
                && sample.where(column -> column.positiveShare() >= least).size() >= rank;
        return new NoiseFit.Request(
                rank, directions, enough ? least : 0, run.options().seed());
    }

    private Sample sound(NoiseFit.Request request) {
        return sample.where(column -> column.positiveShare() >= request.leastPositive());
    }

    private Panel rare(NoiseModel model) {
        return source.gather(Screening.ascending(
                sample.sweepAll(source, new Screening(model, RARE, MOST_RARE)).far()));
    }

    private NoiseModel fit(Sample columns, int boostedAtEnd, boolean trustsLone, NoiseFit.Request request) {
        double[] emphasis = new double[columns.size()];
        Arrays.setAll(emphasis, j -> j < emphasis.length - boostedAtEnd ? 1 : Tuning.RARE_BOOST.value());
        return new NoiseFit(columns, emphasis, trustsLone, request).run(run::shouldStop);
    }

    private static double stepAt(Spectrum spectrum, int rank) {
        return spectrum.energy(rank - 1) / Math.max(Double.MIN_NORMAL, spectrum.energy(rank));
    }

    private static boolean showsRank(NoiseModel model, int rank) {
        return model.spectrum().aboveNoise() >= rank;
    }

    /** Directions that fade into the noise suggest fainter components, and not lone ones. */
    private static boolean endsClearly(Spectrum spectrum) {
        int shown = spectrum.aboveNoise();
        return shown == 0 || spectrum.energy(shown - 1) > Tuning.CLEAR_FACTOR.value() * spectrum.energy(shown);
    }
}
