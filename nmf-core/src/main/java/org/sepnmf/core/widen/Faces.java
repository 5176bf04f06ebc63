package org.sepnmf.core.widen;

import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.select.Step;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.LeastVolume;
import org.sepnmf.linalg.Ridge;
import org.sepnmf.linalg.Sums;

/**
 * A cone in the whitened matrix, given by its faces. A column's depth under a face is then in standard errors.
 *
 * @param normals unit vectors that point inwards; face k is opposite to component k
 * @param rows their length
 */
record Faces(double[][] normals, int rows, Tuning tuning) {
    static Faces of(Step step) {
        return new Faces(dual(step.components(), step.rows()), step.rows(), step.tuning());
    }

    /** The unit components. */
    double[][] corners() {
        return dual(normals, rows);
    }

    private static double[][] dual(double[][] vectors, int rows) {
        return Dense.directions(Ridge.inverse(vectors, rows, 1e-20));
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

    /** The nearby cone of least volume that holds these columns, up to their noise. */
    Faces tightened(double[][] columns) {
        LeastVolume iteration = new LeastVolume(tuning.tighteningSweeps, tuning.firstSlack, tuning.lastSlack);
        return new Faces(iteration.from(normals, depths(columns), columns.length), rows, tuning);
    }
}
