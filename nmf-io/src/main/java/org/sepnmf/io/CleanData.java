package org.sepnmf.io;

import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.clean.Cleaning;

/**
 * A dataset without its missing data. Bad rows and rows missing everywhere are dropped. Columns with gaps then read as
 * zeros, which the engine sets aside, so a column keeps its index.
 */
public final class CleanData {
    private final Dataset dataset;
    private final Cleaning cleaning;

    CleanData(Dataset dataset, Cleaning cleaning) {
        this.dataset = dataset;
        this.cleaning = cleaning;
    }

    public Dataset dataset() {
        return dataset;
    }

    /** Finite values only: the dataset's own matrix if that was clean, otherwise a view. Sparse input stays sparse. */
    public Matrix matrix() {
        return cleaning.matrix();
    }

    /** The rows of the input that {@link #matrix()} lacks, ascending. */
    public List<Integer> droppedRows() {
        return cleaning.droppedRows().stream().boxed().toList();
    }

    /** The row of the input that each row of {@link #matrix()} is. */
    public int[] keptRows() {
        return IntStream.range(0, dataset.matrix().rows())
                .filter(row -> !cleaning.droppedRows().get(row))
                .toArray();
    }

    /** Whether a column was set aside for missing data. */
    public boolean hasGap(int column) {
        return cleaning.gaps().get(column);
    }

    /** The number of columns set aside for missing data. */
    public int gapCount() {
        return cleaning.gaps().cardinality();
    }

    /** What was set aside and why, in whole sentences. These come on top of {@link Dataset#warnings()}. */
    public List<String> warnings() {
        return Diagnostic.messages(diagnostics());
    }

    /** The same with their codes. */
    public List<Diagnostic> diagnostics() {
        return cleaning.warnings();
    }

    /** A view of a matrix with the rows of {@link #matrix()}, such as W, with NaN in the dropped rows. */
    public Matrix restoreRows(Matrix cleaned) {
        return cleaning.restoreRows(cleaned);
    }

    /** A view of a matrix with a column for each of the input's, such as H, with NaN in the columns with gaps. */
    public Matrix markGaps(Matrix perColumn) {
        return cleaning.markGaps(perColumn);
    }
}
