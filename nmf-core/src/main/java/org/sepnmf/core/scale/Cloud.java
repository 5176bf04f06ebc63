package org.sepnmf.core.scale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Hash;
import org.sepnmf.core.sweep.Leaders;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.linalg.Dense;

/**
 * A stand-in for the scaled matrix that choosing and refining work on: a sample of its reliable columns, and all that lie
 * near some candidates, so that a rare material is there in full.
 *
 * @param rows the length of a column
 * @param columns the scaled columns
 * @param directions the same at unit ℓ2 length
 * @param doubts the deviation of each one's angle
 * @param weights how many columns each stands for, over its squared doubt
 */
public record Cloud(int rows, List<Column> columns, double[][] directions, double[] doubts, double[] weights) {
    private static final int MOST_SAMPLED = 8192;
    private static final int NEIGHBOURS = 32;
    private static final int STREAM = 4;

    /** The cloud around these scaled columns, without those that are barred. */
    public static Cloud around(List<Column> candidates, ScaledView view, Set<Integer> barred, long seed) {
        int rows = view.source().rows();
        Shortlist[] near = view.source().sweep(neighbours(candidates, rows, NEIGHBOURS, 0));
        Shortlist drawn = view.source()
                .sweep(new Leaders(1, MOST_SAMPLED, (block, lists) -> {
                    for (int k = 0; k < block.size(); k++) {
                        double precision = Math.pow(block.norm(k), 2) * Dense.dot(block.unit(k), block.unit(k));
                        lists[0].offer(block.index(k), precision / Hash.uniform(seed, STREAM, block.index(k)), 0);
                    }
                }))[0];
        Set<Integer> close = Arrays.stream(near)
                .flatMap(list -> IntStream.of(list.indices()).boxed())
                .collect(Collectors.toSet());
        int[] indices = IntStream.concat(
                        IntStream.of(drawn.indices()), close.stream().mapToInt(index -> index))
                .filter(index -> !barred.contains(index))
                .distinct()
                .sorted()
                .toArray();
        List<Column> columns = new ArrayList<>();
        for (Packed column : view.source().gather(indices).columns()) {
            columns.add(new Column(column.index(), column.norm(), column.whole(rows)));
        }
        double threshold = drawn.cutoff();
        double[] doubts = columns.stream().mapToDouble(ScaledView::doubt).toArray();
        double[] weights = new double[doubts.length];
        Arrays.setAll(weights, j -> Math.max(1 / (doubts[j] * doubts[j]), close.contains(indices[j]) ? 0 : threshold));
        return new Cloud(rows, columns, directions(columns), doubts, weights);
    }

    /** The sweep for the columns nearest to each centre, where this many times its doubt adds to a column's distance. */
    public static Leaders neighbours(List<Column> centres, int rows, int count, double wariness) {
        double[][] transposed = Dense.transposed(directions(centres), rows);
        return new Leaders(centres.size(), count, (block, lists) -> {
            double[][] products = block.times(transposed);
            for (int j = 0; j < block.size(); j++) {
                double length = Dense.norm(block.unit(j), 2);
                double penalty = Math.pow(wariness / (block.norm(j) * length), 2);
                for (int k = 0; k < lists.length; k++) {
                    lists[k].offer(block.index(j), 2 * products[j][k] / length - penalty, 0);
                }
            }
        });
    }

    /** The columns at unit ℓ2 length. */
    public static double[][] directions(List<Column> columns) {
        return columns.stream().map(column -> Dense.direction(column.unit())).toArray(double[][]::new);
    }

    public int size() {
        return doubts.length;
    }

    /** The cosine of each column with each of these unit vectors. */
    public double[][] cosines(double[][] vectors) {
        return Dense.multiply(directions, Dense.transposed(vectors, rows));
    }
}
