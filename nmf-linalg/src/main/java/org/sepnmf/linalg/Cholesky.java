package org.sepnmf.linalg;

import java.util.Arrays;

/**
 * The Cholesky factorization N = RᵀR of the leading square of a wide matrix [N, B], in place, which leaves [R, R⁻ᵀB]. It is
 * written on the product kernel, since an interior-point method needs thousands of small ones.
 */
public final class Cholesky {
    private static final Kernels KERNELS = Kernels.best();
    private static final int BLOCK = 4;
    private static final int ROWS_PER_CHECK = 64;

    private Cholesky() {}

    /** Adds a·b to {@code out}, on and above the diagonal; a little below it too. */
    public static void addUpperProduct(double[][] a, double[][] b, double[][] out) {
        for (int i = 0; i < out.length; i += Kernels.PADDING) {
            int end = Math.min(out.length, i + Kernels.PADDING);
            double[][] rows = Arrays.copyOfRange(out, i, end);
            KERNELS.multiplyAdd(Arrays.copyOfRange(a, i, end), b, rows, rows, rows.length, i, b[0].length);
        }
    }

    /** Reads only the upper triangle of N. A pivot lost to rounding becomes huge, which drops its equation. */
    public static void factor(double[][] rows) {
        int width = rows[0].length;
        double[][] multipliers = new double[BLOCK][rows.length];
        double[] floors = new double[BLOCK];
        for (int first = 0; first < rows.length; first += BLOCK) {
            if (first > 0 && first % ROWS_PER_CHECK == 0) {
                Checkpoint.pass();
            }
            double[][] block = Arrays.copyOfRange(rows, first, Math.min(rows.length, first + BLOCK));
            for (int k = 0; k < block.length; k++) {
                floors[k] = 1e-15 * block[k][first + k];
                for (int p = 0; p < first; p++) {
                    multipliers[k][p] = -rows[p][first + k];
                }
            }
            int from = first & -Kernels.PADDING;
            KERNELS.multiplyAdd(multipliers, Arrays.copyOf(rows, first), block, block, block.length, from, width);
            for (int k = 0; k < block.length; k++) {
                double pivot = block[k][first + k];
                double root = pivot > floors[k] ? Math.sqrt(pivot) : 1e100;
                Arrays.fill(block[k], 0, first + k, 0);
                KERNELS.combine(1 / root, block[k], 0, block[k], block[k], from, width);
                block[k][first + k] = root;
                for (int later = k + 1; later < block.length; later++) {
                    KERNELS.combine(1, block[later], -block[k][first + later], block[k], block[later], from, width);
                }
            }
        }
    }

    /** Turns [h, c], as wide as the rows, into [R⁻ᵀh, c − BᵀN⁻¹h]. */
    public static void forward(double[][] rows, double[] x) {
        for (int i = 0; i < rows.length; i++) {
            double value = x[i] / rows[i][i];
            KERNELS.combine(1, x, -value, rows[i], x, i & -Kernels.PADDING, x.length);
            x[i] = value;
        }
    }

    /** Turns [R⁻ᵀh, y] into [N⁻¹(h − By), y]. */
    public static void backward(double[][] rows, double[] x) {
        for (int i = rows.length - 1; i >= 0; i--) {
            double value = x[i];
            x[i] = 0;
            x[i] = (value - KERNELS.dot(rows[i], x)) / rows[i][i];
        }
    }
}
