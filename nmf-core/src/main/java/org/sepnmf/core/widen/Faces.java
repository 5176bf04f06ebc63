package org.sepnmf.core.widen;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.select.Step;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Ridge;
import org.sepnmf.linalg.Sums;

/**
 * A cone in the whitened matrix, given by its faces. A column's depth under a face is then in standard errors.
 *
 * @param normals unit vectors that point inwards; face k is opposite to component k
 * @param rows their length
 */
record Faces(double[][] normals, int rows, Tuning tuning) {
    /** Each sweep over the faces stiffens the penalty by this factor. */
    private static final double STIFFENING = 1.25;

    /** A step may take off at most this share of a face's mean depth, and is halved at most so often. */
    private static final double MOST_DROP = 0.5;

    private static final int HALVINGS = 10;

    static Faces of(Step step) {
        return new Faces(dual(step.components(), step.rows()), step.rows(), step.tuning());
    }

    /** The unit components. */
    double[][] corners() {
        return dual(normals, rows);
    }

    private static double[][] dual(double[][] vectors, int rows) {
        return Stream.of(Ridge.inverse(vectors, rows, 1e-20))
                .map(Dense::direction)
                .toArray(double[][]::new);
    }

    /** For each face, the depth of each of these whitened columns; negative outside. */
    double[][] depths(double[][] columns) {
        return Dense.multiply(normals, Dense.transposed(columns, rows));
    }

    /**
     * How many faces have a crowd on them, as they do if many columns lack a component. It takes r − 1 columns to fix a face,
     * so those are no evidence.
     */
    int crowded(double[][] columns) {
        int count = 0;
        for (double[] depths : depths(columns)) {
            int on = Sums.countBelow(depths, columns.length, tuning.faceBand);
            int near = Sums.countBelow(depths, columns.length, 3 * tuning.faceBand) - on;
            count += on - normals.length > tuning.crowding * near && columns.length - on > 2 * near ? 1 : 0;
        }
        return count;
    }

    /**
     * The nearby cone of least volume that holds these columns. Each face in turn minimises their mean depth, plus a penalty
     * on the squared depth of those outside. The penalty starts soft, so that faces can turn, and ends at the noise.
     */
    Faces tightened(double[][] columns) {
        double[][] moved = Dense.scaled(1, normals);
        double[][] depths = depths(columns);
        for (int k = 0; k < moved.length; k++) {
            double factor = columns.length / Dense.norm(depths[k], 1);
            Dense.scale(factor, moved[k]);
            Dense.scale(factor, depths[k]);
        }
        for (int sweep = 0; sweep < tuning.tighteningSweeps; sweep++) {
            for (int k = 0; k < moved.length; k++) {
                double slack = Math.max(
                        tuning.lastSlack * Dense.norm(moved[k], 2), tuning.firstSlack * Math.pow(STIFFENING, -sweep));
                double[][] mix = {newtonStep(depths, k, slack * columns.length)};
                moved[k] = Dense.multiply(mix, moved)[0];
                depths[k] = Dense.multiply(mix, depths)[0];
            }
        }
        return new Faces(Stream.of(moved).map(Dense::direction).toArray(double[][]::new), rows, tuning);
    }

    /** The new face k as a mixture of the faces, from a damped Newton step. Each face's mean depth is 1, and stays so. */
    private static double[] newtonStep(double[][] depths, int k, double slack) {
        int rank = depths.length;
        double[][] outside = IntStream.range(0, depths[k].length)
                .filter(j -> depths[k][j] < 0)
                .mapToObj(j -> Dense.column(depths, j))
                .toArray(double[][]::new);
        double[][] hessian =
                outside.length == 0 ? Dense.zeros(rank, rank) : Dense.gram(Dense.transposed(outside, rank));
        double[] step = new double[Dense.padded(rank)];
        for (int other = 0; other < rank; other++) {
            step[other] = other == k ? 0 : -slack - hessian[k][other];
            hessian[k][other] = 0;
            hessian[other][k] = 0;
            hessian[other][other] += slack;
        }
        double[] mix = Dense.multiply(step, Ridge.inverse(hessian, rank, 1e-20 * slack * slack));
        double before = penalty(depths[k]);
        for (int halved = 0; halved < HALVINGS; halved++) {
            double[] after = Dense.multiply(mix, depths);
            Dense.addScaled(1, depths[k], after);
            if (Dense.sum(mix) > -MOST_DROP && slack * Dense.sum(mix) + penalty(after) <= before) {
                break;
            }
            Dense.scale(halved + 1 < HALVINGS ? 0.5 : 0, mix);
        }
        mix[k] = 1;
        Dense.scale(1 / Dense.sum(mix), mix);
        return mix;
    }

    static double penalty(double[] depths) {
        double sum = 0;
        for (double depth : depths) {
            sum += depth < 0 ? depth * depth / 2 : 0;
        }
        return sum;
    }
}
