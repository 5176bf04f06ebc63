package org.sepnmf.core.prepare;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Subspace;

/**
 * Takes columns to a few principal components Q: each becomes QᵀM_j / unit + shift.
 *
 * @param rows the length of the result
 * @param basis Q
 * @param shift empty, but for the affine methods: minus the mean's coordinates, and a lift
 */
public record Reduction(int rows, double[][] basis, double unit, double[] shift) implements ColumnMap {
    private static final int ITERATIONS = 3;

    /** Finds Q by a randomized SVD, if so many dimensions are asked for. */
    public static Optional<ColumnMap> of(Surveyed input, OptionalInt asked, Run run) {
        if (asked.isEmpty()) {
            return Optional.empty();
        }
        ColumnSource source = input.source();
        double[][] directions = Subspace.leading(
                        q -> covariance(source, q, input.survey().largestNorm()),
                        source.rows(),
                        Math.min(source.rows(), asked.getAsInt()),
                        input.standIn().sample().iterations(ITERATIONS),
                        run.options().seed())
                .basis();
        return Optional.of(
                new Reduction(directions.length, Dense.transposed(directions, source.rows()), 1, new double[0]));
    }

    @Override
    public double[][] apply(Panel panel) {
        double[][] reduced = panel.times(basis);
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] = Arrays.copyOf(reduced[j], Dense.padded(rows));
            Dense.scale(panel.get(j).norm() / unit, reduced[j]);
            Dense.addScaled(1, shift, reduced[j]);
        }
        return reduced;
    }

    /** MMᵀq for each direction q, with M over a unit that keeps its squares in range. */
    private static double[][] covariance(ColumnSource source, double[][] directions, double unit) {
        return source.totals(() -> new double[][][] {Dense.scaled(0, directions)}, (images, panel) -> {
            double[] weights = panel.columns().stream()
                    .mapToDouble(column -> Math.pow(column.norm() / unit, 2))
                    .toArray();
            if (weights.length > 0) {
                Dense.add(panel.covariance(weights, directions), images[0]);
            }
        })[0];
    }
}
