package org.sepnmf.core.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.LeastSquares;

/** Fits columns on the components W by nonnegative least squares. It works on unit columns, so scale cannot overflow. */
public final class Fitter implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A squared residual below this share of the column's would lose over half its digits to cancellation. */
    private static final double CLOSE = 1e-6;

    /** What limits the coefficients, besides their sign. */
    public enum Limit {
        NONE,
        /** The entries in a column of H sum to one. */
        SUM_TO_ONE,
        /** They sum to at most one. */
        SUM_AT_MOST_ONE;

        public static Limit of(boolean sumToOne) {
            return sumToOne ? SUM_TO_ONE : NONE;
        }
    }

    private final Limit limit;
    final boolean rough;
    private final double[] norms;
    /** The common norm that the components are measured in, where their sum is limited. */
    private final double unit;

    private final Column[] components;
    private final double[][] transposed;
    private final double[][] gram;
    /** Empty if the rows count alike. */
    private final double[] rowWeights;
    /** As {@link #transposed}, with each row times the square of its weight. */
    private final double[][] weighted;

    private final double[][] weightedGram;
    private transient volatile LeastSquares @Nullable [] problems;

    /** The coefficients of the unit components in a column over its size, that size, and the ℓ2 norm of its residual in the data's units. */
    public record Fitted(double[] shares, double size, double residual) {}

    /** With no limit, and rows that count alike. */
    public Fitter(List<Column> components, int rows) {
        this(components, rows, Limit.NONE, false, new double[0]);
    }

    /** A rough fitter takes a few greedy steps, and so is quick at any rank. Row weights change no residual's units. */
    public Fitter(List<Column> components, int rows, Limit limit, boolean rough, double[] rowWeights) {
        this.components = components.toArray(Column[]::new);
        this.rowWeights = rowWeights;
        this.limit = limit;
        this.rough = rough;
        unit = components.stream().mapToDouble(Column::norm).max().orElseThrow();
        // Shade is zero at any norm, and its amount must survive a division by that.
        norms = components.stream()
                .mapToDouble(column -> column.norm() > 0 ? column.norm() : unit)
                .toArray();
        double[][] scaled = Dense.scaled(1, Column.units(components));

        for (int k = 0; k < scaled.length && limit != Limit.NONE; k++) {
            Dense.scale(norms[k] / unit, scaled[k]);
        }
        transposed = Dense.transposed(scaled, rows);
        gram = Dense.multiply(scaled, transposed);
        weighted = rowWeights.length == 0 ? transposed : Dense.scaled(1, transposed);
        double heaviest = Arrays.stream(rowWeights).limit(rows).max().orElse(1);
        for (int i = 0; i < Math.min(rows, rowWeights.length); i++) {
            Dense.scale(Math.pow(rowWeights[i] / heaviest, 2), weighted[i]);
        }
        weightedGram = rowWeights.length == 0 ? gram : Dense.multiply(scaled, weighted);
    }

    Fitter unweighted() {
        return new Fitter(components(), transposed.length, limit, rough, new double[0]);
    }

    public int rank() {
        return norms.length;
    }

    public List<Column> components() {
        return List.of(components);
    }

    /** One for each row, or none. */
    public double[] rowWeights() {
        return Arrays.copyOf(rowWeights, Math.min(rowWeights.length, transposed.length));
    }

    /** What is left of each unit column, until the block is next used. Not for a sum of one, under which that has no bound. */
    public double[][] residuals(Block block) {
        return residuals(block, shares(block));
    }

    /** The same where the shares are known. */
    public double[][] residuals(Block block, double[][] shares) {
        return block.plus(Dense.scaled(-1, shares), Column.units(components()));
    }

    /** A sum of one makes the fit of a tiny column as large as the components, whose ratio to it may overflow. */
    private double size(double norm) {
        return limit == Limit.SUM_TO_ONE ? Math.max(unit, norm) : norm;
    }

    /** Fits packed columns. The work follows their non-zero entries, unless a fit is so close that its residual must be formed. */
    public List<Fitted> fit(Panel panel) {
        double[][] products = panel.times(transposed);
        double[][] weightedProducts = rowWeights.length == 0 ? products : panel.times(weighted);
        double[][] shares = shares(weightedProducts, j -> panel.get(j).norm(), panel.size());
        List<Fitted> fitted = new ArrayList<>();
        for (int j = 0; j < shares.length; j++) {
            Column column = panel.get(j);
            double size = size(column.norm());
            double residual = size * residual(column, column.norm() / size, shares[j], products[j]);
            fitted.add(new Fitted(shares[j], size, residual));
        }
        return fitted;
    }

    /** ‖M − WH‖ / ‖M‖ over these columns. */
    public double relativeError(Panel panel) {
        return fit(panel).stream().mapToDouble(Fitted::residual).reduce(0, Math::hypot)
                / panel.columns().stream()
                        .mapToDouble(column -> column.norm() * Dense.norm(column.values(), 2))
                        .reduce(0, Math::hypot);
    }

    /** ‖factor · a − W x‖, by multiplying out where that loses few digits. */
    private double residual(Column column, double factor, double[] x, double[] products) {
        double whole = factor * factor * Dense.dot(column.values(), column.values());
        double square = whole;
        for (int k = 0; k < x.length && limit == Limit.NONE; k++) {
            if (x[k] > 0) {
                double pull = -2 * factor * products[k];
                for (int other = 0; other < x.length; other++) {
                    pull += gram[k][other] * x[other];
                }
                square += x[k] * pull;
            }
        }
        if (limit == Limit.NONE && square > CLOSE * whole) {
            return Math.sqrt(square);
        }
        double[] residual = column.times(factor);
        for (int k = 0; k < x.length; k++) {
            Dense.addScaled(-x[k], components[k].unit(), residual);
        }
        return Dense.norm(residual, 2);
    }

    /** For each column, the coefficients of the unit components in the unit column. */
    public double[][] shares(Block block) {
        return shares(block.times(weighted), block::norm, block.size());
    }

    private double[][] shares(double[][] products, IntToDoubleFunction norm, int count) {
        LeastSquares[] shared = problems;
        if (shared == null) {
            shared = new LeastSquares[] {LeastSquares.nonnegative(weightedGram), LeastSquares.onSimplex(weightedGram)};
            problems = shared;
        }
        BiConsumer<double[], double[]> cone = solver(shared[0]);
        BiConsumer<double[], double[]> simplex = solver(shared[1]);
        double[][] shares = new double[count][rank()];
        for (int j = 0; j < shares.length; j++) {
            if (limit == Limit.NONE) {
                cone.accept(products[j], shares[j]);
                continue;
            }
            Dense.scale(norm.applyAsDouble(j) / unit, products[j]);
            if (limit == Limit.SUM_AT_MOST_ONE) {
                cone.accept(products[j], shares[j]);
            }
            if (limit == Limit.SUM_TO_ONE || Dense.sum(shares[j]) > 1) {
                simplex.accept(products[j], shares[j]);
            }
            for (int k = 0; k < norms.length; k++) {
                shares[j][k] *= norms[k] / size(norm.applyAsDouble(j));
            }
        }
        return shares;
    }

    private BiConsumer<double[], double[]> solver(LeastSquares problem) {
        return rough ? problem::solveRoughly : problem.solver()::solve;
    }

    /** A column of H, and then its residual. */
    public double[] amounts(Fitted fit) {
        double[] values = new double[norms.length + 1];
        for (int k = 0; k < norms.length; k++) {
            values[k] = fit.shares[k] * (fit.size / norms[k]);
        }
        values[norms.length] = fit.residual;
        return values;
    }
}
