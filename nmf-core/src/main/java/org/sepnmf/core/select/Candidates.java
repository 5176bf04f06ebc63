package org.sepnmf.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * The columns that have weight, heaviest first. The weights of duplicates are added up, since a solution within the gap
 * may share one pure column's weight among them.
 */
public record Candidates(List<Column> columns, double[] weights) {
    private static final int MOST = 500;

    /** The heaviest of these, and at least three times the rank. */
    public static Candidates of(Map<Integer, Double> weightsByIndex, ColumnSource source, int rank) {
        int[] indices =
                weightsByIndex.keySet().stream().mapToInt(index -> index).toArray();
        double[] all = Arrays.stream(indices).mapToDouble(weightsByIndex::get).toArray();
        int heavy = (int) Arrays.stream(all).filter(t -> t > 0.25).count();
        int[] order =
                Arrays.copyOf(Order.descending(all), Math.min(all.length, Math.max(MOST, Math.max(heavy, 3 * rank))));
        List<Column> fetched =
                source.fetch(Arrays.stream(order).map(k -> indices[k]).toArray());
        List<Column> distinct = new ArrayList<>();
        double[] merged = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            int place = 0;
            while (place < distinct.size() && !distinct.get(place).duplicates(fetched.get(k))) {
                place++;
            }
            if (place == distinct.size()) {
                distinct.add(fetched.get(k));
            }
            merged[place] += all[order[k]];
        }
        return new Candidates(distinct, merged).at(Order.descending(Arrays.copyOf(merged, distinct.size())));
    }

    public int size() {
        return columns.size();
    }

    /** The r heaviest, or all if there are fewer. */
    public List<Column> top(int rank) {
        return columns.subList(0, Math.min(rank, size()));
    }

    /** How many weigh more than this. */
    public int countAbove(double weight) {
        return (int) Arrays.stream(weights).filter(t -> t > weight).count();
    }

    /** The weights of these columns, up to 1. */
    public double[] weightsOf(int[] indices) {
        List<Integer> known = columns.stream().map(Column::index).toList();
        return Arrays.stream(indices)
                .map(known::indexOf)
                .mapToDouble(place -> place < 0 ? 0 : Math.min(1, weights[place]))
                .toArray();
    }

    /** The weight that falls to each of these columns, up to 1, if each candidate's is split as its fit on them is. */
    public double[] sharedAmong(ColumnSource source, int[] indices) {
        double[] totals = new double[indices.length];
        int rows = source.rows();
        double[][] shares = new Fitter(source.fetch(indices), rows).shares(Block.of(rows, columns));
        for (int j = 0; j < shares.length; j++) {
            Dense.addScaled(weights[j] / Math.max(Double.MIN_NORMAL, Dense.sum(shares[j])), shares[j], totals);
        }
        return Arrays.stream(totals).map(total -> Math.min(1, total)).toArray();
    }

    public Candidates without(Set<Integer> indices) {
        return at(IntStream.range(0, size())
                .filter(k -> !indices.contains(columns.get(k).index()))
                .toArray());
    }

    Candidates at(int... places) {
        return new Candidates(
                Column.among(columns, places),
                Arrays.stream(places).mapToDouble(k -> weights[k]).toArray());
    }
}
