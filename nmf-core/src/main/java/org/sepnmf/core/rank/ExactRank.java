package org.sepnmf.core.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.greedy.Extremes;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Pivoting;

/** The rank of data that a few of its columns explain to within the noise floor. Those need not be independent. */
final class ExactRank {
    private ExactRank() {}

    /**
     * The number of those corners; 0 if there are far more than the linear rank, as there are where noise lies in a subspace.
     *
     * @param most the highest linear rank to look at
     * @param expectsOutliers whether a corner counts only if another column is mixed from it
     */
    static int of(List<Column> sample, int rows, int most, boolean expectsOutliers, Run run) {
        double floor = run.tuning().noiseFloor;
        double[] floors = sample.stream().mapToDouble(column -> floor).toArray();
        Pivoting span = new Pivoting(Column.directions(sample), rows);
        int linear = span.takeDistinct(sample, floors, 1, most).size();
        // Any cone in a plane has two corners. In more rows, a simplex that holds most columns is no chance.
        boolean full = linear == rows;
        if ((full && (rows <= 2 || sample.size() < run.tuning().redundancy * rows))
                || IntStream.range(0, floors.length).anyMatch(j -> span.distance(j) * run.tuning().clearGap > floor)) {
            return 0;
        }
        List<Column> corners = new ArrayList<>(Extremes.among(sample, floors, rows, linear, run.workers()));
        int limit = Math.min(sample.size() - 1, full ? linear : linear + linear / 2);
        while (corners.size() <= limit) {
            double[] misfits = Greedy.misfits(corners, rows, sample);
            int worst = Order.largest(misfits);
            if (misfits[worst] <= floor) {
                return expectsOutliers ? used(corners, rows, sample, floor) : corners.size();
            }
            corners.add(sample.get(worst));
        }
        return 0;
    }

    /** How many of the corners have a part in another column. */
    private static int used(List<Column> corners, int rows, List<Column> sample, double floor) {
        double[][] shares = new Fitter(corners, rows).shares(Block.of(rows, sample));
        return (int) IntStream.range(0, corners.size())
                .filter(k -> Stream.of(shares).filter(x -> x[k] > floor).count() > 1)
                .count();
    }
}
