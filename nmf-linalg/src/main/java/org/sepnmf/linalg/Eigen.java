package org.sepnmf.linalg;

import java.util.Arrays;

/**
 * The eigenvalues of a symmetric matrix from largest to smallest, and its eigenvectors as padded rows.
 *
 * <p>Householder's reduction and then the implicit QR method (Golub and Van Loan, Matrix Computations, 8.3). A library's
 * could not be stopped, and takes a minute at the sizes that high ranks bring.
 */
public record Eigen(double[] values, double[][] vectors) {
    private static final Kernels KERNELS = Kernels.best();
    private static final double ROUNDING = Math.ulp(1.0);

    /** Decomposes a matrix that is symmetric but for rounding. */
    public static Eigen of(double[][] matrix) {
        int size = matrix.length;
        double[][] a = Dense.transposed(matrix, size);
        double unit = Double.MIN_NORMAL;
        for (int i = 0; i < size; i++) {
            Dense.addScaled(1, Arrays.copyOf(matrix[i], size), a[i]);
            unit = Math.max(unit, Dense.norm(a[i], 1));
        }
        double[][] basis = Dense.zeros(size, size);
        for (int i = 0; i < size; i++) {
            Dense.scale(1 / unit, a[i]);
            basis[i][i] = 1;
        }
        double[] diagonal = new double[size];
        double[] coupling = new double[size];
        for (int k = 0; k < size; k++) {
            Checkpoint.pass();
            diagonal[k] = a[k][k];
            coupling[k] = k + 1 < size ? reflect(a, basis, k) : 0;
        }
        diagonalize(diagonal, coupling, basis);
        int[] order = Order.descending(diagonal);
        double[] values = Arrays.stream(order).mapToDouble(k -> diagonal[k]).toArray();
        Dense.scale(unit / 2, values);
        return new Eigen(values, Arrays.stream(order).mapToObj(k -> basis[k]).toArray(double[][]::new));
    }

    /** Reflects the rows and columns after k so that row k keeps one entry among them, which it returns. */
    private static double reflect(double[][] a, double[][] basis, int k) {
        double[] normal = a[k].clone();
        Arrays.fill(normal, 0, k + 1, 0);
        double kept = -Math.copySign(Dense.norm(normal, 2), normal[k + 1]);
        if (Math.abs(kept) < ROUNDING * ROUNDING) {
            return 0;
        }
        normal[k + 1] -= kept;
        normal = Dense.direction(normal);
        double[] image = new double[normal.length];
        double[] shadow = new double[normal.length];
        for (int i = k + 1; i < a.length; i++) {
            image[i] = Dense.dot(a[i], normal);
            Dense.addScaled(normal[i], basis[i], shadow);
        }
        Dense.addScaled(-Dense.dot(normal, image), normal, image);
        for (int i = k + 1; i < a.length; i++) {
            Dense.addScaled(-2 * normal[i], image, a[i]);
            Dense.addScaled(-2 * image[i], normal, a[i]);
            Dense.addScaled(-2 * normal[i], shadow, basis[i]);
        }
        return kept;
    }

    private static void diagonalize(double[] diagonal, double[] coupling, double[][] basis) {
        for (int last = diagonal.length - 1; last > 0; ) {
            int first = last;
            while (first > 0
                    && Math.abs(coupling[first - 1])
                            > ROUNDING * (ROUNDING + Math.abs(diagonal[first - 1]) + Math.abs(diagonal[first]))) {
                first--;
            }
            if (first == last) {
                last--;
            } else {
                Checkpoint.pass();
                chase(diagonal, coupling, basis, first, last);
            }
        }
    }

    /** One QR step with Wilkinson's shift: a rotation makes a bulge, and the next ones chase it out of the block. */
    private static void chase(double[] diagonal, double[] coupling, double[][] basis, int first, int last) {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double corner = coupling[last - 1];
        double shift = diagonal[last] - corner * corner / (half + Math.copySign(Math.hypot(half, corner), half));
        double lead = diagonal[first] - shift;
        double bulge = coupling[first];
        double[] spare = new double[basis[0].length];
        for (int k = first; k < last; k++) {
            double length = Math.hypot(lead, bulge);
            double cos = length > 0 ? lead / length : 1;
            double sin = length > 0 ? bulge / length : 0;
            if (k > first) {
                coupling[k - 1] = length;
            }
            double difference = diagonal[k + 1] - diagonal[k];
            double moved = sin * (sin * difference + 2 * cos * coupling[k]);
            diagonal[k] += moved;
            diagonal[k + 1] -= moved;
            coupling[k] = cos * sin * difference + (cos * cos - sin * sin) * coupling[k];
            lead = coupling[k];
            if (k + 1 < last) {
                bulge = sin * coupling[k + 1];
                coupling[k + 1] *= cos;
            }
            double[] old = basis[k];
            KERNELS.combine(cos, old, sin, basis[k + 1], spare, 0, spare.length);
            KERNELS.combine(-sin, old, cos, basis[k + 1], basis[k + 1], 0, spare.length);
            basis[k] = spare;
            spare = old;
        }
    }
}
