package org.sepnmf.core.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.core.certify.Checker;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Advice;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/** Finds the heavy columns that other columns do not use. */
public record OutlierFinder(Formulation formulation, ColumnSource source, Candidates candidates, Run run) {
    /** A pure column's coefficients in the other columns sum to at least this. */
    private static final double LEAST_USE = 0.5;

    private static final int STEPS = 256;
    private static final int MOST_HEAVY = 300;

    /** The indices of the outliers. The most used columns, as many as are kept, are never among them. */
    public Set<Integer> find(Problem problem, int kept) {
        Outliers rule = problem.outliers();
        if (candidates.countAbove(0.5) > MOST_HEAVY) {
            run.warn(
                    Diagnostic.Code.MANY_WEIGHTS,
                    "Too many columns have a large weight to tell outliers among them. " + Advice.moreNoise(problem));
        }
        List<Column> heavy = rule == Outliers.ROW_SUMS
                ? candidates.top(candidates.countAbove(0.5))
                : DistinctColumns.find(candidates, formulation, run.tuning());
        Set<Integer> outliers = new HashSet<>();
        // So many heavy columns come only from a solve that was cut short, or a noise level below the noise.
        if (heavy.isEmpty() || heavy.size() > MOST_HEAVY) {
            return outliers;
        }
        double[] use = rule == Outliers.ROW_SUMS ? rowSums(heavy.size()) : significantUse(heavy);
        int[] order = Order.descending(use);
        for (int k = kept; k < order.length; k++) {
            if (use[order[k]] < LEAST_USE) {
                outliers.add(heavy.get(order[k]).index());
            }
        }
        return outliers;
    }

    /** The first rows of an X within the weights, summed off the diagonal. Any such X is as optimal as the weights. */
    private double[] rowSums(int count) {
        double[] weights =
                Arrays.stream(candidates.weights()).map(t -> Math.min(1, t)).toArray();
        Checker checker = new Checker(formulation, candidates.columns(), weights, new double[0][], count);
        int[] own = Column.indices(candidates.top(count));
        return source.total(count, (sums, block) -> {
            double[][] x = checker.coefficients(block, STEPS);
            for (int j = 0; j < x.length; j++) {
                for (int k = 0; k < count; k++) {
                    sums[k] += own[k] == block.index(j) ? 0 : x[j][k];
                }
            }
        });
    }

    /**
     * The rows of a refit on the heavy columns, summed off the diagonal. Coefficients that noise alone would give are left
     * out, since their sum grows with n and would make any outlier look used.
     */
    private double[] significantUse(List<Column> heavy) {
        int rows = source.rows();
        Fitter fitter = new Fitter(heavy, rows);
        double[] distances = new double[heavy.size()];
        Arrays.setAll(distances, k -> distanceFromOthers(heavy, k));
        double threshold = run.tuning().significance / Math.sqrt(Math.max(rows - heavy.size(), rows / 2.0));
        int[] own = Column.indices(heavy);
        return source.total(own.length, (sums, block) -> {
            double[][] shares = fitter.shares(block);
            double[][] residuals = fitter.residuals(block, shares);
            for (int j = 0; j < block.size(); j++) {
                double noise = threshold * Dense.norm(residuals[j], 2);
                for (int k = 0; k < own.length; k++) {
                    double share = shares[j][k];
                    sums[k] += own[k] != block.index(j) && share * distances[k] > noise ? share : 0;
                }
            }
        });
    }

    private double distanceFromOthers(List<Column> columns, int place) {
        List<Column> others = new ArrayList<>(columns);
        List<Column> alone = List.of(others.remove(place));
        return Dense.norm(Greedy.residuals(others, source.rows(), alone)[0], 2);
    }
}
