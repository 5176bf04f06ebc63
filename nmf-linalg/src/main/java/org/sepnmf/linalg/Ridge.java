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
}
