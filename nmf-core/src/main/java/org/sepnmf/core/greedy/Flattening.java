package org.sepnmf.core.greedy;

import java.util.Arrays;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;

/**
 * Takes columns to a few principal components.
 *
 * @param rows how many, and one more if they are lifted
 * @param basis the components as columns
 * @param unit what the columns are divided by first
 * @param shift added last: minus the mean's coordinates, and the lift
 */
record Flattening(int rows, double[][] basis, double unit, double[] shift) implements ColumnMap {
    @Override
    public double[][] apply(Panel panel) {
        double[][] flat = panel.times(basis);
        for (int j = 0; j < flat.length; j++) {
            flat[j] = Arrays.copyOf(flat[j], Dense.padded(rows));
            Dense.scale(panel.get(j).norm() / unit, flat[j]);
            Dense.addScaled(1, shift, flat[j]);
        }
        return flat;
    }
}
