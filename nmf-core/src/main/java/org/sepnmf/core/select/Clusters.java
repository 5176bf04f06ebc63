package org.sepnmf.core.select;

import java.util.List;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * One column from each heavy cluster of weights.
 *
 * @param formulation the model that gave the weights
 * @param rho its ρ
 * @param rescales whether the weights are scaled to sum to the rank, as they must be if it did not come from them
 */
public record Clusters(Formulation formulation, double rho, boolean rescales) implements SelectionRule {
    /** The rank that the weights show: their sum, which may be too high by the gap, rounded up. */
    public static int count(Candidates candidates, double gap) {
        return Math.min(candidates.size(), (int) Math.ceil(Dense.sum(candidates.weights()) * (1 - gap)));
    }

    @Override
    public List<Column> select(Candidates candidates, int rank) {
        double[] radii = candidates.columns().stream()
                .mapToDouble(column -> formulation.euclideanRadius(column.norm()))
                .toArray();
        double noise = Order.quantile(radii, 0.5) * Math.sqrt(formulation.rows()) / rho;
        return Clustering.centres(candidates, rank, rescales, noise);
    }
}
