package org.sepnmf.core.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sepnmf.core.run.Run;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Leverages;

/**
 * A few thousand rows that stand for those of a tall matrix: one at random from each of as many equal runs, and the rows that
 * those explain least, since a component may show in only a few.
 *
 * @param chosen ascending
 */
public record RowSample(int[] chosen) implements ColumnMap {

    private static final int STREAM = 7;
    private static final int MOST_SUMS = 64;
    private static final int MOST_ENTRIES = 1 << 22;
    private static final int SIGN_STREAM = 8;

    /** Of a matrix with more rows than it takes. This costs a pass. */
    public static RowSample of(ColumnSource source, Run run) {
        long seed = run.options().seed();
        int rows = source.rows();
        int[] drawn = new int[Math.min(rows, run.tuning().sampledRows)];
        for (int k = 0; k < drawn.length; k++) {
            int from = (int) ((long) rows * k / drawn.length);
            int to = (int) ((long) rows * (k + 1) / drawn.length);
            drawn[k] = to - (int) Math.ceil(Hash.uniform(seed, STREAM, k) * (to - from));
        }
        double[] leverages = Leverages.of(sketch(source, seed), drawn);
        Shortlist unexplained = new Shortlist(run.tuning().rareRows);
        for (int i = 0; i < rows; i++) {
            unexplained.offer(i, leverages[i], 0);
        }
        return new RowSample(IntStream.concat(Arrays.stream(drawn), Arrays.stream(unexplained.indices()))
                .distinct()
                .sorted()
                .toArray());
    }

    /** The unit columns, summed with random signs into a few. A spike shows in one of the sums, and a component in many. */
    private static double[][] sketch(ColumnSource source, long seed) {
        int rows = source.rows();
        int count = Math.max(2, Math.min(MOST_SUMS, MOST_ENTRIES / rows));
        return source.totals(() -> new double[][][] {Dense.zeros(count, rows)}, (sums, panel) -> {
            for (Column column : panel.columns()) {
                double sign = Hash.uniform(seed, SIGN_STREAM, column.index()) < 0.5 ? -1 : 1;
                Dense.addScaled(sign, column.unit(), sums[0][Math.floorMod(column.index(), count)]);
            }
        })[0];
    }

    @Override
    public int rows() {
        return chosen.length;
    }

    @Override
    public double[][] apply(Panel panel) {
        double[][] thinned = Dense.zeros(panel.size(), rows());
        for (int j = 0; j < thinned.length; j++) {
            Column column = panel.get(j);
            double[] values = column.unit();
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
