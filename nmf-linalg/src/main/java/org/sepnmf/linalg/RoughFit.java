package org.sepnmf.linalg;

import java.util.Arrays;

/** A few greedy steps toward the minimiser of ½ xᵀGx − cᵀx, for when there is no time for {@link LeastSquares}. */
final class RoughFit {
    private static final int STEPS = 32;

    private RoughFit() {}

    static void solve(double[][] gram, double[] caps, boolean simplex, double[] c, double[] x) {
        int size = gram.length;
        Arrays.fill(x, 0, size, 0);
        double[] pulls = Arrays.copyOf(c, gram[0].length);
        if (simplex) {
            double[] gains = new double[size];
            Arrays.setAll(gains, i -> 2 * c[i] - gram[i][i]);
            move(gram, Order.largest(gains), 1, x, pulls);
        }
        for (int step = 0; step < STEPS; step++) {
            // The variable that most wants to rise, and the one in use that most wants to fall.
            int up = Order.largest(pulls, size);
            int down = up;
            for (int i = 0; i < size; i++) {
                down = x[i] > 0 && pulls[i] < pulls[down] ? i : down;
            }
            double curvature = gram[up][up] + gram[down][down] - 2 * gram[up][down];
            if (curvature > 0) {
                double traded = Math.min(Math.min(x[down], caps[up] - x[up]), (pulls[up] - pulls[down]) / curvature);
                move(gram, up, traded, x, pulls);
                move(gram, down, -traded, x, pulls);
            }
            if (!simplex && gram[up][up] > 0) {
                move(gram, up, Math.max(-x[up], Math.min(caps[up] - x[up], pulls[up] / gram[up][up])), x, pulls);
            }
        }
    }

    private static void move(double[][] gram, int i, double amount, double[] x, double[] pulls) {
        x[i] += amount;
        Dense.addScaled(-amount, gram[i], pulls);
    }
}
