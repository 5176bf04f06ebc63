package org.sepnmf.io;

import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;

/** Tells word counts from other data. That decides how a result is shown, and never which components are found. */
final class Counts {
    private Counts() {}

    static boolean areCorpus(Matrix matrix, boolean image) {
        if (matrix instanceof SparseMatrix sparse) {
            return sparse.entries() > 0
                    && IntStream.range(0, sparse.entries())
                            .mapToDouble(sparse::value)
                            .allMatch(Counts::isCount);
        }
        long spare = image ? -1 : (long) matrix.rows() * matrix.columns() / 2;
        boolean repeats = false;
        for (int j = 0; j < matrix.columns() && spare >= 0; j++) {
            for (double value : matrix.column(j)) {
                if (!isCount(value)) {
                    return false;
                }
                spare -= value > 0 ? 1 : 0;
                repeats |= value > 1;
            }
        }
        // Zeros and ones alone are more likely a picture.
        return spare >= 0 && repeats;
    }

    private static boolean isCount(double value) {
        return value >= 0 && value == Math.rint(value);
    }
}
