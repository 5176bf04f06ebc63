package org.sepnmf.linalg;

import java.util.Arrays;

/** The least that a linear function can be on the unit box. */
public final class Knapsack {
    private Knapsack() {}

    /**
     * The least Σ t_i v_i for 0 ≤ t ≤ 1.
     *
     * @param total Σ t, or 0 if that is free
     */
    public static double least(double[] values, double total) {
        double[] ascending = values.clone();
        Arrays.sort(ascending);
        double sum = 0;
        for (int k = 0; k < ascending.length && (total > 0 ? k < total : ascending[k] < 0); k++) {
            sum += (total > 0 ? Math.min(1, total - k) : 1) * ascending[k];
        }
        return sum;
    }
}
