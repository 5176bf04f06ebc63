package org.sepnmf.core.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.noise.Spectrum;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Subspace;

/** The error at each rank on the survey's sample, in the data's own units: on XRAY's picks, and of the SVD. */
final class RankFits {
    private RankFits() {}

    static List<RankProfile.Fit> of(HeldColumns sample, Survey survey, int count, Run run) {
        int rows = sample.rows();
        double[] importance = survey.importance();
        double[][] vectors = Dense.scaled(1, Column.units(survey.sample()));
        double total = weightedSquares(importance, vectors);
        for (int j = 0; j < vectors.length; j++) {
            Dense.scale(Math.sqrt(importance[j]), vectors[j]);
        }
        Spectrum spectrum = new Spectrum(
                Subspace.of(vectors, rows, count, run.options().seed()).energies(), total, rows, vectors.length);
        List<Column> picks = Greedy.extremeRays(sample, count, () -> false);
        Block block = Block.of(rows, survey.sample());
        double[] errors = new double[picks.size()];
        Arrays.setAll(
                errors,
                k -> weightedSquares(
                        importance,
                        new Fitter(picks.subList(0, k + 1), rows, Fitter.Limit.NONE)
                                .fit(block)
                                .residuals()));
        List<RankProfile.Fit> fits = new ArrayList<>();
        for (int rank = 1; rank <= count; rank++) {
            double error = errors.length == 0 ? total : errors[Math.min(rank, errors.length) - 1];
            fits.add(new RankProfile.Fit(rank, Math.sqrt(error / total), Math.sqrt(spectrum.energyFrom(rank) / total)));
        }
        return fits;
    }

    private static double weightedSquares(double[] weights, double[][] vectors) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * Dense.dot(vectors[j], vectors[j]);
        }
        return sum;
    }
}
