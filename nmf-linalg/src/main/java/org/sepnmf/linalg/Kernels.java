package org.sepnmf.linalg;

/**
 * The hot loops. Matrices are arrays of rows, padded as by {@link Dense#zeros}, and a range of columns starts and ends
 * at multiples of {@link #PADDING}. A column's result does not depend on the range that it is computed in.
 */
public sealed interface Kernels permits PlainKernels, VectorKernels {
    /** Rows are padded with zeros to a multiple of this, so that no kernel needs a remainder loop. */
    int PADDING = 8;

    /** The Vector API kernels where that module is present and the processor suits them, and otherwise plain Java. */
    static Kernels best() {
        return KernelChoice.BEST;
    }

    /** Whether the JVM was started without the Vector API. */
    static boolean lacksModule() {
        return KernelChoice.VECTORS.isEmpty();
    }

    /** "vector" or "plain". */
    String name();

    /** {@code out = base + a b} on a range of columns, for the first {@code rows} rows. {@code out} may be the base. */
    void multiplyAdd(double[][] a, double[][] b, double[][] base, double[][] out, int rows, int from, int to);

    /** {@code sum += Σ factors[e] · matrix[places[e]]}, over the length of the sum: a sparse row times a matrix. */
    void addRows(int[] places, double[] factors, double[][] matrix, double[] sum);

    /** {@code matrix[places[e]] += factors[e] · row} for each e: a sparse column times a row. */
    void addToRows(int[] places, double[] factors, double[] row, double[][] matrix);

    /** {@code out = α x + β y} on a range of one row. {@code out} may be either input. */
    void combine(double alpha, double[] x, double beta, double[] y, double[] out, int from, int to);

    /** The same on every row. */
    default void combine(double alpha, double[][] x, double beta, double[][] y, double[][] out, int from, int to) {
        for (int i = 0; i < out.length; i++) {
            combine(alpha, x[i], beta, y[i], out[i], from, to);
        }
    }

    /** {@code out = α z + β clip(z, −limit, limit)}, with a limit for each column. */
    void clipColumns(double alpha, double beta, double[][] z, double[] limits, double[][] out, int from, int to);

    /** {@code out = α z + β clip(z, 0, limit)}, with a limit for each row. */
    void clipRows(double alpha, double beta, double[][] z, double[] limits, double[][] out, int from, int to);

    /** For each column, the sum of (|z| − level)₊, and the number of positive terms. */
    void columnExcess(double[][] z, double[] levels, double[] sums, double[] counts, int from, int to);

    /** Puts the sum of (z − level)₊ in {@code result[0]}, and the number of positive terms in {@code result[1]}. */
    void excess(double[] z, double level, double[] result);

    /** The inner product over the length of {@code x}. */
    double dot(double[] x, double[] y);
}
