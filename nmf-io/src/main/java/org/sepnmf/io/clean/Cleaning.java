package org.sepnmf.io.clean;

import java.util.BitSet;
import java.util.List;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Content;

/**
 * The missing data of a matrix, and the matrix without them.
 *
 * @param inputRows the number of rows before any was dropped
 */
public record Cleaning(Matrix matrix, int inputRows, BitSet droppedRows, BitSet gaps, List<Diagnostic> warnings) {

    /**
     * Finds the missing data: in one pass, and one more after each find that changes what counts as a gap.
     *
     * @param guessFills whether to set aside an undeclared fill value, and not just to warn of it
     */
    public static Cleaning of(Content content, String name, boolean guessFills) {
        return new Cleaner(content, name).clean(guessFills);
    }

    public Matrix restoreRows(Matrix cleaned) {
        if (cleaned.rows() != matrix.rows()) {
            throw new IllegalArgumentException("Expected " + matrix.rows() + " rows, not " + cleaned.rows());
        }
        return droppedRows.isEmpty() ? cleaned : new Views.RestoredRows(cleaned, inputRows, droppedRows);
    }

    public Matrix markGaps(Matrix perColumn) {
        if (perColumn.columns() != matrix.columns()) {
            throw new IllegalArgumentException("Expected " + matrix.columns() + " columns, not " + perColumn.columns());
        }
        return gaps.isEmpty() ? perColumn : new Views.FilledColumns(perColumn, gaps, Double.NaN);
    }
}
