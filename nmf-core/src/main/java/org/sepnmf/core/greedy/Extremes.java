package org.sepnmf.core.greedy;

import java.util.Arrays;
import java.util.List;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Pivoting;
import org.sepnmf.linalg.Workers;

/** A quick guess at the corners of some columns at hand. */
public final class Extremes {
    private Extremes() {}

    /**
     * Each is, on the plane normal to the mean, the furthest from the span of those before, less its noise, and past the linear rank the furthest from their
     * cone. There are fewer than the rank only if they explain all the others.
     *
     * @param noise for each column, as an angle
     */
    public static List<Column> among(List<Column> columns, double[] noise, int rows, int rank, Workers workers) {
        double[][] directions = Column.directions(columns);
        double[] sum = new double[Dense.padded(rows)];
        Arrays.stream(directions).forEach(direction -> Dense.addScaled(1, direction, sum));
        double[] mean = Dense.direction(sum);
        // Only on a plane is the furthest column a corner. Its noise keeps a column from being thrown far out on it.
        double[] onPlane = new double[noise.length];
        for (int j = 0; j < noise.length; j++) {
            double factor = 1 / (Math.abs(Dense.dot(mean, directions[j])) + noise[j]);
            Dense.scale(factor, directions[j]);
            onPlane[j] = factor * noise[j];
        }
        List<Column> first = new Pivoting(directions, rows).takeDistinct(columns, onPlane, rank, rank);
        return Greedy.extend(first, new HeldColumns(rows, columns, workers), rank);
    }
}
