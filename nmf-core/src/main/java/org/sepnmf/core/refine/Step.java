package org.sepnmf.core.refine;

import java.io.Serializable;
import java.util.Arrays;
import org.sepnmf.core.scale.Cloud;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.LeastSquares;
import org.sepnmf.linalg.Ridge;

/**
 * The first half of an alternating step: each column's coefficients on the components, and its say in each of them.
 *
 * <p>Where materials vary, the columns crowd around a face of the cone, on both sides. Those just inside then count as lying
 * on it, or the rest would push it out past the typical material. Where they do not crowd, the face may move out to them.
 *
 * @param components unit vectors in the scaled matrix
 * @param rows their length
 * @param reach how far a material's variants lie from it, in doubts
 * @param heights each component's distance from the span of the others
 * @param crowded for each component, whether columns crowd on the face opposite to it
 */
record Step(double[][] components, int rows, double reach, double[] heights, boolean[] crowded)
        implements Serializable {
    static Step of(double[][] components, Cloud cloud, double reach) {
        double[] heights = Arrays.stream(Ridge.inverse(components, cloud.rows(), 1e-20))
                .mapToDouble(normal -> 1 / Dense.norm(normal, 2))
                .toArray();
        Step plain = new Step(components, cloud.rows(), reach, heights, new boolean[components.length]);
        return reach > 0 ? new Step(components, cloud.rows(), reach, heights, plain.crowding(cloud)) : plain;
    }

    private boolean[] crowding(Cloud cloud) {
        double[][] coefficients = coefficients(cloud.directions(), cloud.doubts());
        double[] surplus = new double[components.length];
        for (int j = 0; j < coefficients.length; j++) {
            double total = Dense.sum(coefficients[j]);
            for (int k = 0; k < surplus.length; k++) {
                double depth = depth(coefficients[j][k], k, total, cloud.doubts()[j]);
                surplus[k] += cloud.weights()[j] * (depth < 1 ? 1 : depth < 2 ? -Tuning.CROWDING.value() : 0);
            }
        }
        boolean[] found = new boolean[surplus.length];
        for (int k = 0; k < found.length; k++) {
            found[k] = surplus[k] > 0;
        }
        return found;
    }

    /** How far a column lies inside the face opposite to component k. Below 1, it may belong on it. */
    private double depth(double coefficient, int k, double total, double doubt) {
        return Math.max(coefficient * heights[k] / (reach * doubt), coefficient / (total * Tuning.TRACE_SHARE.value()));
    }

    /** The nonnegative coefficients of unit columns, padded. */
    double[][] coefficients(double[][] directions, double[] doubts) {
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
                if (crowded[k] && depth(x[k], k, total, doubts[j]) < 1) {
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

    /** A column's say in each component: its weight times its coefficient, and far less where that is a small share. */
    static double[] say(double[] coefficients, double weight) {
        double total = Math.max(Double.MIN_NORMAL, Dense.sum(coefficients));
        double[] say = new double[coefficients.length];
        for (int k = 0; k < say.length; k++) {
            if (coefficients[k] > 0) {
                say[k] = weight * coefficients[k] * Math.pow(coefficients[k] / total, Tuning.PURITY_POWER.value());
            }
        }
        return say;
    }
}
