package org.sepnmf.core.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sepnmf.linalg.Dense;

/**
 * A few thousand rows that stand for those of a tall matrix: one at random from each of as many equal runs, and the rows that
 * those explain least, since a component may show in only a few.
 *
 * @param chosen ascending
 */
public record RowSample(int[] chosen) implements ColumnMap {
    private static final int AT_RANDOM = 8192;
    private static final int UNEXPLAINED = 256;
    private static final int STREAM = 7;

    /** Of a matrix with more rows than it takes. This costs a pass. */
    public static RowSample of(ColumnSource source, long seed) {
        int rows = source.rows();
        int[] drawn = new int[AT_RANDOM];
        for (int k = 0; k < AT_RANDOM; k++) {
            int from = (int) ((long) rows * k / AT_RANDOM);
            int to = (int) ((long) rows * (k + 1) / AT_RANDOM);
            drawn[k] = to - (int) Math.ceil(Hash.uniform(seed, STREAM, k) * (to - from));
        }
        double[] leverages = Leverages.of(source, drawn, seed);
        Shortlist unexplained = new Shortlist(UNEXPLAINED);
        for (int i = 0; i < rows; i++) {
            unexplained.offer(i, leverages[i], 0);
        }
        return new RowSample(IntStream.concat(Arrays.stream(drawn), Arrays.stream(unexplained.indices()))
                .distinct()
                .sorted()
                .toArray());
    }

    @Override
    public int rows() {
        return chosen.length;
    }

    @Override
    public double[][] apply(Panel panel) {
        double[][] thinned = Dense.zeros(panel.size(), rows());
        for (int j = 0; j < thinned.length; j++) {
            Packed column = panel.get(j);
            double[] values = column.isSparse() ? column.whole(panel.rows()) : column.values();
            for (int k = 0; k < rows(); k++) {
                thinned[j][k] = column.norm() * values[chosen[k]];
            }
            if (Dense.norm(thinned[j], 1) < Double.MIN_NORMAL) {
                // It must not drop out as a zero column would, so each row passes to a sampled one near it.
                for (int i = 0; i < panel.rows(); i++) {
                    thinned[j][(int) ((long) i * rows() / panel.rows())] += column.norm() * Math.abs(values[i]);
                }
            }
        }
        return thinned;
    }
}
