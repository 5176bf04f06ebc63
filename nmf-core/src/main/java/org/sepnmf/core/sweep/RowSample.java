package org.sepnmf.core.sweep;

import org.sepnmf.linalg.Dense;

/**
 * A few thousand rows that stand for those of a tall matrix: one at random from each of as many equal runs.
 *
 * @param chosen ascending
 */
public record RowSample(int[] chosen) implements ColumnMap {
    private static final int ROWS = 8192;
    private static final int STREAM = 7;

    /** Of more rows than it takes. */
    public static RowSample of(int rows, long seed) {
        int[] chosen = new int[ROWS];
        for (int k = 0; k < ROWS; k++) {
            int from = (int) ((long) rows * k / ROWS);
            int to = (int) ((long) rows * (k + 1) / ROWS);
            chosen[k] = to - (int) Math.ceil(Hash.uniform(seed, STREAM, k) * (to - from));
        }
        return new RowSample(chosen);
    }

    @Override
    public int rows() {
        return chosen.length;
    }

    @Override
    public double[][] apply(Panel panel) {
        double[][] thinned = Dense.zeros(panel.size(), ROWS);
        for (int j = 0; j < thinned.length; j++) {
            Packed column = panel.get(j);
            double[] values = column.isSparse() ? column.whole(panel.rows()) : column.values();
            for (int k = 0; k < ROWS; k++) {
                thinned[j][k] = column.norm() * values[chosen[k]];
            }
            if (Dense.norm(thinned[j], 1) < Double.MIN_NORMAL) {
                // It must not drop out as a zero column would.
                thinned[j][Math.floorMod(column.index(), ROWS)] = column.norm();
            }
        }
        return thinned;
    }
}
