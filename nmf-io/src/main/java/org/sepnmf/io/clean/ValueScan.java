package org.sepnmf.io.clean;

import java.util.BitSet;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.io.content.Validity;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Matrices;

/** What one pass finds in the rows and columns that are in use: the gaps, and the two lowest and highest values. */
final class ValueScan {
    private final String name;
    private final NoData noData;
    private final BitSet skippedRows;
    private final int[] gapsInRow;
    private final BitSet gaps = new BitSet();
    private final BitSet blanks = new BitSet();
    private final BitSet saturated = new BitSet();
    private final Extreme low = new Extreme();
    private final Extreme high = new Extreme();
    private int columnsWithData;

    /** The largest of the values it is shown, how often that occurs, and the largest below it. */
    static final class Extreme {
        private double value = Double.NEGATIVE_INFINITY;
        private double next = Double.NEGATIVE_INFINITY;
        private long count;

        private void add(double candidate) {
            if (candidate > value) {
                next = value;
                value = candidate;
                count = 1;
            } else if (candidate == value) {
                count++;
            } else if (candidate > next) {
                next = candidate;
            }
        }

        double value() {
            return value;
        }

        double next() {
            return next;
        }

        long count() {
            return count;
        }
    }

    ValueScan(Matrix matrix, String name, Validity validity, BitSet skippedRows, BitSet skippedColumns) {
        Limits.requireHeap(12L * matrix.rows(), "a column of " + matrix.rows() + " values");
        this.name = name;
        this.noData = new NoData(validity);
        this.skippedRows = skippedRows;
        gapsInRow = new int[matrix.rows()];
        if (matrix instanceof SparseMatrix sparse) {
            columnsWithData = sparse.columns() - skippedColumns.cardinality();
            noData.forEachEntry(sparse, (row, column, value) -> {
                if (!skippedColumns.get(column)) {
                    examine(row, column, value);
                }
            });
        } else {
            Matrices.forEachColumn(matrix, (column, values) -> {
                if (!skippedColumns.get(column)) {
                    scan(column, values);
                }
            });
        }
    }

    private void scan(int column, double[] values) {
        if (noData.isSaturated(values, skippedRows)) {
            saturated.set(column);
        }
        noData.mark(values);
        if (isBlank(values)) {
            blanks.set(column);
            // A border of zeros or no-data says nothing of which bands are missing.
            gaps.set(column, hasGap(values));
            return;
        }
        columnsWithData++;
        for (int row = nextNotable(values, 0); row < values.length; row = nextNotable(values, row + 1)) {
            examine(row, column, values[row]);
        }
    }

    /** Nearly every value lies between the extremes so far; NaN and infinity never do. Small, to be compiled early. */
    private int nextNotable(double[] values, int from) {
        double floor = -low.next;
        double ceiling = high.next;
        int row = from;
        while (row < values.length && values[row] >= floor && values[row] <= ceiling) {
            row++;
        }
        return row;
    }

    private boolean hasGap(double[] values) {
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row]) && !skippedRows.get(row)) {
                return true;
            }
        }
        return false;
    }

    private boolean isBlank(double[] values) {
        for (int row = 0; row < values.length; row++) {
            if (Math.abs(values[row]) > 0 && !skippedRows.get(row)) {
                return false;
            }
        }
        return true;
    }

    private void examine(int row, int column, double value) {
        if (skippedRows.get(row)) {
            return;
        }
        if (Double.isNaN(value)) {
            gapsInRow[row]++;
            gaps.set(column);
        } else if (Double.isInfinite(value)) {
            throw new InvalidInputException(name + ": row " + row + ", column " + column + " of the matrix (counted"
                    + " from 0) is infinite. Correct it, or give --nodata=" + value
                    + " to set such columns aside. With --unlog, it is too large to be a logarithm.");
        } else {
            low.add(-value);
            high.add(value);
        }
    }

    /** The columns with a missing value. */
    BitSet gaps() {
        return gaps;
    }

    /** The columns of a dense matrix that hold only zeros and gaps. */
    BitSet blanks() {
        return blanks;
    }

    /** Those among the gaps that reach the ceiling. */
    BitSet saturated() {
        return saturated;
    }

    /** The number of columns that hold more than zeros and gaps. */
    int columnsWithData() {
        return columnsWithData;
    }

    /** Among the columns with data. */
    int gapsInRow(int row) {
        return gapsInRow[row];
    }

    /** The extreme of the negated values. */
    Extreme low() {
        return low;
    }

    Extreme high() {
        return high;
    }
}
