package org.sepnmf.core.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sepnmf.core.noise.Frame;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.noise.Spectrum;
import org.sepnmf.core.refine.Refinement;
import org.sepnmf.core.scale.Cloud;
import org.sepnmf.core.scale.ScaledView;
import org.sepnmf.core.scale.Scaling;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Dense;

/**
 * What a sample says of the components, whichever method found them.
 *
 * @param uncertainties for each, about its angle to the true component, in radians; NaN with no rows left to show the noise
 * @param separations the angles between them, with their noise taken out
 * @param misfits columns that seem to hold a component which is missing, the clearest first; empty if none seems to
 * @param distinct how many of the components the singular values bear out; all, where they cannot tell
 */
public record Evidence(double[] uncertainties, double[][] separations, List<Integer> misfits, int distinct) {
    /**
     * Refines the components once more, and sees how far they move.
     *
     * @param components W, each with the index of the column that stands for it
     * @param pureCounts how many columns are nearly pure in each
     * @param pool a sample of the matrix, with those columns and the ones that fit worst
     * @param scaling makes the noise even
     */
    public static Evidence of(List<Column> components, int[] pureCounts, HeldColumns pool, Scaling scaling, long seed) {
        Frame frame = scaling.model().frame();
        int rank = components.size();
        double[][] basis = scaling.basis();
        double[][] begun = scaling.directions(frame.project(Panel.of(Block.of(pool.rows(), components))));
        List<Column> start = IntStream.range(0, rank)
                .mapToObj(k -> Column.of(components.get(k).index(), 1, begun[k]))
                .toList();
        Cloud cloud = Cloud.around(start, ScaledView.of(scaling, pool, seed), Set.of(), seed);
        double[][] settled = Dense.multiply(
                Cloud.directions(Refinement.of(start, cloud, scaling.model()).components()), basis);
        double[][] denoised = Arrays.stream(settled).map(frame::unscaled).toArray(double[][]::new);

        List<Column> standing = pool.fetch(Column.indices(components));
        Projected projected = frame.project(Panel.of(Block.of(pool.rows(), standing)));
        double[][] signals = Dense.multiply(scaling.directions(projected), basis);
        double[] uncertainties = new double[rank];
        double[][] separations = new double[rank][rank];
        for (int k = 0; k < rank; k++) {
            double[] component = denoised[k];
            double drift = angle(components.get(k).unit(), component);
            double averaged =
                    angle(standing.get(k).unit(), frame.unscaled(signals[k])) / Math.sqrt(Math.max(1, pureCounts[k]));
            // Within the signal's subspace, noise and a little of another component look the same.
            double unseen = Math.atan(scaling.doubt(projected, k));
            uncertainties[k] = scaling.model().spectrum().rows() <= rank
                    ? Double.NaN
                    : Math.min(Math.PI / 2, Math.sqrt(drift * drift + averaged * averaged + unseen * unseen));
            Arrays.setAll(separations[k], other -> angle(component, denoised[other]));
        }
        return new Evidence(
                uncertainties,
                separations,
                Misfits.among(pool, Dense.multiply(begun, basis), settled, scaling.model()),
                distinct(scaling.model(), rank));
    }

    /** Without noise, more components than directions are simply the corners of a flat cone. */
    private static int distinct(NoiseModel model, int rank) {
        int shown = model.spectrum().aboveNoise();
        Spectrum spectrum = model.spectrum();
        // The noise shows only where it has most of the directions to itself.
        boolean telling = Math.min(spectrum.rows(), spectrum.columns()) >= Tuning.DIRECTIONS.value() * (shown + 2)
                && !spectrum.isQuietFrom(rank);
        return telling ? Math.min(rank, Math.max(1, shown)) : rank;
    }

    private static double angle(double[] first, double[] second) {
        return 2 * Math.asin(Math.min(1, Dense.distance(Dense.direction(first), Dense.direction(second)) / 2));
    }
}
