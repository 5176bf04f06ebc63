package org.sepnmf.core.estimate;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sepnmf.api.RankProfile.Confidence;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Spectrum;
import org.sepnmf.core.tuning.Tuning;

/**
 * The rank that a spectrum shows, by the first rule that applies.
 *
 * @param rank at least 1
 * @param evidence the rule
 * @param drop singular value r over the next
 * @param steepest the rank with the most telling drop, which the last rule takes
 */
record RankVerdict(int rank, Evidence evidence, double drop, int steepest) {
    /** The singular values after a drop that must be level for it to be the edge of the noise. */
    static final int LEVEL_RUN = 5;

    /** The rules, the surest first. */
    enum Evidence {
        /** Nothing lies outside the subspace. */
        EXACT,
        /** White noise follows it. */
        EDGE,
        /** The singular values fade, as where materials vary. */
        FADING
    }

    /** A direction that is one row alone is spikes that the model has not got out, and does not count. */
    static RankVerdict of(NoiseModel model, int most) {
        RankVerdict verdict = of(model.spectrum(), most);
        int ofSpikes = verdict.isSharp() ? model.frame().loneRows(verdict.rank, model.spectrum()) : 0;
        int rank = Math.max(1, verdict.rank - ofSpikes);
        // Faint spikes come last, and then the drop that counts is the one before them.
        return new RankVerdict(
                rank, verdict.evidence, Math.max(verdict.drop, drop(model.spectrum(), rank)), verdict.steepest);
    }

    static RankVerdict of(Spectrum spectrum, int most) {
        int shorter = (int) Math.min(spectrum.rows(), Math.round(spectrum.columns()));
        int steepest = steepest(spectrum, shorter, most);
        for (int rank = 1; rank <= most && rank < shorter && !mayBeNoise(rank, shorter); rank++) {
            if (spectrum.isQuietFrom(rank)
                    && spectrum.energy(rank - 1)
                            > Math.pow(Tuning.CLEAR_FACTOR.value(), 2) * spectrum.energyFrom(rank)) {
                return new RankVerdict(rank, Evidence.EXACT, Double.POSITIVE_INFINITY, steepest);
            }
        }
        int shown = spectrum.aboveNoise();
        int run = Math.min(LEVEL_RUN, Math.min(shorter, spectrum.energies().length) - shown - 1);
        if (shown >= 1 && shown <= most && run >= 1) {
            double fall = Math.sqrt(spectrum.energy(shown) / spectrum.energy(shown + run));
            if (drop(spectrum, shown) > Math.pow(fall, Tuning.CLEAR_FACTOR.value())) {
                return new RankVerdict(shown, Evidence.EDGE, drop(spectrum, shown), steepest);
            }
        }
        return new RankVerdict(steepest, Evidence.FADING, drop(spectrum, steepest), steepest);
    }

    /** Noise lies in a subspace too, where rows are zero or follow from others: one with most of the dimensions. */
    static boolean mayBeNoise(int dimensions, int shorter) {
        return dimensions > Tuning.FIRST_RANK.value() && 2 * dimensions >= shorter;
    }

    private static int steepest(Spectrum spectrum, int shorter, int most) {
        // The last singular values of a nearly square matrix fall away even if it is all noise.
        int usable = Math.max(spectrum.rows(), spectrum.columns()) >= 2 * shorter ? shorter - 1 : shorter * 3 / 4;
        return IntStream.rangeClosed(2, Math.min(most, usable))
                .boxed()
                .max(Comparator.comparingDouble(k ->
                        Math.log(Math.min(k, Tuning.FIRST_RANK.value()) - Tuning.EARLY_DROPS.value())
                                * Math.log(drop(spectrum, k))))
                .orElse(Math.min(most, Math.min(2, shorter)));
    }

    private static double drop(Spectrum spectrum, int rank) {
        return spectrum.energy(rank) > 0 ? Math.sqrt(spectrum.energy(rank - 1) / spectrum.energy(rank)) : 1;
    }

    boolean isSharp() {
        return evidence != Evidence.FADING;
    }

    Confidence confidence() {
        double clear = Tuning.CLEAR_FACTOR.value();
        if (drop >= clear && isSharp()) {
            return Confidence.HIGH;
        }
        return drop * drop >= clear ? Confidence.MEDIUM : Confidence.LOW;
    }

    String explanation() {
        String step = String.format(
                Locale.ROOT, "With the noise made even, singular value %d is %.3g times the next", rank, drop);
        return switch (evidence) {
            case EXACT -> "The columns lie in " + rank + " dimensions, with next to no noise.";
            case EDGE -> step + ", and those after it are level, as noise is.";
            case FADING ->
                step
                        + (confidence() == Confidence.LOW
                                ? ", but they fall smoothly and no rank stands out. Choose the rank by what you know of the data."
                                : "; fainter components may follow.");
        };
    }
}
