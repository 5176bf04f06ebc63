package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.core.sweep.Sweep;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Subspace;

/**
 * The paper's one noise level ε: the largest residual of an ordinary column against the signal, in the data's units and in a
 * model's norm. For an entrywise norm it is their total.
 *
 * @param noise the noise model of the matrix
 * @param model whether the level is absolute
 */
public record NoiseLevel(NoiseModel noise, Model model, Norm norm) implements Serializable {
    /** A residual this small, beside its column, is the rounding of stored values. */
    private static final double UNMEASURABLE = 1e-5;

    /** Measures these columns, which are those of the survey or a sample of them. */
    public double over(ColumnSource source, Survey survey, int rank) {
        int rows = source.rows();
        Tuning tuning = noise.tuning();
        double unit = model == Model.ABSOLUTE ? survey.largestNorm() : 1;
        double[] sizes = sizes(source, unit, null);
        // The subspace has absorbed the rest of the noise.
        double left =
                (1 - (double) rank / rows) * (1 - rank / noise.eigenvalues().columns());
        // Only among many columns are there near-duplicates, which need the room.
        double crowding = Math.min(1, survey.count() / (tuning.manyColumns * rank));
        double level = sizes[0] * (1 + tuning.room * crowding * crowding) / Math.sqrt(Math.max(0.25, left));
        if (2 * rank > rows || level < UNMEASURABLE * sizes[1]) {
            List<Column> first = Greedy.successiveProjections(source, rank, () -> false);
            Fitter cone = new Fitter(Greedy.extend(first, source, rank), rows);
            double unseen = tuning.unseenNoise * sizes(source, unit, cone)[0];
            level = Math.max(
                    level, unseen > Projected.ROUNDING * sizes[1] ? Math.max(unseen, tuning.leastLevel * sizes[1]) : 0);
        }
        return level < 1e-12 * sizes[1] ? 0 : level * unit;
    }

    /** Combines the sizes of two sets of columns. */
    private void join(double[] sizes, double[] other) {
        double q = norm.entrywise() ? norm.q() : Double.POSITIVE_INFINITY;
        Arrays.setAll(sizes, k -> Dense.norm(Dense.padded(new double[] {sizes[k], other[k]}), q));
    }

    /** Measures the residuals and the columns themselves, against a cone if one is given. Outlying columns are left out. */
    private double[] sizes(ColumnSource source, double unit, @Nullable Fitter cone) {
        Frame frame = noise.frame();
        double[][] signal = Subspace.orthonormalized(frame.unscaled(Arrays.copyOf(frame.basis(), frame.rank())));
        double[][] transposed = Dense.transposed(signal, frame.rows());
        Sweep.Adder<double[], Block> adder = (sizes, block) -> {
            Panel panel = block.panel();
            Projected columns = frame.project(panel);
            double[][] cleaned = frame.unscaled(Column.units(columns.cleaned().columns()));
            double[][] fits = Dense.multiply(Dense.multiply(cleaned, transposed), signal);
            double[][] plain = Dense.multiply(block.times(transposed), signal);
            double[][] ofCone = cone != null ? cone.residuals(block) : new double[0][];
            for (int j = 0; j < fits.length; j++) {
                boolean outlying = noise.ratio(columns, j) > noise.levels().outlying();
                if (outlying || noise.isSpiked(columns, j) || noise.setsAside(panel.get(j))) {
                    continue;
                }
                Dense.addScaled(-1, block.unit(j), fits[j]);
                Dense.addScaled(-1, block.unit(j), plain[j]);
                double size = model == Model.ABSOLUTE ? block.norm(j) / unit : 1;
                double q = norm.q();
                // A plain projection smears spikes, so it is the worse fit unless they were misjudged.
                double residual = cone != null
                        ? Dense.norm(ofCone[j], q)
                        : Math.min(Dense.norm(fits[j], q), Dense.norm(plain[j], q));
                join(sizes, new double[] {size * residual, size * Dense.norm(block.unit(j), q)});
            }
        };
        return source.sweep(Sweep.of(() -> new double[2], adder, this::join));
    }
}
