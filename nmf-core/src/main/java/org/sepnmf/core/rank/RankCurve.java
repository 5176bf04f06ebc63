package org.sepnmf.core.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.noise.NoiseEstimator;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.TypicalSelection;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Subspace;

/** The error at each rank on the noise model's sample, in the data's own units: of the default selection, and of the SVD. */
final class RankCurve {
    private static final int ITERATIONS = 4;

    /** About how many columns are chosen from, and how many measure the error. */
    private static final int POOL = 1024;

    private RankCurve() {}

    /** The selection is made anew up to a little past a usual rank. From there, and for a high rank, greedy picks stand in. */
    static List<RankProfile.Fit> of(
            NoiseEstimator.Fitted fitted, List<Column> sample, double unit, int suggested, int count, Run run) {
        NoiseModel model = fitted.model();
        Panel panel = fitted.columns().panel();
        int rows = panel.rows();
        double[] counts = fitted.columns().counts();

        double[] weights = new double[counts.length];
        Arrays.setAll(weights, j -> counts[j] * Math.pow(panel.get(j).norm() / unit, 2));
        double total = Dense.sum(panel.rowSquares(weights));
        long seed = run.options().seed();
        Subspace principal = Subspace.leading(q -> panel.covariance(weights, q), rows, count, ITERATIONS, seed);
        double[] eigenvalues = principal.eigenvalues();

        int selected = suggested <= run.tuning().usualRank ? suggested + 2 : 0;
        HeldColumns pool = new HeldColumns(
                rows, selected > 0 ? fitted.columns().whole(Math.min(POOL, sample.size())) : sample, run.workers());
        Panel held = Panel.of(rows, pool.columns());
        ColumnSource whitened = Whitened.of(Whitening.of(model), pool, run).source();
        List<List<Column>> chosen = new ArrayList<>();
        List<Column> picks = List.of();
        for (int rank = 1; rank <= count; rank++) {
            if (rank <= selected) {
                Whitened forRank = Whitened.of(Whitening.of(model.atRank(rank, held)), pool, run);
                picks = TypicalSelection.withoutLp(pool, forRank, rank, run);
            } else {
                picks = pool.fetch(
                        Column.indices(Greedy.extend(whitened.fetch(Column.indices(picks)), whitened, rank)));
            }
            chosen.add(picks);
        }
        Sample judged = fitted.columns().thinned(POOL, run.tuning().rareColumns);
        RankProfile.Fit[] fits = new RankProfile.Fit[count];
        run.workers().run(count, k -> {
            double error = squaredError(judged, chosen.get(k), unit);
            double least =
                    Math.max(0, total - Arrays.stream(eigenvalues).limit(k + 1).sum());
            fits[k] = new RankProfile.Fit(k + 1, Math.sqrt(error / total), Math.sqrt(Math.min(error, least) / total));
        });
        return List.of(fits);
    }

    private static double squaredError(Sample sample, List<Column> w, double unit) {
        List<Fitter.Fitted> fits = new Fitter(w, sample.panel().rows()).fit(sample.panel());
        return IntStream.range(0, fits.size())
                .mapToDouble(j -> sample.counts()[j] * Math.pow(fits.get(j).residual() / unit, 2))
                .sum();
    }
}
