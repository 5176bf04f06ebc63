package org.sepnmf.linalg;

/**
 * The second half of a weighted alternating step: the components W for which Σ w_jk (M_j − W h_j) = 0 for every k.
 *
 * @param mixing Σ w_j h_jᵀ
 * @param sums Σ w_j M_jᵀ
 */
public record Moments(double[][] mixing, double[][] sums) {

    /** Σ_j w_j x_jᵀ, for at least one column. */
    public static double[][] summed(double[][] weights, double[][] vectors, int rank) {
        return Dense.multiply(Dense.transposed(weights, rank), vectors);
    }

    /** The pseudo-inverse of the mixing, whose rows may differ in size by many orders. */
    public double[][] inverse() {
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

    /** The solution nearest to the old components, so that one in which no column has any weight stays as it is. */
    public double[][] solvedFrom(double[][] old) {
        double[][] errors = Dense.scaled(-1, Dense.multiply(mixing, old));
        Dense.add(sums, errors);
        double[][] solved = Dense.multiply(inverse(), errors);
        Dense.add(old, solved);
        return solved;
    }
}
