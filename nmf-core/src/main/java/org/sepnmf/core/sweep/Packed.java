package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Sums;

/**
 * A column without its zeros, if they are most of it. That follows from its values, never from how the matrix is stored.
 *
 * @param norm the factor that gives its true values
 * @param places the rows of its values; empty if it has them all, padded
 * @param values its entries over the norm
 */
public record Packed(int index, double norm, int[] places, double[] values) implements Serializable {
    private static final int[] ALL = {};

    /** Column k of a block. It shares the block's values unless it is sparse. */
    static Packed of(Block block, int k) {
        double[] unit = block.unit(k);
        int count = block.rows() - Sums.countBelow(unit, block.rows(), Double.MIN_VALUE);
        if (2 * count > block.rows()) {
            return new Packed(block.index(k), block.norm(k), ALL, unit);
        }
        int[] places = new int[count];
        double[] values = new double[Dense.padded(count)];
        for (int i = 0, found = 0; found < count; i++) {
            if (unit[i] != 0) {
                places[found] = i;
                values[found++] = unit[i];
            }
        }
        return new Packed(block.index(k), block.norm(k), places, values);
    }

    /** Column j just as it would come from a block, if it is mostly zeros and finite; empty if it needs a block. */
    static Optional<Packed> of(SparseMatrix matrix, int j) {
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
        return plain ? Optional.of(new Packed(j, norm, places, values)) : Optional.empty();
    }

    /** The inner product of its values with a padded row. */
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

    public boolean isSparse() {
        return places.length > 0;
    }

    /** The row of value e. */
    public int row(int e) {
        return isSparse() ? places[e] : e;
    }

    /** The value in a row. */
    double at(int row) {
        int e = isSparse() ? Arrays.binarySearch(places, row) : row;
        return e < 0 ? 0 : values[e];
    }

    /** How many values there are, of a column with this many rows. */
    public int size(int rows) {
        return isSparse() ? places.length : rows;
    }

    /** One that outlives the block that it came from. */
    Packed detached() {
        return isSparse() ? this : withValues(values.clone());
    }

    public Packed withValues(double[] others) {
        return new Packed(index, norm, places, others);
    }

    /** The share of the ℓ1 norm that the positive entries hold. */
    public double positiveShare() {
        return Sums.positiveShare(values);
    }

    /** A padded copy with all rows. */
    public double[] whole(int rows) {
        if (!isSparse()) {
            return Arrays.copyOf(values, values.length);
        }
        double[] whole = new double[Dense.padded(rows)];
        for (int e = 0; e < places.length; e++) {
            whole[places[e]] = values[e];
        }
        return whole;
    }
}
