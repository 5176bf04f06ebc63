package org.sepnmf.core.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Leaders;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Ridge;

/**
 * N-FINDR (Winter, 1999): the simplex of the largest volume in r − 1 principal components, by replacing one vertex at a time.
 * It takes the mixtures to sum to one. It starts from successive projections, and so needs no luck.
 */
public final class NFindr {
    private static final int MOST_PASSES = 10;

    private NFindr() {}

    /** The indices of up to this many columns; at least one, even if told to stop. */
    public static int[] pick(
            ColumnSource source, Sample sample, double unit, int count, long seed, BooleanSupplier stop) {
        ColumnSource flat = source.mapped(new Principal(sample, unit, count, seed).affine());
        int rows = flat.rows();
        List<Column> vertices = new ArrayList<>(Greedy.successiveProjections(flat, rows, stop));
        int size = vertices.size();
        for (int step = 0, kept = 0; size == rows && step < MOST_PASSES * size && kept < size; step++) {
            // The volume is in proportion to a vertex's height over the others, which is 1 for the present one.
            double[][] points = Dense.scaled(
                    1, vertices.stream().map(vertex -> vertex.values(rows)).toArray(double[][]::new));
            double[] normal = Ridge.inverse(points, rows, 1e-24)[step % size];
            int higher = stop.getAsBoolean()
                    ? -1
                    : Leaders.best(flat, block -> {
                        double[] gains = new double[block.size()];
                        Arrays.setAll(
                                gains, j -> block.norm(j) * Math.abs(Dense.dot(normal, block.unit(j))) - (1 + 1e-9));
                        return gains;
                    });
            if (higher >= 0 && vertices.stream().noneMatch(vertex -> vertex.index() == higher)) {
                vertices.set(step % size, flat.fetch(higher).get(0));
                kept = 0;
            }
            kept++;
        }
        return Column.indices(vertices);
    }
}
