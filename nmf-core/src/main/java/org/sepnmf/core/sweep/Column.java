package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Sums;

/**
 * A non-zero column M_j, held apart from the matrix. In a {@link Panel} it is packed: without its zeros, if they are most of it.
 * That follows from its values, never from how the matrix is stored.
 *
 * @param index j
 * @param norm its ℓ1 norm w_j
 * @param values the entries of a_j = M_j / w_j, padded
 * @param places the rows of those entries; empty if it has them all
 * @param length the padded length of a_j
 */
public record Column(int index, double norm, double[] values, int[] places, int length) implements Serializable {
    private static final int[] ALL = {};

    /** One with all its rows. */
    public Column(int index, double norm, double[] unit) {
        this(index, norm, unit, ALL, unit.length);
    }

    /** The column that is this many times some values. */
    public static Column of(int index, double factor, double[] values) {
        double[] unit = Dense.padded(values);
        double norm = Dense.norm(unit, 1);
        Dense.scale(1 / Math.max(Double.MIN_NORMAL, norm), unit);
        return new Column(index, factor * norm, unit);
    }

    /** Column j just as {@link #packed} would give it, if it is mostly zeros and finite; empty if it needs a block. */
    static Optional<Column> of(SparseMatrix matrix, int j) {
        int[] places = new int[matrix.start(j + 1) - matrix.start(j)];
        double[] values = new double[Dense.padded(places.length)];
        for (int e = 0; e < places.length; e++) {
            places[e] = matrix.row(matrix.start(j) + e);
            values[e] = matrix.value(matrix.start(j) + e);
        }
        double norm = Sums.ofMagnitudes(places, values);
        Dense.scale(1 / norm, values);
        boolean plain = 2 * places.length <= matrix.rows() && norm >= Double.MIN_NORMAL && Double.isFinite(norm);
        for (int e = 0; e < places.length; e++) {
            plain &= values[e] != 0;
        }
        return plain ? Optional.of(new Column(j, norm, values, places, Dense.padded(matrix.rows()))) : Optional.empty();
    }

    /** Without its zeros, if they are most of this many rows. */
    Column packed(int rows) {
        double[] unit = unit();
        int count = rows - Sums.countBelow(unit, rows, Double.MIN_VALUE);
        if (2 * count > rows) {
            return this;
        }
        int[] keptRows = new int[count];
        double[] kept = new double[Dense.padded(count)];
        for (int i = 0, found = 0; found < count; i++) {
            if (unit[i] != 0) {
                keptRows[found] = i;
                kept[found++] = unit[i];
            }
        }
        return new Column(index, norm, kept, keptRows, length);
    }

    public boolean isSparse() {
        return places.length > 0;
    }

    /** a_j with all its rows, padded, and for reading only. */
    public double[] unit() {
        return isSparse() ? times(1) : values;
    }

    /** A copy of that, times a factor. */
    public double[] times(double factor) {
        double[] product = new double[length];
        for (int e = 0, size = size(values.length); e < size; e++) {
            product[row(e)] = factor * values[e];
        }
        return product;
    }

    /** M_j, with no padding. */
    public double[] raw(int rows) {
        return Arrays.copyOf(times(norm), rows);
    }

    /** How many values there are, of a column with this many rows. */
    int size(int rows) {
        return isSparse() ? places.length : rows;
    }

    /** The row of value e. */
    int row(int e) {
        return isSparse() ? places[e] : e;
    }

    /** The value in a row. */
    double at(int row) {
        int e = isSparse() ? Arrays.binarySearch(places, row) : row;
        return e < 0 ? 0 : values[e];
    }

    /** The inner product of a_j with a padded row. */
    public double dot(double[] row) {
        if (!isSparse()) {
            return Dense.dot(values, row);
        }
        double sum = 0;
        for (int e = 0; e < places.length; e++) {
            sum += values[e] * row[places[e]];
        }
        return sum;
    }

    /** The share of the ℓ1 norm that the positive entries hold. */
    public double positiveShare() {
        return Sums.positiveShare(values);
    }

    public Column withIndex(int other) {
        return new Column(other, norm, values, places, length);
    }

    /** With other values in the same places, which need not have unit norm. */
    public Column withValues(double[] others) {
        return new Column(index, norm, others, places, length);
    }

    /** Whether the other column is a multiple of this one, but for rounding. */
    public boolean duplicates(Column other) {
        double difference = 0;
        for (int i = 0; i < length && difference <= 1e-9; i++) {
            difference += Math.abs(at(i) - other.at(i));
        }
        return difference <= 1e-9;
    }

    public static double[][] units(List<Column> columns) {
        return columns.stream().map(Column::unit).toArray(double[][]::new);
    }

    /** The columns at unit ℓ2 length. */
    public static double[][] directions(List<Column> columns) {
        return Dense.directions(units(columns));
    }

    /** These vectors as columns, with the indices of others. */
    public static List<Column> inPlaceOf(List<Column> others, double[][] vectors) {
        return IntStream.range(0, others.size())
                .mapToObj(k -> of(others.get(k).index, 1, vectors[k]))
                .toList();
    }

    public static List<Column> among(List<Column> columns, int[] positions) {
        return IntStream.of(positions).mapToObj(columns::get).toList();
    }

    public static int[] indices(List<Column> columns) {
        return columns.stream().mapToInt(Column::index).toArray();
    }

    /** The position of each column in the list, by its index. */
    public static Map<Integer, Integer> positions(List<Column> columns) {
        return IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toMap(k -> columns.get(k).index(), k -> k));
    }
}
