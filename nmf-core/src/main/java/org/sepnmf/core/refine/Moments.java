package org.sepnmf.core.refine;

import java.io.Serializable;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Ridge;

/**
 * The second half of an alternating step: the components W for which Σ say_jk (M_j − W h_j) = 0 for every k.
 *
 * @param mixing Σ say_j h_jᵀ
 * @param sums Σ say_j M_jᵀ
 */
record Moments(double[][] mixing, double[][] sums) implements Serializable {
    static Moments empty(int rank, int rows) {
        return new Moments(Dense.zeros(rank, rank), Dense.zeros(rank, rows));
    }

    /** Σ_j say_j x_jᵀ, for at least one column. */
    static double[][] summed(double[][] says, double[][] vectors, int rank) {
        return Dense.multiply(Dense.transposed(says, rank), vectors);
    }

    void add(Moments other) {
        Dense.add(other.mixing, mixing);
        Dense.add(other.sums, sums);
    }

    /** The pseudo-inverse of the mixing, whose rows may differ in size by many orders. */
    double[][] inverse() {
        int rank = mixing.length;
        double[][] balanced = Dense.scaled(1, mixing);
        double[] factors = new double[mixing[0].length];
        for (int k = 0; k < rank; k++) {
            factors[k] = mixing[k][k] > Double.MIN_NORMAL ? 1 / mixing[k][k] : 0;
            Dense.scale(factors[k], balanced[k]);
        }
        double[][] inverse = Dense.zeros(rank, rank);
        double[][] unbalanced = Dense.transposed(Ridge.inverse(balanced, rank, 1e-16), rank);
        for (int k = 0; k < rank; k++) {
            Dense.addProducts(unbalanced[k], factors, inverse[k]);
        }
        return inverse;
    }

    /** The solution nearest to the old components, so that one in which no column has a say stays as it is. */
    double[][] solvedFrom(double[][] old) {
        double[][] errors = Dense.scaled(-1, Dense.multiply(mixing, old));
        Dense.add(sums, errors);
        double[][] solved = Dense.multiply(inverse(), errors);
        Dense.add(old, solved);
        return solved;
    }
}
