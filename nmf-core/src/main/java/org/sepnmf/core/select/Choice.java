package org.sepnmf.core.select;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Order;

/**
 * The components.
 *
 * @param columns of the matrix, or refined ones with their indices
 * @param signals for each, its direction with as little noise as is known
 * @param weights the LP's weight that each stands for
 * @param refinement the same components in the whitened matrix, if the selection went that far
 * @param noise the median column's noise over its signal; 0 if that was not measured
 * @param refined whether the columns are refined
 */
public record Choice(
        List<Column> columns,
        double[][] signals,
        double[] weights,
        Optional<Refinement> refinement,
        double noise,
        boolean refined) {

    public static final Choice NONE = of(List.of(), new double[0]);

    /** Columns as they are. */
    public static Choice of(List<Column> columns, double[] weights) {
        return new Choice(columns, Column.units(columns), weights, Optional.empty(), 0, false);
    }

    /** These spectra in place of the columns, whose indices they take. */
    public Choice refinedTo(List<Column> spectra) {
        List<Column> refined = IntStream.range(0, spectra.size())
                .mapToObj(k -> new Column(
                        columns.get(k).index(),
                        spectra.get(k).norm(),
                        spectra.get(k).unit()))
                .toList();
        return new Choice(refined, signals, weights, Optional.empty(), 0, true);
    }

    /** In the order of the columns' indices, and without the refinement, whose order that is not. */
    public Choice ascending() {
        int[] order = Order.descending(
                columns.stream().mapToDouble(column -> -column.index()).toArray());
        return new Choice(
                IntStream.of(order).mapToObj(columns::get).toList(),
                IntStream.of(order).mapToObj(k -> signals[k]).toArray(double[][]::new),
                IntStream.of(order).mapToDouble(k -> weights[k]).toArray(),
                Optional.empty(),
                noise,
                refined);
    }
}
