package org.sepnmf.core.prepare;

import java.util.Arrays;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;

/** Weights counts, documents × words: each becomes count × log(documents / those with the word), in unit-length rows. */
public final class TfIdf {
    private TfIdf() {}

    public static SparseMatrix of(Matrix matrix) {
        SparseMatrix counts = sparse(matrix);
        double[] idf = idf(counts);
        if (Arrays.stream(idf).allMatch(rarity -> rarity == 0)) {
            throw new InvalidInputException("Every word occurs in every document or in none, so tf-idf leaves nothing."
                    + " It is meant for sparse counts: leave it off.");
        }
        return of(counts, idf, false);
    }

    /** Each word's weight; 0 for one that is in no document. */
    public static double[] idf(Matrix matrix) {
        SparseMatrix counts = sparse(matrix);
        double[] idf = new double[counts.columns()];
        for (int j = 0; j < idf.length; j++) {
            int documents = 0;
            for (int e = counts.start(j); e < counts.start(j + 1); e++) {
                documents += count(counts, e, j) > 0 ? 1 : 0;
            }
            idf[j] = documents == 0 ? 0 : Math.log((double) counts.rows() / documents);
        }
        return idf;
    }

    /** With weights that are given, and perhaps of log(1 + count). */
    public static SparseMatrix of(Matrix matrix, double[] idf, boolean damped) {
        SparseMatrix counts = sparse(matrix);
        int[] rowOf = new int[counts.entries()];
        int[] columnOf = new int[rowOf.length];
        double[] values = new double[rowOf.length];
        double[] lengths = new double[counts.rows()];
        for (int j = 0; j < counts.columns(); j++) {
            for (int e = counts.start(j); e < counts.start(j + 1); e++) {
                rowOf[e] = counts.row(e);
                columnOf[e] = j;
                values[e] = (damped ? Math.log1p(count(counts, e, j)) : count(counts, e, j)) * idf[j];
                lengths[rowOf[e]] += values[e] * values[e];
            }
        }
        for (int e = 0; e < values.length; e++) {
            values[e] = values[e] > 0 ? values[e] / Math.sqrt(lengths[rowOf[e]]) : 0;
        }
        return SparseMatrix.ofEntries(counts.rows(), counts.columns(), rowOf, columnOf, values);
    }

    private static double count(SparseMatrix counts, int entry, int column) {
        double count = counts.value(entry);
        if (!(count >= 0 && Double.isFinite(count))) {
            throw new InvalidInputException("The value at row " + counts.row(entry) + ", column " + column + " is "
                    + count + ", but tf-idf needs counts. Give counts, or leave tf-idf off.");
        }
        return count;
    }

    private static SparseMatrix sparse(Matrix matrix) {
        if (matrix instanceof SparseMatrix sparse) {
            return sparse;
        }
        int[] rowOf = new int[16];
        int[] columnOf = new int[16];
        double[] values = new double[16];
        int size = 0;
        for (int j = 0; j < matrix.columns(); j++) {
            double[] column = matrix.column(j);
            for (int i = 0; i < column.length; i++) {
                if (column[i] != 0) {
                    if (size == values.length) {
                        rowOf = Arrays.copyOf(rowOf, 2 * size);
                        columnOf = Arrays.copyOf(columnOf, 2 * size);
                        values = Arrays.copyOf(values, 2 * size);
                    }
                    rowOf[size] = i;
                    columnOf[size] = j;
                    values[size++] = column[i];
                }
            }
        }
        return SparseMatrix.ofEntries(
                matrix.rows(),
                matrix.columns(),
                Arrays.copyOf(rowOf, size),
                Arrays.copyOf(columnOf, size),
                Arrays.copyOf(values, size));
    }
}
