package org.sepnmf.io.clean;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.io.content.Validity;

/** The values that stand for missing data. */
public final class NoData {
    /** Beyond this size, headers often print a value such as the lowest float with only six digits. */
    private static final double HUGE = 1e20;

    private static final double HUGE_TOLERANCE = 1e-5;

    private final double[] values;

    private final Validity validity;

    public NoData(Validity validity) {
        this.validity = validity;
        // A file of floats holds the declared value rounded to a float.
        values = validity.noData().stream()
                .flatMapToDouble(value -> DoubleStream.of(value, asFloat(value)))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .toArray();
    }

    private static double asFloat(double value) {
        float rounded = (float) value;
        return Float.isInfinite(rounded) || rounded == 0 ? value : rounded;
    }

    /** Takes one entry of a matrix. */
    @FunctionalInterface
    public interface EntryVisitor {
        void visit(int row, int column, double value);
    }

    /** Visits the stored entries, with NaN for no-data. */
    public void forEachEntry(SparseMatrix sparse, EntryVisitor visitor) {
        double[] value = new double[1];
        for (int column = 0; column < sparse.columns(); column++) {
            for (int entry = sparse.start(column); entry < sparse.start(column + 1); entry++) {
                value[0] = sparse.value(entry);
                mark(value);
                visitor.visit(sparse.row(entry), column, value[0]);
            }
        }
    }

    /** Replaces each value that is no-data, or out of the valid range, by NaN. */
    public void mark(double[] column) {
        mark(column, column.length);
    }

    void mark(double[] column, int length) {
        markFills(column, length);
        if (validity.floor() > Double.NEGATIVE_INFINITY) {
            blank(column, length, Double.NEGATIVE_INFINITY, Math.nextDown(validity.floor()));
        }
        if (validity.ceiling() < Double.POSITIVE_INFINITY) {
            blank(column, length, validity.ceiling(), Double.POSITIVE_INFINITY);
        }
    }

    /** Whether a measurement reaches the ceiling. The no-data values, which often lie above it, become NaN. */
    boolean isSaturated(double[] column, BitSet skippedRows) {
        if (validity.ceiling() == Double.POSITIVE_INFINITY) {
            return false;
        }
        markFills(column, column.length);
        for (int row = 0; row < column.length; row++) {
            if (column[row] >= validity.ceiling() && !skippedRows.get(row)) {
                return true;
            }
        }
        return false;
    }

    private void markFills(double[] column, int length) {
        for (double value : values) {
            double slack = Double.isFinite(value) && Math.abs(value) >= HUGE ? HUGE_TOLERANCE * Math.abs(value) : 0;
            blank(column, length, value - slack, value + slack);
        }
    }

    private static void blank(double[] column, int length, double low, double high) {
        for (int i = 0; i < length; i++) {
            if (column[i] <= high && column[i] >= low) {
                column[i] = Double.NaN;
            }
        }
    }
}
