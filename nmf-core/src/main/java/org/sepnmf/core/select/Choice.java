package org.sepnmf.core.select;

import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * The components.
 *
 * @param columns of the matrix, or refined ones with their indices
 * @param signals for each, its direction with as little noise as is known
 * @param weights the LP's weight that each stands for
 * @param noise the median column's noise over its signal; 0 if that was not measured
 * @param refined whether the columns are refined
 */
public record Choice(List<Column> columns, double[][] signals, double[] weights, double noise, boolean refined) {

    public static final Choice NONE = of(List.of(), new double[0]);

    /** Columns as they are. */
    public static Choice of(List<Column> columns, double[] weights) {
        return new Choice(columns, Column.units(columns), weights, 0, false);
    }

    /** These spectra in place of the columns, whose indices they take. With no noise measured, they are the signals too. */
    public Choice refinedTo(List<Column> spectra) {
        List<Column> refined = IntStream.range(0, spectra.size())
                .mapToObj(k -> spectra.get(k).withIndex(columns.get(k).index()))
                .toList();
        return new Choice(refined, noise > 0 ? signals : Column.units(refined), weights, noise, true);
    }

    /** In the order of the columns' indices. */
    public Choice ascending() {
        int[] order = Order.descending(
                columns.stream().mapToDouble(column -> -column.index()).toArray());
        double[] ordered = IntStream.of(order).mapToDouble(k -> weights[k]).toArray();
        return new Choice(Column.among(columns, order), Dense.rowsAt(signals, order), ordered, noise, refined);
    }
}
