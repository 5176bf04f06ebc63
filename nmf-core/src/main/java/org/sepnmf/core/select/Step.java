package org.sepnmf.core.select;

import java.io.Serializable;
import java.util.Arrays;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.LeastSquares;
import org.sepnmf.linalg.Ridge;

/**
 * The first half of an alternating step: each column's coefficients on the components, and its weight in each of them.
 *
 * <p>Where materials vary, the columns crowd around a face of the cone, on both sides. Those just inside then count as lying
 * on it, or the rest would push it out past the typical material. Where they do not crowd, the face may move out to them.
 *
 * @param components unit vectors in the whitened matrix
 *
 * @param rows their length
 * @param reach how far a material's variants lie from it, in standard errors
 * @param power of its share, by which a column counts for a component; 0 for plain least squares
 * @param heights each component's distance from the span of the others
 * @param crowded for each component, whether columns crowd on the face opposite to it
 */
public record Step(
        double[][] components, int rows, double reach, double power, double[] heights, boolean[] crowded, Tuning tuning)
        implements Serializable {

    static Step of(double[][] components, Coreset coreset, double reach, double power, Tuning tuning) {
        double[] heights = Arrays.stream(Ridge.inverse(components, coreset.rows(), 1e-20))
                .mapToDouble(normal -> 1 / Dense.norm(normal, 2))
                .toArray();
        Step step = new Step(components, coreset.rows(), reach, power, heights, new boolean[heights.length], tuning);
        if (reach > 0) {
            step.markCrowded(coreset);
        }
        return step;
    }

    private void markCrowded(Coreset coreset) {
        double[][] coefficients = coefficients(coreset.directions(), coreset.standardErrors());
        double[] surplus = new double[components.length];
        for (int j = 0; j < coefficients.length; j++) {
            double total = Dense.sum(coefficients[j]);
            for (int k = 0; k < surplus.length; k++) {
                double depth = depth(coefficients[j][k], k, total, coreset.standardErrors()[j]);
                surplus[k] += coreset.weights()[j] * (depth < 1 ? 1 : depth < 2 ? -tuning.crowding : 0);
            }
        }
        for (int k = 0; k < crowded.length; k++) {
            crowded[k] = surplus[k] > 0;
        }
    }

    /** How far a column lies inside the face opposite to component k. Below 1, it may belong on it. */
    private double depth(double coefficient, int k, double total, double error) {
        return Math.max(coefficient * heights[k] / (reach * error), coefficient / (total * tuning.traceShare));
    }

    /** The nonnegative coefficients of unit columns, padded. */
    public double[][] coefficients(double[][] directions, double[] standardErrors) {
        int rank = components.length;
        LeastSquares.Solver solver =
                LeastSquares.nonnegative(Dense.gram(components)).solver();
        double[][] products = Dense.multiply(directions, Dense.transposed(components, rows));
        double[][] coefficients = Dense.zeros(directions.length, rank);
        for (int j = 0; j < products.length; j++) {
            double[] x = coefficients[j];
            solver.solve(products[j], x);
            double total = Dense.sum(x);
            boolean dropped = false;
            for (int k = 0; k < rank; k++) {
                if (crowded[k] && depth(x[k], k, total, standardErrors[j]) < 1) {
                    // No fit can gain from a component that points this far away.
                    products[j][k] = -2 * (1 + total);
                    dropped |= x[k] > 0;
                }
            }
            if (dropped) {
                solver.solve(products[j], x);
            }
        }
        return coefficients;
    }

    /** Each column's weight in each component: its own weight times its coefficient, and far less where that is a small share. */
    double[][] weights(double[][] coefficients, double[] own) {
        double[][] weights = Dense.zeros(own.length, components.length);
        for (int j = 0; j < weights.length; j++) {
            double[] x = coefficients[j];
            double total = Math.max(Double.MIN_NORMAL, Dense.sum(x));
            for (int k = 0; k < x.length; k++) {
                weights[j][k] = x[k] > 0 ? own[j] * x[k] * Math.pow(x[k] / total, power) : 0;
            }
        }
        return weights;
    }
}
