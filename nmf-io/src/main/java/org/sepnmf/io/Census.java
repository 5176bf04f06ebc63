package org.sepnmf.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.io.clean.NoData;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Matrices;

/**
 * What the stored values of a dataset are like.
 *
 * @param minimum of the finite values that are not no-data; NaN if there are none
 * @param missingValues NaN and declared no-data values
 * @param duplicateColumns the columns that equal an earlier one, judged by a 64-bit hash
 */
public record Census(
        double minimum,
        double maximum,
        long zeroValues,
        long negativeValues,
        long missingValues,
        long infiniteValues,
        int zeroRows,
        int zeroColumns,
        int duplicateColumns,
        int columnsWithMissing) {
    /** Counts in one pass. */
    public static Census of(Dataset dataset) {
        Matrix matrix = dataset.matrix();
        Limits.requireHeap(8L * matrix.columns(), "a hash of each of " + matrix.columns() + " columns");
        NoData noData = new NoData(dataset.content().validity());
        Tally tally = new Tally(matrix.columns());
        if (matrix instanceof SparseMatrix sparse) {
            noData.forEachEntry(sparse, tally::add);
        } else {
            Matrices.forEachColumn(matrix, (column, values) -> {
                noData.mark(values);
                for (int row = 0; row < values.length; row++) {
                    tally.add(row, column, values[row]);
                }
            });
        }
        return tally.finish(matrix.rows());
    }

    private static final class Tally {
        private final long[] hashes;
        private final BitSet usedRows = new BitSet();
        private final BitSet usedColumns = new BitSet();
        private final BitSet gaps = new BitSet();
        private double minimum = Double.POSITIVE_INFINITY;
        private double maximum = Double.NEGATIVE_INFINITY;
        private long nonZero;
        private long negative;
        private long missing;
        private long infinite;

        Tally(int columns) {
            hashes = new long[columns];
        }

        void add(int row, int column, double value) {
            if (value == 0) {
                return;
            }
            nonZero++;
            usedRows.set(row);
            usedColumns.set(column);
            hashes[column] += mix(mix(row + 1L) ^ Double.doubleToLongBits(value));
            if (Double.isNaN(value)) {
                missing++;
                gaps.set(column);
            } else if (Double.isInfinite(value)) {
                infinite++;
            } else {
                negative += value < 0 ? 1 : 0;
                minimum = Math.min(minimum, value);
                maximum = Math.max(maximum, value);
            }
        }

        /** The finalizer of SplitMix64. */
        private static long mix(long bits) {
            long mixed = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
            mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
            return mixed ^ mixed >>> 31;
        }

        Census finish(int rows) {
            int columns = hashes.length;
            long zeros = (long) rows * columns - nonZero;
            double least = zeros > 0 ? Math.min(0, minimum) : minimum;
            double most = zeros > 0 ? Math.max(0, maximum) : maximum;
            Arrays.sort(hashes);
            return new Census(
                    least <= most ? least : Double.NaN,
                    least <= most ? most : Double.NaN,
                    zeros,
                    negative,
                    missing,
                    infinite,
                    rows - usedRows.cardinality(),
                    columns - usedColumns.cardinality(),
                    (int) IntStream.range(1, columns)
                            .filter(k -> hashes[k] == hashes[k - 1])
                            .count(),
                    gaps.cardinality());
        }
    }
}
