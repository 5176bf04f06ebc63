package org.sepnmf.core.noise;

import java.util.Arrays;
import org.sepnmf.core.noise.NoiseFit.Trust;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Dense;

/**
 * Finds the noise model of a matrix. Directions that many columns share come first. Where they are fewer than the rank, rare
 * columns get more say, then those that are unlike any other, and last single rows.
 *
 * @param source all columns
 * @param sample a sample of them
 * @param setsAside whether columns with no positive part to speak of are set aside
 * @param seed of the first directions
 */
public record NoiseStage(ColumnSource source, Sample sample, boolean setsAside, long seed) {

    /** The cosine of columns that are copies of one, but for a little noise. */
    private static final double SAME = 0.999;

    /** The model for a rank that is known, with at least this many directions. */
    public NoiseModel forRank(int rank, int directions) {
        NoiseFit.Request request = request(rank, directions);
        Sample sound = sound(request);
        NoiseModel robust = robust(sound, request);
        double clear = Tuning.CLEAR_FACTOR.value();
        boolean scalesRows =
                Arrays.stream(robust.frame().rowFactors()).anyMatch(factor -> factor > 0 && factor < 1 / clear);
        // A row that is scaled down to the noise leaves at most faint directions, and the last is noise.
        double[] energies = robust.spectrum().energies();
        if (scalesRows
                && robust.spectrum().aboveNoise() < energies.length
                && robust.spectrum().energy(rank) <= clear * clear * Math.max(0, energies[energies.length - 1])) {
            NoiseModel plain = fit(sound, 0, Trust.EVERYTHING, request);
            // If they just make up the rank, the rows that were taken for noise are narrow lines of the components.
            return plain.spectrum().aboveNoise() == rank
                            && stepAt(plain.spectrum(), rank) > clear * stepAt(robust.spectrum(), rank)
                    ? plain
                    : robust;
        }
        return robust;
    }

    private NoiseModel robust(Sample sound, NoiseFit.Request request) {
        int rank = request.rank();
        NoiseModel model = fit(sound, 0, Trust.SHARED, request);
        if (model.metLone() && Dense.sum(sound.counts()) < Tuning.COLUMNS_PER_LEVEL.value() * rank) {
            // Among few columns a pure one may well be unlike any other. The rank that was given decides.
            NoiseModel trusting = fit(sound, 0, Trust.LONE_COLUMNS, request);
            return stepAt(trusting.spectrum(), rank) > stepAt(model.spectrum(), rank) ? trusting : model;
        }
        if (sample.complete() && showsRank(model, rank)) {
            return model;
        }
        Panel rare = rare(model);
        Sample whole = sound.with(rare);
        if (rare.size() > 0 && !sample.complete()) {
            model = fit(whole, 0, Trust.SHARED, request);
        }
        if (showsRank(model, rank)) {
            return model;
        }
        NoiseModel bold = rare.size() > 0 ? fit(whole, rare.size(), Trust.SHARED, request) : model;
        NoiseModel best = bold.spectrum().aboveNoise() > model.spectrum().aboveNoise() ? bold : model;
        // Boosted noise can make a faint direction too, which must not keep a lone column out.
        boolean settled = showsRank(best, rank) && endsClearly(best.spectrum());
        if (!settled && model.metLone() && endsClearly(model.spectrum())) {
            NoiseModel trusting = fit(whole, 0, Trust.LONE_COLUMNS, request);
            // If they just make up the rank, they are pure columns that happen to be in no mixture.
            return trusting.spectrum().aboveNoise() == rank ? trusting : best;
        }
        return best;
    }

    /** A model of the sample alone, for a rank that is only a guess. */
    public NoiseModel forGuess(int rank, int directions, boolean trustsLone) {
        NoiseFit.Request request = request(rank, directions);
        return fit(sound(request), 0, trustsLone ? Trust.LONE_COLUMNS : Trust.SHARED, request);
    }

    /** The same stage with the rare columns that this model finds in its sample, which would otherwise miss them. */
    public NoiseStage completedBy(NoiseModel model) {
        return new NoiseStage(source, sample.with(rare(model)), setsAside, seed);
    }

    private NoiseFit.Request request(int rank, int directions) {
        double least = Tuning.LEAST_POSITIVE_SHARE.value();
        Sample negative = sample.where(column -> column.positiveShare() < least);
        boolean exceptional =
                2 * Dense.sum(negative.counts()) <= Dense.sum(sample.counts()) || areAlike(negative.panel());
        boolean enough = setsAside && exceptional && sample.size() - negative.size() >= rank;
        return new NoiseFit.Request(rank, directions, enough ? least : 0, seed);
    }

    /** A fill value may cover most of a scene. Columns that are mostly negative in many ways are the data itself. */
    private static boolean areAlike(Panel panel) {
        double[] sum = new double[Dense.padded(panel.rows())];
        panel.columns().forEach(column -> Dense.addScaled(1, Dense.direction(column.whole(panel.rows())), sum));
        return Dense.norm(sum, 2) > SAME * panel.size();
    }

    private Sample sound(NoiseFit.Request request) {
        return sample.where(column -> column.positiveShare() >= request.leastPositive());
    }

    private Panel rare(NoiseModel model) {
        return source.gather(Screening.ascending(sample.sweepAll(source, new RareColumns(model))));
    }

    private NoiseModel fit(Sample columns, int boostedAtEnd, Trust trust, NoiseFit.Request request) {
        double[] emphasis = new double[columns.size()];
        Arrays.setAll(emphasis, j -> j < emphasis.length - boostedAtEnd ? 1 : Tuning.RARE_BOOST.value());
        return new NoiseFit(columns, emphasis, trust, request).run();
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
