package org.sepnmf.core.fit;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;
import org.sepnmf.linalg.LeastSquares;

/** Fits columns on the components W by nonnegative least squares. It works on unit columns, so scale cannot overflow. */
public final class Fitter implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What limits the coefficients, besides their sign. */
    public enum Limit {
        NONE,
        /** The entries in a column of H sum to one. */
        SUM_TO_ONE,
        /** They sum to at most one. */
        SUM_AT_MOST_ONE
    }

    private final Limit limit;
    private final boolean rough;
    private final double[] norms;
    /** The common norm that the components are measured in, where their sum is limited. */
    private final double unit;

    private final double[][] negated;
    private final double[][] transposed;
    private final double[][] gram;
    private transient volatile LeastSquares @Nullable [] problems;

    /**
     * The fits of one block.
     *
     * @param shares for each column, the coefficients of the unit components in the column over its size
     * @param sizes the ℓ1 norm of each column, or of the components if that is larger and they must sum to one
     * @param residuals what is left of each column over its size; these live in the block, until it is next used
     */
    public record Fits(double[][] shares, double[] sizes, double[][] residuals) {
        /** The ℓ2 norm of column j's residual, in the data's units. */
        public double residual(int j) {
            return sizes[j] * Dense.norm(residuals[j], 2);
        }
    }

    public Fitter(List<Column> components, int rows, Limit limit) {
        this(components, rows, limit, false);
    }

    /** A rough fitter takes a few greedy steps, and so is quick at any rank. */
    public Fitter(List<Column> components, int rows, Limit limit, boolean rough) {
        this.limit = limit;
        this.rough = rough;
        norms = components.stream().mapToDouble(Column::norm).toArray();
        unit = components.stream().mapToDouble(Column::norm).max().orElseThrow();
        double[][] scaled = Dense.scaled(1, Column.units(components));
        negated = Dense.scaled(-1, scaled);
        for (int k = 0; k < scaled.length && limit != Limit.NONE; k++) {
            Dense.scale(norms[k] / unit, scaled[k]);
        }
        transposed = Dense.transposed(scaled, rows);
        gram = Dense.multiply(scaled, transposed);
    }

    public int rank() {
        return norms.length;
    }

    public Fits fit(Block block) {
        double[][] shares = shares(block);
        double[][] residuals = block.spare();
        double[] sizes = new double[block.size()];
        for (int j = 0; j < sizes.length; j++) {
            sizes[j] = size(block, j);
            Kernels.best()
                    .combine(
                            block.norm(j) / sizes[j],
                            block.unit(j),
                            0,
                            block.unit(j),
                            residuals[j],
                            0,
                            negated[0].length);
        }
        Kernels.best().multiplyAdd(shares, negated, residuals, residuals, block.size(), 0, negated[0].length);
        return new Fits(shares, sizes, residuals);
    }

    /** A sum of one makes the fit of a tiny column as large as the components, whose ratio to it may overflow. */
    private double size(Block block, int j) {
        return limit == Limit.SUM_TO_ONE ? Math.max(unit, block.norm(j)) : block.norm(j);
    }

    /** The {@link Fits#shares()} alone. */
    public double[][] shares(Block block) {
        LeastSquares[] shared = problems;
        if (shared == null) {
            shared = new LeastSquares[] {LeastSquares.nonnegative(gram), LeastSquares.onSimplex(gram)};
            problems = shared;
        }
        BiConsumer<double[], double[]> cone = solver(shared[0]);
        BiConsumer<double[], double[]> simplex = solver(shared[1]);
        double[][] products = block.times(transposed);
        double[][] shares = new double[block.size()][rank()];
        for (int j = 0; j < shares.length; j++) {
            if (limit == Limit.NONE) {
                cone.accept(products[j], shares[j]);
                continue;
            }
            Dense.scale(block.norm(j) / unit, products[j]);
            if (limit == Limit.SUM_AT_MOST_ONE) {
                cone.accept(products[j], shares[j]);
            }
            if (limit == Limit.SUM_TO_ONE || Dense.sum(shares[j]) > 1) {
                simplex.accept(products[j], shares[j]);
            }
            for (int k = 0; k < norms.length; k++) {
                shares[j][k] *= norms[k] / size(block, j);
            }
        }
        return shares;
    }

    private BiConsumer<double[], double[]> solver(LeastSquares problem) {
        return rough ? problem::solveRoughly : problem.solver()::solve;
    }

    /** Writes column j of H and then its residual to an array, from this place on. */
    public void write(Fits fits, int j, double[] values, int from) {
        for (int k = 0; k < norms.length; k++) {
            values[from + k] = fits.shares[j][k] * (fits.sizes[j] / norms[k]);
        }
        values[from + norms.length] = fits.residual(j);
    }
}
