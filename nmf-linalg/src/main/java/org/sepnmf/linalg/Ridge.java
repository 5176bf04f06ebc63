package org.sepnmf.linalg;

/** Regularised least squares on small matrices. */
public final class Ridge {
    private Ridge() {}

    /**
     * The matrix (ridge·I + A Aᵀ)⁻¹ A, for A with this many columns. Where [A, √ridge·I] = L [Q₁, Q₂] with orthonormal
     * rows, that is Q₂ᵀQ₁/√ridge. The normal equations would lose too many digits to a tiny ridge.
     */
    public static double[][] inverse(double[][] a, int columns, double ridge) {
        if (a.length > columns) {
            return Dense.transposed(inverse(Dense.transposed(a, columns), a.length, ridge), a.length);
        }
        double root = Math.sqrt(ridge);
        double[][] extended = Dense.zeros(a.length, columns + a.length);
        for (int i = 0; i < a.length; i++) {
            System.arraycopy(a[i], 0, extended[i], 0, columns);
            extended[i][columns + i] = root;
        }
        double[][] q = Subspace.orthonormalized(extended);
        double[][] first = Dense.zeros(q.length, columns);
        double[][] second = Dense.zeros(a.length, q.length);
        for (int i = 0; i < q.length; i++) {
            System.arraycopy(q[i], 0, first[i], 0, columns);
            for (int j = 0; j < a.length; j++) {
                second[j][i] = q[i][columns + j] / root;
            }
        }
        return Dense.multiply(second, first);
    }

    /**
     * Writes the x ≥ 0 that minimises ‖Aᵀx − b‖² + λ‖x − 1‖², over so many entries of padded rows, and returns λ. That is the mean
     * squared misfit, which leaves a true solution exact.
     */
    public static double towardsOnes(double[][] a, double[] b, int count, double[] x) {
        double ridge = 1e-12;
        for (int round = 0; round < 2; round++) {
            double[][] gram = Dense.gram(a);
            double[] products = new double[x.length];
            for (int k = 0; k < x.length; k++) {
                gram[k][k] += ridge;
                products[k] = Dense.dot(a[k], b) + ridge;
            }
            LeastSquares.nonnegative(gram).solver().solve(products, x);
            ridge += Math.pow(Dense.distance(Dense.multiply(x, a), b), 2) / count;
        }
        return ridge;
    }
}
