package org.sepnmf.core.estimate;

import java.util.Arrays;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.noise.Frame;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.core.sweep.Sweep;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Subspace;

/**
 * The paper's one noise level ε: the largest residual of an ordinary column against the signal, in the data's units and in a
 * model's norm. For an entrywise norm it is their total.
 *
 * @param noise the noise model of the matrix
 * @param model whether the level is absolute
 * @param norm the norm
 */
public record NoiseLevel(NoiseModel noise, Model model, Norm norm) {
    /** A residual this small, beside its column, is the rounding of stored values. */
    private static final double UNMEASURABLE = 1e-5;

    /** Noise-free data that is not quite separable gets this share of the columns' size: any less only slows the solve. */
    private static final double LEAST_LEVEL = 2e-3;

    /** Measures these columns, which are those of the survey or a sample of them. */
    public double over(ColumnSource source, Survey survey, int rank) {
        int rows = source.rows();
        double unit = model == Model.ABSOLUTE ? survey.largestNorm() : 1;
        double[] sizes = source.sweep(Residuals.of(this, unit));
        // The subspace has absorbed the rest of the noise.
        double left = (1 - (double) rank / rows) * (1 - rank / noise.spectrum().columns());
        // Only among many columns are there near-duplicates, which need the room.
        double crowding = Math.min(1, survey.count() / (Tuning.COLUMNS_PER_LEVEL.value() * rank));
        double level = sizes[0] * (1 + Tuning.ROOM.value() * crowding * crowding) / Math.sqrt(Math.max(0.25, left));
        if (2 * rank > rows || level < UNMEASURABLE * sizes[1]) {
            Fitter cone = new Fitter(
                    Greedy.extend(Greedy.successiveProjections(source, rank, () -> false), source, rank),
                    rows,
                    Fitter.Limit.NONE);
            double unseen = Tuning.UNSEEN_NOISE.value() * source.sweep(Residuals.of(this, unit, cone))[0];
            level = Math.max(
                    level, unseen > Projected.ROUNDING * sizes[1] ? Math.max(unseen, LEAST_LEVEL * sizes[1]) : 0);
        }
        return level < 1e-12 * sizes[1] ? 0 : level * unit;
    }

    /** Combines the sizes of two sets of columns. */
    private double joined(double first, double second) {
        return Dense.norm(
                Arrays.copyOf(new double[] {first, second}, Dense.padded(2)),
                norm.entrywise() ? norm.q() : Double.POSITIVE_INFINITY);
    }

    /** Measures the residuals and the columns themselves, against a cone if one is given. Wild columns are left out. */
    private record Residuals(NoiseLevel level, double unit, double[][] signal, double[][] transposed, Fitter[] cone)
            implements Sweep<double[]> {
        static Residuals of(NoiseLevel level, double unit, Fitter... cone) {
            Frame frame = level.noise.frame();
            double[][] signal = Subspace.orthonormalized(Arrays.stream(frame.basis())
                    .limit(frame.rank())
                    .map(frame::unscaled)
                    .toArray(double[][]::new));
            return new Residuals(level, unit, signal, Dense.transposed(signal, frame.rows()), cone);
        }

        @Override
        public double[] start() {
            return new double[2];
        }

        @Override
        public void add(double[] sizes, Block block) {
            NoiseModel noise = level.noise;
            Frame frame = noise.frame();
            Panel panel = Panel.of(block);
            Projected columns = frame.project(panel);
            double[][] cleaned = columns.cleaned().columns().stream()
                    .map(column -> frame.unscaled(column.whole(frame.rows())))
                    .toArray(double[][]::new);
            double[][] fits = Dense.multiply(Dense.multiply(cleaned, transposed), signal);
            double[][] plain = Dense.multiply(block.times(transposed), signal);
            double[][] ofCone = cone.length > 0 ? cone[0].fit(block).residuals() : new double[0][];
            for (int j = 0; j < fits.length; j++) {
                boolean wild = noise.ratio(columns, j) > noise.levels().wild();
                if (wild || noise.isSpiked(columns, j) || noise.setsAside(panel.get(j))) {
                    continue;
                }
                Dense.addScaled(-1, block.unit(j), fits[j]);
                Dense.addScaled(-1, block.unit(j), plain[j]);
                double size = level.model == Model.ABSOLUTE ? block.norm(j) / unit : 1;
                double q = level.norm.q();
                // A plain projection smears spikes, so it is the worse fit unless they were misjudged.
                double residual = cone.length > 0
                        ? Dense.norm(ofCone[j], q)
                        : Math.min(Dense.norm(fits[j], q), Dense.norm(plain[j], q));
                merge(sizes, new double[] {size * residual, size * Dense.norm(block.unit(j), q)});
            }
        }

        @Override
        public void merge(double[] sizes, double[] other) {
            Arrays.setAll(sizes, k -> level.joined(sizes[k], other[k]));
        }
    }
}
