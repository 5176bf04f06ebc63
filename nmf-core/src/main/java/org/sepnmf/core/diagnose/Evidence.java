package org.sepnmf.core.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.noise.Eigenvalues;
import org.sepnmf.core.noise.Frame;
import org.sepnmf.core.noise.NoiseEstimator;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Coreset;
import org.sepnmf.core.select.Refinement;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * What a sample says of the components, whichever method found them.
 *
 * @param uncertainties for each, about its angle to the true component, in radians; NaN with no rows left to show the noise
 * @param separations the angles between them, without their noise, in the data's units or whitened, whichever is wider
 * @param misfits columns that seem to hold a component which is missing, the clearest first; empty if none seems to
 * @param distinct how many of the components the singular values bear out; all, where they cannot tell
 */
public record Evidence(double[] uncertainties, double[][] separations, List<Integer> misfits, int distinct) {
    /** The entries of the sample that the evidence is judged on, unless that leaves too few columns. */
    private static final int POOL_ENTRIES = 1 << 17;

    private static final int LEAST_POOL = 32;

    /**
     * Judges W on a sample of the matrix, with W's own columns and those that fit worst.
     *
     * @param w each column with the index of the column that stands for it
     * @param whitened present if the run has a noise model. Otherwise one is fitted to that sample
     */
    public static Evidence of(Surveyed input, List<Column> w, Fit fit, Optional<Whitened> whitened, Run run) {
        Surveyed.StandIn standIn = input.standIn();
        int rows = standIn.source().rows();
        int wanted = Math.max(LEAST_POOL * Math.min(w.size(), LEAST_POOL), POOL_ENTRIES / rows);
        // The taller the columns, the fewer the survey holds.
        int[] sampled = Column.indices(standIn.survey().sample());
        IntStream noisy = whitened.stream()
                .flatMap(found -> found.discounts().farthest().stream())
                .mapToInt(index -> index);
        int[] indices = Stream.of(
                        IntStream.of(Order.thinned(sampled, wanted)),
                        IntStream.of(Column.indices(w)),
                        IntStream.of(fit.worst()).limit(sampled.length),
                        noisy.limit(sampled.length))
                .flatMapToInt(some -> some)
                .distinct()
                .sorted()
                .toArray();
        HeldColumns pool = new HeldColumns(rows, standIn.source().fetch(indices), run.workers());
        NoiseModel model = whitened.map(Whitened::model)
                .filter(found -> found.frame().rows() == rows)
                .orElseGet(() -> new NoiseEstimator(Surveyed.of(pool, run), false, run).forRank(w.size(), 0));
        return of(standIn.of(input.source().rows(), w), fit.pureCounts(), pool, Whitening.of(model), run);
    }

    /** Refines the components once more, and sees how far they move. */
    private static Evidence of(
            List<Column> components, int[] pureCounts, HeldColumns pool, Whitening whitening, Run run) {
        Frame frame = whitening.model().frame();
        int rank = components.size();
        double[][] basis = whitening.basis();
        double[][] begun = whitening.directions(frame.project(components));
        List<Column> start = Column.inPlaceOf(components, begun);
        Coreset coreset = Coreset.around(start, Whitened.of(whitening, pool, run), Set.of(), run);
        Refinement refined = Refinement.of(start, coreset, whitening.model());
        double[][] settled = Dense.multiply(Column.directions(refined.components()), basis);
        double[][] denoised = frame.unscaled(settled);

        List<Column> standing = pool.fetch(Column.indices(components));
        Projected projected = frame.project(standing);
        double[][] signals = whitening.signals(projected);
        double[] uncertainties = new double[rank];
        double[][] separations = new double[rank][rank];
        for (int k = 0; k < rank; k++) {

            double drift = Dense.angle(components.get(k).unit(), denoised[k]);
            double averaged = Dense.angle(standing.get(k).unit(), signals[k]) / Math.sqrt(Math.max(1, pureCounts[k]));
            // Within the signal's subspace, noise and a little of another component look the same.
            double unseen = Math.atan(whitening.standardError(projected, k));
            uncertainties[k] = whitening.model().eigenvalues().rows() <= rank
                    ? Double.NaN
                    : Math.min(Math.PI / 2, Math.sqrt(drift * drift + averaged * averaged + unseen * unseen));
            for (int l = 0; l < rank; l++) {
                separations[k][l] =
                        Math.max(Dense.angle(denoised[k], denoised[l]), Dense.angle(settled[k], settled[l]));
            }
        }
        List<Integer> misfits = Misfits.among(pool, Dense.multiply(begun, basis), settled, whitening.model());
        return new Evidence(uncertainties, separations, misfits, distinct(whitening.model(), rank));
    }

    /** Without noise, more components than dimensions are simply the corners of a flat cone. */
    private static int distinct(NoiseModel model, int rank) {
        int shown = model.eigenvalues().aboveNoise();
        Eigenvalues eigenvalues = model.eigenvalues();
        // The noise shows only where it has most of the dimensions to itself.
        boolean telling = Math.min(eigenvalues.rows(), eigenvalues.columns()) >= model.tuning().redundancy * (shown + 2)
                && !eigenvalues.isQuietFrom(rank);
        return telling ? Math.min(rank, Math.max(1, shown)) : rank;
    }
}
