package org.sepnmf.core.estimate;

import java.util.List;
import java.util.OptionalInt;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.NoiseStage;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.core.tuning.Tuning;

/** Suggests a rank from the singular values of the scaled matrix. */
public final class RankEstimator {

    private RankEstimator() {}

    /**
     * Looks at ranks up to a limit.
     *
     * @param expectsOutliers whether no column that is unlike any other may count. Among many, none does in any case
     */
    public static RankProfile profile(
            ColumnSource source, Survey survey, Sample sample, int limit, boolean expectsOutliers, Run run) {
        int shorter = Math.min(source.rows(), survey.count());
        int most = Math.min(limit, shorter);
        RankVerdict verdict = new RankSearch(
                        new NoiseStage(source, sample, true, run.options().seed()), shorter, most)
                .completed()
                .verdict(
                        expectsOutliers ? Double.POSITIVE_INFINITY : survey.count() / Tuning.COLUMNS_PER_LEVEL.value());
        HeldColumns held = new HeldColumns(source.rows(), survey.sample(), run.workers());
        int linear = Greedy.successiveProjections(held, most + 1, () -> false).size();
        // Where the columns lie in a subspace as they are, it counts whole, however faint a direction is.
        boolean exact = linear <= most && linear < Math.min(source.rows(), held.size());
        OptionalInt corners = exact ? corners(held, linear) : OptionalInt.empty();
        // Noise has no few corners.
        boolean noise = RankVerdict.mayBeNoise(linear, shorter) && corners.isEmpty();
        if (exact && !noise && !expectsOutliers && linear >= verdict.rank()) {
            verdict = new RankVerdict(linear, RankVerdict.Evidence.EXACT, Double.POSITIVE_INFINITY, linear);
        }
        int rank = exact && linear == verdict.rank() ? corners.orElse(linear) : verdict.rank();
        return new RankProfile(
                RankFits.of(held, survey, Math.max(rank, most), run),
                rank,
                verdict.confidence(),
                rank == verdict.rank() ? verdict.explanation() : rank + " of the columns explain all others exactly.");
    }

    /** The rank that a model's singular values show with some confidence; 0 if they show none. */
    public static int shownBy(NoiseModel model) {
        RankVerdict verdict = RankVerdict.of(model, Math.max(1, model.spectrum().energies().length - 2));
        return verdict.isSharp() || verdict.confidence() != RankProfile.Confidence.LOW ? verdict.rank() : 0;
    }

    /** How many columns explain all others, if that is not far above the linear rank. They need not be independent. */
    private static OptionalInt corners(HeldColumns held, int linear) {
        int limit = linear + linear / 2 + 1;
        int corners = Greedy.extend(List.of(), held, limit).size();
        return corners < limit ? OptionalInt.of(Math.max(linear, corners)) : OptionalInt.empty();
    }
}
