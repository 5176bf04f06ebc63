package org.sepnmf.core.widen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sepnmf.api.PurePoint;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.select.Coreset;
import org.sepnmf.core.select.Refinement;
import org.sepnmf.core.select.Step;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.LeastVolume;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Subspace;

/**
 * How well the columns outline the cone of the components that were found among them.
 *
 * @param holds whether they lie within it, up to their noise and the materials' variation
 * @param open whether they do not, and no crowds on its faces fix a wider cone either
 * @param distinct how many columns differ by more than their noise, if they are few; otherwise the largest int
 * @param looseness how little they fix it: the root mean square of the depths outside a face, over that of all depths. Any
 *     points on a line lie between its ends, so at rank 2 it is 1, unless both ends have a crowd
 */
public record Outline(int rank, boolean holds, boolean open, int distinct, double looseness) {
    private static final int MOST_COMPARED = 512;

    /** Takes whether the columns are fewer than the rows. */
    public static Outline of(Refinement refinement, NoiseModel model, boolean few) {
        Step step = refinement.last();
        Coreset coreset = refinement.coreset();
        int rank = step.components().length;
        if (rank < 2 || Arrays.stream(step.heights()).anyMatch(height -> !(height > Projected.ROUNDING))) {
            return new Outline(rank, true, false, Integer.MAX_VALUE, 0); // A ray or a flat cone has no faces to move.
        }
        Step plain = refinement.plainFrom(step.components()).last();
        double[][] amounts = plain.coefficients(coreset.directions(), coreset.standardErrors());
        double[][] fitted = Dense.multiply(amounts, step.components());
        double[][] spanned = spanned(refinement);
        Faces faces = Faces.of(step);
        double[][] depths = faces.depths(spanned);
        double[] pure = new double[rank];
        double squares = 0;
        double crossings = 0;
        for (int j = 0; j < spanned.length; j++) {
            double error = coreset.standardErrors()[j];
            double count = coreset.weights()[j] * error * error;
            int main = Order.largest(amounts[j]);
            pure[main] += amounts[j][main] > PurePoint.LEAST_SHARE * Dense.sum(amounts[j]) ? count : 0;
            Dense.scale(1 / error, fitted[j]);
            squares += count * Math.pow(Dense.distance(spanned[j], fitted[j]), 2);
            for (double[] depth : depths) {
                crossings += depth[j] < 0 ? count : 0;
            }
        }
        // Where the noise is mostly variation and the corners are crowds, as in a scene, the columns outside are
        // variants.
        double varying = Math.max(0, 2 * model.varyingPart() - 1);
        double allowed = (1 - varying) * step.tuning().overshoot
                + varying * step.tuning().variantOvershoot * Dense.sum(pure) / rank;
        double outside = Stream.of(depths)
                .mapToDouble(depth -> 2 * LeastVolume.penalty(depth) / Dense.dot(depth, depth))
                .sum();
        boolean holds = squares <= allowed * allowed * Math.max(1, crossings);
        return new Outline(
                rank,
                holds,
                !holds,
                few ? distinct(spanned, rank, step.tuning()).length : Integer.MAX_VALUE,
                rank == 2 ? Math.ceil(bare(faces, spanned)) : Math.sqrt(outside / rank));
    }

    /** Any r columns are a simplex, and one more may lie inside by chance. */
    public boolean hasMixtures() {
        return distinct > rank + 1;
    }

    /** Whether the columns show that the corners are pure. */
    public boolean showsPurity() {
        return holds && (rank > 2 || looseness == 0) && hasMixtures();
    }

    /** The share of the faces that have no crowd on them. On a line a crowd is one point, so there replicates count. */
    static double bare(Faces faces, double[][] spanned) {
        int rank = faces.normals().length;
        double width = Dense.dot(faces.normals()[0], faces.corners()[0]);
        double[][] columns = rank > 2
                ? distinct(spanned, rank, faces.tuning())
                : Stream.of(spanned)
                        .filter(column -> Dense.norm(column, 2) * width > 6 * faces.tuning().faceBand)
                        .toArray(double[][]::new);
        return columns.length == 0 ? 1 : 1 - (double) faces.crowded(columns) / rank;
    }

    /** The coreset's whitened columns, projected on the span of the components. */
    static double[][] spanned(Refinement refinement) {
        Coreset coreset = refinement.coreset();
        double[][] basis = Subspace.orthonormalized(refinement.last().components());
        double[][] columns = Dense.multiply(coreset.cosines(basis), basis);
        for (int j = 0; j < columns.length; j++) {
            Dense.scale(1 / coreset.standardErrors()[j], columns[j]);
        }
        return columns;
    }

    /** Of some columns, those that are no noisy copy of a more precise one. Replicates bear nothing out. */
    private static double[][] distinct(double[][] columns, int rank, Tuning tuning) {
        double[][] some = Dense.rowsAt(columns, Order.spread(columns.length, MOST_COMPARED));
        double[] lengths =
                Stream.of(some).mapToDouble(column -> Dense.norm(column, 2)).toArray();
        List<double[]> directions = new ArrayList<>();
        List<double[]> kept = new ArrayList<>();
        for (int j : Order.descending(lengths)) {
            double[] direction = Dense.direction(some[j]);
            double reach = (Math.sqrt(2 * rank) + tuning.significance / 2) / lengths[j];
            if (directions.stream().allMatch(other -> Dense.distance(direction, other) > reach)) {
                directions.add(direction);
                kept.add(some[j]);
            }
        }
        return kept.toArray(double[][]::new);
    }
}
