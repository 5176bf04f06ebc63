package org.sepnmf.io.suspect;

import java.util.BitSet;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;

/**
 * The rows of a matrix, or its columns, as lines of which the first values can be looked at.
 *
 * @param lines the indices of those in use
 * @param places the first indices in use on the other side
 */
record Side(Matrix matrix, boolean rows, Axis axis, int[] lines, int[] places) {
    /** Enough to see two lines of a coordinate in a wide image. */
    private static final int LOOKED_AT = 3000;

    static Side of(Content content, Matrix values, boolean rows) {
        Axis axis = rows ? content.rows() : content.columns();
        Axis other = rows ? content.columns() : content.rows();
        return new Side(
                values,
                rows,
                axis,
                inUse(axis, rows ? values.rows() : values.columns(), Integer.MAX_VALUE),
                inUse(other, rows ? values.columns() : values.rows(), LOOKED_AT));
    }

    private static int[] inUse(Axis axis, int length, int most) {
        BitSet used = axis.unused();
        used.flip(0, length);
        return used.stream().limit(most).toArray();
    }

    /** The values of the k-th line in use. */
    double[] values(int k) {
        double[] values = new double[places.length];
        for (int at = 0; at < values.length; at++) {
            values[at] = rows ? matrix.get(lines[k], places[at]) : matrix.get(places[at], lines[k]);
        }
        return values;
    }

    /** Empty if it has none. */
    String label(int k) {
        return axis.labels().isEmpty() ? "" : axis.labels().get(lines[k]);
    }
}
