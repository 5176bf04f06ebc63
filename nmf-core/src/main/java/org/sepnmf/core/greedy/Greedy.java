package org.sepnmf.core.greedy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Pivoting;
import org.sepnmf.linalg.Subspace;

/** SPA, SNPA and XRAY. Each takes one column at a time, and ends early once the columns taken explain all the others. */
public final class Greedy {
    private final ColumnSource source;
    private final List<Column> picks = new ArrayList<>();
    private final List<double[]> basis = new ArrayList<>();

    private Greedy(ColumnSource source) {
        this.source = source;
    }

    /** SPA (Araújo et al., 2001). Like the other two, it gives at least one column, even if told to stop. */
    public static List<Column> successiveProjections(ColumnSource source, int rank, BooleanSupplier stop) {
        Greedy greedy = new Greedy(source);
        return greedy.repeat(greedy::furthestFromSpan, rank, stop);
    }

    /** SNPA (Gillis, 2014). */
    public static List<Column> nonnegativeProjections(ColumnSource source, int rank, BooleanSupplier stop) {
        Greedy greedy = new Greedy(source);
        return greedy.repeat(() -> greedy.worstFit(Fitter.Limit.SUM_AT_MOST_ONE, true), rank, stop);
    }

    /** XRAY (Kumar, Sindhwani and Kambadur, 2013). */
    public static List<Column> extremeRays(ColumnSource source, int rank, BooleanSupplier stop) {
        Greedy greedy = new Greedy(source);
        return greedy.repeat(greedy::extremeRay, rank, stop);
    }

    /** These columns, and then up to the rank whichever unit column is furthest from their cone. */
    public static List<Column> extend(List<Column> first, ColumnSource source, int rank) {
        Greedy greedy = new Greedy(source);
        greedy.picks.addAll(first);
        return greedy.repeat(() -> greedy.worstFit(Fitter.Limit.NONE, false), rank, () -> false);
    }

    /** What is left of each unit column outside the cone of some others, which may be none. */
    public static double[][] residuals(List<Column> cone, int rows, List<Column> columns) {
        Block block = Block.of(rows, columns);
        return cone.isEmpty() ? block.units() : new Fitter(cone, rows).residuals(block);
    }

    /** The length of that over the column's. */
    public static double[] misfits(List<Column> cone, int rows, List<Column> columns) {
        double[][] residuals = residuals(cone, rows, columns);
        return IntStream.range(0, columns.size())
                .mapToDouble(j ->
                        Dense.norm(residuals[j], 2) / Dense.norm(columns.get(j).unit(), 2))
                .toArray();
    }

    private List<Column> repeat(IntSupplier rule, int rank, BooleanSupplier stop) {
        while (picks.size() < rank && (picks.isEmpty() || !stop.getAsBoolean())) {
            int next = picks.isEmpty() ? rule.getAsInt() : unlessAbandoned(rule, stop);
            if (next < 0 || picks.stream().anyMatch(pick -> pick.index() == next)) {
                break;
            }
            picks.add(source.fetch(next).get(0));
        }
        return picks;
    }

    /** A method that heeds a stop keeps its picks, even if the stop comes in the middle of a pass. */
    private static int unlessAbandoned(IntSupplier rule, BooleanSupplier stop) {
        try {
            return rule.getAsInt();
        } catch (Checkpoint.Abandoned overdue) {
            if (stop.getAsBoolean()) {
                return -1;
            }
            throw overdue;
        }
    }

    private int furthestFromSpan() {
        if (picks.isEmpty()) {
            return worstFit(Fitter.Limit.NONE, false);
        }
        basis.add(Dense.direction(Subspace.remainder(picks.get(picks.size() - 1).unit(), basis)));
        double[][] directions = Dense.transposed(basis.toArray(new double[0][]), source.rows());
        return source.best(block -> {
            double[][] shares = block.times(directions);
            return k -> {
                double whole = Dense.dot(block.unit(k), block.unit(k));
                return unlessNegligible(whole - Dense.dot(shares[k], shares[k]), whole);
            };
        });
    }

    /** The column with the longest residual, as a unit column or at its own size. */
    private int worstFit(Fitter.Limit limit, boolean sized) {
        Fitter fitter = picks.isEmpty() ? null : new Fitter(picks, source.rows(), limit, false, new double[0]);
        return source.best(block -> {
            double[][] residuals = fitter == null ? block.units() : fitter.residuals(block);
            return k -> {
                double whole = Dense.dot(block.unit(k), block.unit(k));
                double length = Math.sqrt(unlessNegligible(Dense.dot(residuals[k], residuals[k]), whole));
                return sized ? length * block.norm(k) : length;
            };
        });
    }

    /** XRAY (max): along the longest residual R_i, the column j with the largest R_iᵀM_j / Σ M_j. */
    private int extremeRay() {
        int worst = worstFit(Fitter.Limit.NONE, true);
        if (worst < 0) {
            return -1;
        }
        double[] residual = residuals(picks, source.rows(), source.fetch(worst))[0];
        return source.best(block -> k -> {
            // The sum stands for a norm. Where signs cancel it is none, and the ℓ1 norm takes its place.
            double sum = 2 * Dense.positiveSum(block.unit(k)) - 1;
            return Dense.dot(residual, block.unit(k)) / (sum > 0.5 ? sum : 1);
        });
    }

    private static double unlessNegligible(double square, double whole) {
        return square > Pivoting.NEGLIGIBLE * whole ? square : 0;
    }
}
