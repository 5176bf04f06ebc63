package org.sepnmf.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sepnmf.core.greedy.Extremes;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.scale.Cloud;
import org.sepnmf.core.scale.ScaledView;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Dense;

/**
 * The default rule. The weight lies on the most extreme columns, which are also the noisiest. So each is moved to the mean of
 * the columns that it could be a noisy copy of, and the r are taken whose cone is nearest to the data's groups.
 *
 * <p>It takes columns of the scaled matrix. Those that it gives keep their indices, and have their moved values.
 */
public record Corners(Cloud cloud, Run run) implements SelectionRule {
    private static final int MOVES = 2;

    /** How many of the heaviest columns it looks at. */
    public static int compared(int rank) {
        return Math.max(64, 6 * rank);
    }

    @Override
    public List<Column> select(Candidates candidates, int rank) {
        int rows = cloud.rows();
        Column[] shifted = new Column[candidates.size()];
        run.workers()
                .run(
                        shifted.length,
                        k -> shifted[k] = moved(candidates.columns().get(k)));
        List<Column> moved = List.of(shifted);
        double[] doubts = moved.stream().mapToDouble(ScaledView::doubt).toArray();
        List<Column> first = Extremes.among(moved, doubts, rows, rank, run.workers());
        if (first.size() < rank) {
            return Greedy.extend(first, new HeldColumns(rows, cloud.columns(), run.workers()), rank);
        }
        int[] start = first.stream().mapToInt(moved::indexOf).toArray();
        List<Column> chosen = new ArrayList<>();
        for (int place : new ConeSearch(fit(moved, candidates.weights(), doubts, rank), rank, run).improved(start)) {
            chosen.add(moved.get(place));
        }
        return chosen;
    }

    /** Mean shift, with a width that follows the noise of the columns that it reaches. */
    private Column moved(Column candidate) {
        double[] centre = Dense.direction(candidate.unit());
        double doubt = ScaledView.doubt(candidate);
        double[] exponents = new double[cloud.size()];
        for (int move = 0; move < MOVES; move++) {
            double precision = Math.pow(Tuning.COPY_WIDTH.value() * doubt, -2);
            double nearest = Double.NEGATIVE_INFINITY;
            for (int j = 0; j < exponents.length; j++) {
                exponents[j] = (Dense.dot(centre, cloud.directions()[j]) - 1) * precision;
                nearest = exponents[j] > nearest ? exponents[j] : nearest;
            }
            double[] sum = new double[centre.length];
            double mass = 0;
            double doubts = 0;
            for (int j = 0; j < exponents.length; j++) {
                // Smaller weights vanish in the sum.
                if (exponents[j] > nearest - 40) {
                    double weight = cloud.weights()[j] * Math.exp(exponents[j] - nearest);
                    Dense.addScaled(weight, cloud.directions()[j], sum);
                    mass += weight;
                    doubts += weight * cloud.doubts()[j];
                }
            }
            centre = Dense.norm(sum, 2) > 0 ? Dense.direction(sum) : centre;
            doubt = doubts / mass;
        }
        return Column.of(candidate.index(), 1 / doubt, centre);
    }

    /**
     * Groups count by the root of their mass, and distances are not squared, so a rare material keeps its place. Within its
     * noise, a target hardly pulls.
     */
    private ConeFit fit(List<Column> moved, double[] weights, double[] doubts, int rank) {
        Groups groups =
                Groups.of(cloud, Tuning.GROUPS.count() * rank, run.options().seed());
        double[] importance = DoubleStream.concat(
                        shares(weights, Tuning.CORNER_SHARE.value()),
                        shares(Arrays.stream(groups.masses()).map(Math::sqrt).toArray(), 1))
                .toArray();
        double[] floors = DoubleStream.concat(Arrays.stream(doubts), Arrays.stream(groups.doubts()))
                .map(doubt -> rank * doubt * doubt)
                .toArray();
        return new ConeFit(
                Cloud.directions(moved),
                groups.means(),
                cloud.rows(),
                (target, square) -> importance[target] * Math.sqrt(square + floors[target]));
    }

    private static DoubleStream shares(double[] values, double total) {
        double sum = Math.max(Double.MIN_NORMAL, Dense.sum(values));
        return Arrays.stream(values).map(value -> total * value / sum);
    }
}
