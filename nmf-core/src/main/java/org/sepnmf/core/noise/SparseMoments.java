package org.sepnmf.core.noise;

import java.util.Arrays;
import java.util.Optional;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;

/**
 * Weighted sums over the sparse columns y with coordinates c, from which Σ (y − fit)² follows with no zero visited.
 *
 * @param squares Σ y², by row
 * @param products Σ y c, by row
 * @param gram Σ c cᵀ
 */
record SparseMoments(double[] squares, double[][] products, double[][] gram) {
    /** For the first so many coordinates, each column weighted by its count and its squared factor; empty if none is sparse. */
    static Optional<SparseMoments> of(Projected sample, double[] counts, double[] factors, int directions) {
        Panel panel = sample.cleaned();
        if (panel.densePlaces().length == panel.size()) {
            return Optional.empty();
        }
        double[] squares = new double[panel.rows()];
        double[][] weighted = new double[panel.size()][];
        for (int j = 0; j < weighted.length; j++) {
            Packed column = panel.get(j);
            double weight = column.isSparse() ? counts[j] * factors[j] * factors[j] : 0;
            for (int e = 0; e < column.places().length; e++) {
                squares[column.places()[e]] += weight * column.values()[e] * column.values()[e];
            }
            weighted[j] = Arrays.copyOf(sample.coordinates()[j], Dense.padded(directions));
            Dense.scale(weight, weighted[j]);
        }
        double[][] gram = Dense.multiply(Dense.transposed(weighted, directions), sample.coordinates());
        return Optional.of(new SparseMoments(squares, panel.sparseSums(weighted), gram));
    }

    /** For each row, where a column's fit is its first coordinates times these directions. */
    double[] squaredResiduals(double[][] directions) {
        double[][] byRow = Dense.transposed(directions, squares.length);
        double[][] images = Dense.multiply(byRow, Arrays.copyOf(gram, directions.length));
        double[] sums = new double[squares.length];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = squares[i] - 2 * Dense.dot(byRow[i], products[i]) + Dense.dot(byRow[i], images[i]);
        }
        return sums;
    }
}
