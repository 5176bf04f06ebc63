package org.sepnmf.core.certify;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sepnmf.api.Norm;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Knapsack;

/**
 * Multipliers U of the constraints. Their gain h and prices g give a {@link LowerBound}, whatever U is.
 *
 * @param indices the targets whose u_j are kept
 * @param panels U in panels of columns, so that pricing a block never needs much room
 * @param sizes ‖u_j‖ in the dual norm, for each target; 0 where u_j was left out
 * @param gain h = Σ_j (u_jᵀa_j − δ_j‖u_j‖), in the dual norm
 */
public record Duals(List<Integer> indices, double[][][] panels, double[] sizes, double gain) implements Serializable {
    private static final int PANEL = 256;

    /** Takes the radius δ_j and the multiplier u_j of each target. */
    public static Duals of(int rows, Norm norm, List<Column> targets, double[] radii, double[][] multipliers) {
        List<Integer> indices = new ArrayList<>();
        double dualExponent = Dense.dualExponent(norm.q());
        List<double[]> kept = new ArrayList<>();
        double[] penalties = new double[Dense.padded(multipliers.length)];
        double[] sizes = new double[multipliers.length];
        double products = 0;
        for (int j = 0; j < multipliers.length; j++) {
            Column target = targets.get(j);
            double[] u = Arrays.copyOf(multipliers[j], target.unit().length);
            // Powers of such values leave the range of a double, and their norm would come out too small.
            double largest = Dense.norm(u, Double.POSITIVE_INFINITY);
            if (largest < 1e-100 || largest > 1e100) {
                continue;
            }
            double size = Dense.norm(u, dualExponent);
            double product = Dense.dot(u, target.unit());
            // Apart from an entrywise model, a column that adds nothing to h can only lower the bound.
            if (norm.entrywise() || product > radii[j] * size) {
                sizes[j] = size;
                penalties[j] = radii[j] * size;
                products += product;
                indices.add(target.index());
                kept.add(u);
            }
        }
        double[][][] panels = new double[(kept.size() + PANEL - 1) / PANEL][][];
        for (int p = 0; p < panels.length; p++) {
            List<double[]> part = kept.subList(p * PANEL, Math.min(kept.size(), (p + 1) * PANEL));
            panels[p] = Dense.transposed(part.toArray(new double[0][]), rows);
        }
        return new Duals(indices, panels, sizes, products - Dense.norm(penalties, norm.entrywise() ? dualExponent : 1));
    }

    /**
     * The lower bound: h, plus the least that any weights can make of the reduced costs p_i − g_i.
     *
     * @param trace the sum of the weights, or 0 if that is free
     */
    public double bound(double[] reducedCosts, double trace) {
        return gain + Knapsack.least(reducedCosts, trace);
    }

    /** g_i = Σ_j (u_jᵀa_i)₊ for each column of the block. */
    public double[] prices(Block block) {
        double[] prices = new double[block.size()];
        for (double[][] panel : panels) {
            double[][] products = block.times(panel);
            for (int k = 0; k < prices.length; k++) {
                prices[k] += Dense.positiveSum(products[k]);
            }
        }
        return prices;
    }

    /** The columns of U times a factor, by index. */
    public SortedMap<Integer, double[]> scaled(double factor) {
        SortedMap<Integer, double[]> columns = new TreeMap<>();
        for (int j = 0; j < indices.size() && factor > 0; j++) {
            double[] u = Dense.column(panels[j / PANEL], j % PANEL);
            Dense.scale(factor, u);
            columns.put(indices.get(j), u);
        }
        return columns;
    }
}
