package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepnmf.linalg.Dense;

/**
 * A non-zero column M_j, held apart from the matrix.
 *
 * @param index j
 * @param norm its ℓ1 norm w_j
 * @param unit a_j = M_j / w_j, padded
 */
public record Column(int index, double norm, double[] unit) implements Serializable {
    /** The column that is this many times some padded values. */
    public static Column of(int index, double factor, double[] values) {
        double norm = Dense.norm(values, 1);
        double[] unit = values.clone();
        Dense.scale(1 / Math.max(Double.MIN_NORMAL, norm), unit);
        return new Column(index, factor * norm, unit);
    }

    /** M_j, with no padding. */
    public double[] values(int rows) {
        double[] values = Arrays.copyOf(unit, rows);
        Dense.scale(norm, values);
        return values;
    }

    /** Whether the other column is a multiple of this one, but for rounding. */
    public boolean duplicates(Column other) {
        double difference = 0;
        for (int i = 0; i < unit.length && difference <= 1e-9; i++) {
            difference += Math.abs(unit[i] - other.unit[i]);
        }
        return difference <= 1e-9;
    }

    public static double[][] units(List<Column> columns) {
        return columns.stream().map(Column::unit).toArray(double[][]::new);
    }

    public static Map<Integer, Column> byIndex(List<Column> columns) {
        return columns.stream().collect(Collectors.toMap(Column::index, column -> column));
    }

    public static int[] indices(List<Column> columns) {
        return columns.stream().mapToInt(Column::index).toArray();
    }

    /** The place of each column in the list, by its index. */
    public static Map<Integer, Integer> places(List<Column> columns) {
        return IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toMap(k -> columns.get(k).index(), k -> k));
    }
}
