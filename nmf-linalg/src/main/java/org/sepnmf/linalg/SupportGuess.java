package org.sepnmf.linalg;

import java.util.Arrays;

/**
 * Guesses which variables of a bounded least-squares problem end up free, by a few steps of ADMM. A step costs r², where
 * a wrong guess costs the pivoting r³. Its one inverse serves every right-hand side.
 */
final class SupportGuess {
    private static final int STEPS = 12;
    private static final double RELAXATION = 1.7;

    /** Keeps the pivots of dependent variables from being rounding error. */
    private static final double RIDGE = 1e-6;

    private static final double DEPENDENT = 100 * RIDGE;

    private final double[] lengths;
    private final double[] caps;
    private final double penalty;
    private final boolean independent;

    /** (G + penalty)⁻¹, for G scaled to a unit diagonal. */
    private final double[][] inverse;

    SupportGuess(double[][] gram, double[] lengths, double[] caps) {
        this.lengths = lengths;
        this.caps = caps;
        int size = lengths.length;
        double[][] plain = factored(gram, RIDGE, 0);
        double[] pivots = new double[size];
        Arrays.setAll(pivots, i -> plain[i][i] * plain[i][i]);
        // A pivot is what a variable adds to those before it. This share of a typical one took the least time.
        penalty = Order.quantile(pivots, 0.75) / 3;
        independent = Order.quantile(pivots, 0) > DEPENDENT;
        double[][] root = factored(gram, penalty, size);
        Arrays.setAll(root, i -> Arrays.copyOfRange(root[i], Dense.padded(size), root[i].length));
        inverse = Dense.multiply(Dense.transposed(root, size), root);
    }

    /** The Cholesky factor of the scaled G plus a ridge, and beside it so many columns of its transposed inverse. */
    private double[][] factored(double[][] gram, double ridge, int beside) {
        int size = lengths.length;
        double[][] rows = Dense.zeros(size, Dense.padded(size) + beside);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = gram[i][j] / lengths[i] / lengths[j] + (i == j ? ridge : 0);
            }
            if (beside > 0) {
                rows[i][Dense.padded(size) + i] = 1;
            }
        }
        Cholesky.factor(rows);
        return rows;
    }

    /** With dependent variables a guess may free too many, and the pivoting then cycles. */
    boolean isUseful() {
        return independent;
    }

    /** Writes a point within the bounds, which lies on those that probably bind. */
    void guess(double[] c, double[] x) {
        int size = lengths.length;
        double[] start = new double[inverse[0].length];
        for (int i = 0; i < size; i++) {
            Dense.addScaled(c[i] / lengths[i], inverse[i], start);
        }
        // The sum of the bounded iterate and its multiplier, which tells both.
        double[] both = new double[start.length];
        double[] free = start.clone();
        for (int step = 0; step < STEPS; step++) {
            for (int i = 0; i < size; i++) {
                both[i] += RELAXATION * (free[i] - bounded(both[i], i));
            }
            System.arraycopy(start, 0, free, 0, free.length);
            for (int i = 0; i < size && step + 1 < STEPS; i++) {
                Dense.addScaled(penalty * (2 * bounded(both[i], i) - both[i]), inverse[i], free);
            }
        }
        for (int i = 0; i < size; i++) {
            x[i] = Math.min(caps[i], Math.max(0, both[i] / lengths[i]));
        }
    }

    private double bounded(double value, int i) {
        return value <= 0 ? 0 : value < caps[i] * lengths[i] ? value : caps[i] * lengths[i];
    }
}
