package org.sepnmf.io.clean;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.storage.Matrices;

/** Finds the rows that are missing so often that it is cheaper to lose them than the columns that lack them. */
final class GappyRows {
    /** A row with fewer gaps than this share of the columns always stays. */
    private static final double OFTEN = 0.25;

    private GappyRows() {}

    /** Of the rows with the most gaps, as many as leave the most values; always fewer than half the rows in use. */
    static BitSet worthDropping(
            Matrix matrix, ValueScan survey, NoData noData, BitSet droppedRows, BitSet skippedColumns) {
        int used = matrix.rows() - droppedRows.cardinality();
        List<Integer> worst = IntStream.range(0, matrix.rows())
                .filter(row -> survey.gapsInRow(row) > Math.max(1, OFTEN * survey.columnsWithData()))
                .boxed()
                .sorted(Comparator.comparingInt(survey::gapsInRow).reversed())
                .limit((used - 1) / 2)
                .toList();
        BitSet dropped = new BitSet();
        if (worst.isEmpty()) {
            return dropped;
        }
        // How many of the worst rows must go before a gap in each row is harmless.
        int[] cost = new int[matrix.rows()];
        Arrays.setAll(cost, row -> droppedRows.get(row) ? 0 : worst.size() + 1);
        IntStream.range(0, worst.size()).forEach(k -> cost[worst.get(k)] = k + 1);
        long[] freed = new long[worst.size() + 2];
        Matrices.forEachColumn(matrix, (column, values) -> {
            if (!skippedColumns.get(column) && !survey.blanks().get(column)) {
                noData.mark(values);
                int needed = 0;
                for (int row = 0; row < values.length; row++) {
                    needed = Double.isNaN(values[row]) ? Math.max(needed, cost[row]) : needed;
                }
                freed[needed]++;
            }
        });
        Arrays.parallelPrefix(freed, Long::sum);
        int best = 0;
        for (int count = 1; count <= worst.size(); count++) {
            best = freed[count] * (used - count) > freed[best] * (used - best) ? count : best;
        }
        worst.subList(0, best).forEach(dropped::set);
        return dropped;
    }
}
