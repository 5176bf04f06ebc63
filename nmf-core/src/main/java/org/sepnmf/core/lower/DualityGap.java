package org.sepnmf.core.lower;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.core.certify.Duals;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;

/** Tells usable duals from poor ones, by the bound that they give on the model that the solver saw. */
final class DualityGap {
    private DualityGap() {}

    /** How far the bound from U lies below pᵀt, over the larger magnitude.  */
    static double of(StructuredModel model, StructuredPoint point) {
        double objective = IntStream.range(0, point.weights().length)
                .mapToDouble(i -> model.costs()[i] * point.weights()[i])
                .sum();
        double bound = bound(model, point.duals());
        double scale = Math.max(Math.abs(objective), Math.abs(bound));
        return scale < 1e-12 ? 0 : (objective - bound) / scale;
    }

    private static double bound(StructuredModel model, double[][] multipliers) {
        int rows = model.shape().rows();
        Duals duals = new Duals(rows, model.norm(), columns(model.targets()), model.radii(), multipliers);
        double[] reducedCosts = duals.prices(rows, columns(model.atoms()));
        Arrays.setAll(reducedCosts, i -> model.costs()[i] - reducedCosts[i]);
        return duals.bound(reducedCosts, model.trace().orElse(0));
    }

    private static List<Column> columns(double[][] units) {
        return IntStream.range(0, units.length)
                .mapToObj(j -> new Column(j, 1, Arrays.copyOf(units[j], Dense.padded(units[j].length))))
                .toList();
    }
}
