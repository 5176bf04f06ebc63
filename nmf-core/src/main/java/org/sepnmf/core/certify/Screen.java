package org.sepnmf.core.certify;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.LeastSquares;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Pivoting;

/**
 * A cheap test that shows most constraints to hold. The atoms of the support fall into a few groups, about one for each pure
 * column. Group k acts as one atom Σ t_i a_i with a coefficient y_k in [0, 1], which stands for x_i = y_k t_i. So any
 * least-squares fit on the groups is a feasible x, at a small fraction of the cost of a fit on the atoms.
 */
public final class Screen implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int USUAL_GROUPS = 12;
    private static final int MOST_GROUPS = 48;

    private final double[] weights;
    /** The group of each atom. */
    private final int[] groups;
    /** The total weight of each group. */
    private final double[] totals;

    private final double[][] negated;
    private final double[][] transposed;
    private transient volatile @Nullable LeastSquares problem;

    /** Sums padded atoms of this length by their weights, within the groups that are given for the first of them. */
    public Screen(double[][] atoms, double[] weights, int[] groups, int rows) {
        this.weights = weights;
        this.groups = groups;
        totals = new double[Arrays.stream(groups).max().orElse(0) + 1];
        double[][] sums = Dense.zeros(totals.length, rows);
        for (int i = 0; i < groups.length; i++) {
            totals[groups[i]] += weights[i];
            Dense.addScaled(weights[i], atoms[i], sums[groups[i]]);
        }
        negated = Dense.scaled(-1, sums);
        transposed = Dense.transposed(sums, rows);
    }

    /**
     * The group of each atom: that of the nearest leader. A leader is further from the span of the earlier ones than noise
     * would put it.
     *
     * @param weights positive
     * @param expected the number of pure columns, or 0 if that is not known
     */
    public static int[] groups(Formulation formulation, List<Column> support, double[] weights, int expected) {
        if (support.isEmpty()) {
            return new int[0];
        }
        double[][] atoms = Column.units(support);
        double[][] weighted = Dense.scaled(1, atoms);
        double[] noise = formulation.euclideanRadii(support);
        for (int i = 0; i < atoms.length; i++) {
            // Scaled by √t, since sparse noise can put an atom of small weight further out than any pure column.
            double emphasis = Math.sqrt(weights[i]);
            Dense.scale(emphasis, weighted[i]);
            noise[i] *= emphasis;
        }
        int most = Math.max(expected > 0 ? expected : USUAL_GROUPS, (int) Math.ceil(1.2 * Dense.sum(weights)));
        most = Math.min(most, Math.max(expected, MOST_GROUPS));
        double[][] leaders =
                Column.units(new Pivoting(weighted, formulation.rows()).takeDistinct(support, noise, expected, most));
        double[] halfSquares = Arrays.stream(leaders)
                .mapToDouble(leader -> Dense.dot(leader, leader) / 2)
                .toArray();
        double[][] nearness = Dense.multiply(atoms, Dense.transposed(leaders, formulation.rows()));
        Arrays.stream(nearness).forEach(row -> Dense.addScaled(-1, halfSquares, row));
        return Arrays.stream(nearness)
                .mapToInt(row -> Order.largest(row, leaders.length))
                .toArray();
    }

    int size() {
        return totals.length;
    }

    /** What is left of each unit column. */
    public double[][] residuals(Block block) {
        return residuals(block, new double[block.size()][negated.length]);
    }

    /** Writes each column's y, and returns its residual. */
    double[][] residuals(Block block, double[][] coefficients) {
        LeastSquares shared = problem;
        if (shared == null) {
            double[] ones = new double[negated.length];
            Arrays.fill(ones, 1);
            shared = LeastSquares.boxed(Dense.multiply(Dense.scaled(-1, negated), transposed), ones);
            problem = shared;
        }
        LeastSquares.Solver solver = shared.solver();
        double[][] products = block.times(transposed);
        for (int j = 0; j < block.size(); j++) {
            double[] y = coefficients[j];
            solver.solve(products[j], y);
            // The upper bound rests on this range, so it is not left to the solver.
            Arrays.setAll(y, k -> Math.max(0, Math.min(1, y[k])));
        }
        return block.plus(coefficients, negated);
    }

    /** The group that has the largest part in a fit. */
    int mainGroup(double[] coefficients) {
        int best = 0;
        for (int k = 1; k < totals.length; k++) {
            if (coefficients[k] * totals[k] > coefficients[best] * totals[best]) {
                best = k;
            }
        }
        return best;
    }

    /** The coefficients x of the atoms that a fit on the groups stands for. */
    double[] expand(double[] coefficients) {
        double[] x = new double[weights.length];
        Arrays.setAll(x, i -> coefficients[groups[i]] * weights[i]);
        return x;
    }
}
