package org.sepnmf.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * The leading singular subspace of a set of vectors.
 *
 * @param basis orthonormal padded rows, the most important first; fewer than asked for if the vectors span less
 * @param eigenvalues the squared singular values
 */
public record Subspace(double[][] basis, double[] eigenvalues) {
    private static final int OVERSAMPLING = 6;
    /** Up to this length, forming the covariance matrix costs less than a few passes over the vectors. */
    private static final int MOST_FOR_COVARIANCE = 256;

    /**
     * Finds it by subspace iteration from a random start.
     *
     * @param covariance maps each row q to Σ v vᵀq over the vectors v
     */
    public static Subspace leading(
            UnaryOperator<double[][]> covariance, int length, int dimensions, int iterations, long seed) {
        return leading(covariance, new double[0][], length, dimensions, iterations, seed);
    }

    /** The same from these padded rows, which need be neither orthogonal nor enough. */
    public static Subspace leading(
            UnaryOperator<double[][]> covariance,
            double[][] start,
            int length,
            int dimensions,
            int iterations,
            long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] images = Dense.zeros(Math.min(length, dimensions + OVERSAMPLING), length);
        for (double[] row : images) {
            for (int i = 0; i < length; i++) {
                row[i] = random.nextDouble() - 0.5;
            }
        }
        System.arraycopy(start, 0, images, 0, Math.min(start.length, images.length));
        double[][] basis = images;
        for (int pass = 0; pass <= iterations; pass++) {
            basis = orthonormalized(images);
            if (basis.length == 0) {
                return new Subspace(basis, new double[0]);
            }
            images = covariance.apply(basis);
        }
        Eigen eigen = Eigen.of(Dense.multiply(images, Dense.transposed(basis, length)));
        int kept = Math.min(dimensions, basis.length);
        return new Subspace(
                Dense.multiply(Arrays.copyOf(eigen.vectors(), kept), basis), Arrays.copyOf(eigen.values(), kept));
    }

    /** Finds it for vectors held as padded rows. */
    public static Subspace of(double[][] vectors, int length, int dimensions, long seed) {
        if (length <= MOST_FOR_COVARIANCE) {
            double[][] covariance = Dense.multiply(Dense.transposed(vectors, length), vectors);
            return leading(basis -> Dense.multiply(basis, covariance), length, dimensions, 6, seed);
        }
        UnaryOperator<double[][]> covariance = basis -> {
            double[][] coordinates = Dense.multiply(vectors, Dense.transposed(basis, length));
            return Dense.multiply(Dense.transposed(coordinates, basis.length), vectors);
        };
        return leading(covariance, length, dimensions, 3, seed);
    }

    /** Gram–Schmidt. Rows that add only rounding error are left out. */
    public static double[][] orthonormalized(double[][] rows) {
        List<double[]> basis = new ArrayList<>();
        for (double[] row : rows) {
            Checkpoint.pass();
            double[] rest = remainder(row, basis);
            double norm = Dense.norm(rest, 2);
            if (norm > 1e-15 * Dense.norm(row, 2)) {
                Dense.scale(1 / norm, rest);
                basis.add(rest);
            }
        }
        return basis.toArray(new double[0][]);
    }

    /** What is left of a padded row outside an orthonormal basis, which is taken off twice over for accuracy. */
    public static double[] remainder(double[] row, List<double[]> basis) {
        double[] rest = row.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] direction : basis) {
                Dense.addScaled(-Dense.dot(direction, rest), direction, rest);
            }
        }
        return rest;
    }
}
