package org.sepnmf.core.greedy;

import java.util.Arrays;
import java.util.List;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Workers;

/** A quick guess at the corners of some columns at hand. */
public final class Extremes {
    private Extremes() {}

    /**
     * Each is the furthest from the span of those before, less its noise, and past the linear rank the furthest from their
     * cone. There are fewer than the rank only if they explain all the others.
     *
     * @param noise for each column, as an angle
     */
    public static List<Column> among(List<Column> columns, double[] noise, int rows, int rank, Workers workers) {
        double[][] directions =
                Arrays.stream(Column.units(columns)).map(Dense::direction).toArray(double[][]::new);
        List<Column> first = new Pivoting(directions, rows)
                .takeDistinct(noise, rank, rank).stream().map(columns::get).toList();
        return Greedy.extend(first, new HeldColumns(rows, columns, workers), rank);
    }
}
