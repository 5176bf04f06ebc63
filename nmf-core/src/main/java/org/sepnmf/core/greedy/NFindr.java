package org.sepnmf.core.greedy;

import java.util.ArrayList;
import java.util.List;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.sweep.Survey;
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
    public static int[] pick(ColumnSource source, Survey survey, int count, Run run) {
        ColumnSource flat = source.mapped(new Principal(
                        Sample.of(source, survey),
                        survey.largestNorm(),
                        count,
                        run.options().seed())
                .affine());
        int rows = flat.rows();
        List<Column> vertices = new ArrayList<>(Greedy.successiveProjections(flat, rows, run::shouldStop));
        int size = vertices.size();
        for (int step = 0, kept = 0; size == rows && step < MOST_PASSES * size && kept < size; step++) {
            // The volume is in proportion to a vertex's height over the others, which is 1 for the present one.
            double[][] points = Dense.scaled(
                    1, vertices.stream().map(vertex -> vertex.raw(rows)).toArray(double[][]::new));
            double[] normal = Ridge.inverse(points, rows, 1e-24)[step % size];
            ColumnSource.Scorer gains =
                    block -> j -> block.norm(j) * Math.abs(Dense.dot(normal, block.unit(j))) - (1 + 1e-9);
            int higher = run.shouldStop() ? -1 : flat.best(gains);
            if (higher >= 0 && vertices.stream().noneMatch(vertex -> vertex.index() == higher)) {
                vertices.set(step % size, flat.fetch(higher).get(0));
                kept = 0;
            }
            kept++;
        }
        return Column.indices(vertices);
    }
}
