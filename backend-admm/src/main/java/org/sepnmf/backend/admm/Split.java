package org.sepnmf.backend.admm;

import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;

/**
 * A point of the split space.
 *
 * @param x atoms × targets
 * @param r rows × targets
 */
record Split(double[][] x, double[][] r) {
    private static final Kernels KERNELS = Kernels.best();

    static Split zeros(int atoms, int rows, int targets) {
        return new Split(Dense.zeros(atoms, targets), Dense.zeros(rows, targets));
    }

    /** Becomes α a + β b on a range of columns. */
    void set(double alpha, Split a, double beta, Split b, int from, int to) {
        KERNELS.combine(alpha, a.x, beta, b.x, x, from, to);
        KERNELS.combine(alpha, a.r, beta, b.r, r, from, to);
    }

    /** Becomes α a + β b. */
    void set(double alpha, Split a, double beta, Split b) {
        set(alpha, a, beta, b, 0, x[0].length);
    }

    void copy(Split other) {
        set(1, other, 0, other);
    }

    /** The norm in the metric ‖X‖² + c‖R‖². */
    double norm(double c) {
        return Math.sqrt(squares(x) + c * squares(r));
    }

    /** ‖R‖ / ‖X‖. */
    double residualRatio() {
        return Math.sqrt(squares(r) / squares(x));
    }

    private static double squares(double[][] rows) {
        double sum = 0;
        for (double[] row : rows) {
            sum += KERNELS.dot(row, row);
        }
        return sum;
    }
}
