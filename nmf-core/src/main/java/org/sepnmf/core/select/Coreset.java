package org.sepnmf.core.select;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Hash;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.linalg.Dense;

/**
 * A stand-in for the whitened matrix that selection and refinement work on: a sample of its reliable columns, and all that lie
 * near some candidates, so that a rare material is there in full.
 *
 * @param directions the same at unit ℓ2 length
 * @param standardErrors of each one's angle
 * @param weights how many columns each stands for, over its squared standard error
 */
public record Coreset(
        int rows, List<Column> columns, double[][] directions, double[] standardErrors, double[] weights) {

    private static final int STREAM = 4;

    /** The coreset around these whitened columns, without those that are barred. */
    public static Coreset around(List<Column> candidates, Whitened view, Set<Integer> barred, Run run) {
        long seed = run.options().seed();
        int rows = view.source().rows();
        Shortlist[] near = neighbours(view.source(), candidates, run.tuning().neighbours, 0);
        Shortlist drawn = view.source()
                .shortlists(1, run.tuning().coresetSize, (lists, block) -> {
                    for (int k = 0; k < block.size(); k++) {
                        double precision = Math.pow(block.norm(k), 2) * Dense.dot(block.unit(k), block.unit(k));
                        lists[0].offer(block.index(k), precision / Hash.uniform(seed, STREAM, block.index(k)), 0);
                    }
                })[0];
        Set<Integer> close = Arrays.stream(near)
                .flatMap(list -> IntStream.of(list.indices()).boxed())
                .collect(Collectors.toSet());
        int[] indices = IntStream.concat(
                        IntStream.of(drawn.indices()), close.stream().mapToInt(index -> index))
                .filter(index -> !barred.contains(index))
                .distinct()
                .sorted()
                .toArray();
        List<Column> columns = view.source().gather(indices).unpacked();
        double threshold = drawn.cutoff();
        double[] weights = columns.stream()
                .mapToDouble(column -> Math.max(
                        Math.pow(Whitened.standardError(column), -2), close.contains(column.index()) ? 0 : threshold))
                .toArray();
        return of(rows, columns, weights);
    }

    static Coreset of(int rows, List<Column> columns, double[] weights) {
        return new Coreset(rows, columns, Column.directions(columns), Whitened.standardErrors(columns), weights);
    }

    /** These columns and then the others. */
    Coreset plus(Coreset others) {
        double[] both = Arrays.copyOf(weights, size() + others.size());
        System.arraycopy(others.weights, 0, both, size(), others.size());
        return of(rows, Stream.concat(columns.stream(), others.columns.stream()).toList(), both);
    }

    /** With a function of the weights in their place, scaled to this total. */
    Coreset reweighted(DoubleUnaryOperator function, double total) {
        double[] raw = Arrays.stream(weights).map(function).toArray();
        double sum = Math.max(Double.MIN_NORMAL, Dense.sum(raw));
        Arrays.setAll(raw, j -> total * raw[j] / sum);
        return new Coreset(rows, columns, directions, standardErrors, raw);
    }

    /** The columns nearest to each centre, where this many times its standard error adds to a column's distance. */
    static Shortlist[] neighbours(ColumnSource source, List<Column> centres, int count, double wariness) {
        double[][] transposed = Dense.transposed(Column.directions(centres), source.rows());
        return source.shortlists(centres.size(), count, (lists, block) -> {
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

    public int size() {
        return standardErrors.length;
    }

    /** The cosine of each column with each of these unit vectors. */
    public double[][] cosines(double[][] vectors) {
        return Dense.multiply(directions, Dense.transposed(vectors, rows));
    }
}
