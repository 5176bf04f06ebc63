package org.sepnmf.core.verify;

import java.util.Collections;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Proof;
import org.sepnmf.linalg.Dense;

/** The matrix of a proof's program, made from the weighted M by the proof's own account as it is read. */
final class PreparedMatrix implements Matrix {
    private final Matrix weighted;
    private final Proof.Preparation steps;
    private final double[][] basis;

    PreparedMatrix(Matrix weighted, Proof.Preparation steps) {
        this.weighted = weighted;
        this.steps = steps;
        basis = steps.basis().length == 0 ? steps.basis() : Dense.transposed(steps.basis(), weighted.rows());
    }

    @Override
    public int rows() {
        return basis.length == 0 ? weighted.rows() : steps.basis().length;
    }

    @Override
    public int columns() {
        return weighted.columns();
    }

    @Override
    public void readColumns(int first, int count, double[][] target) {
        double[][] values = new double[count][weighted.rows()];
        weighted.readColumns(first, count, values);
        for (int k = 0; k < count; k++) {
            double[] column = values[k];
            steps.replaced()
                    .getOrDefault(first + k, Collections.emptySortedMap())
                    .forEach((row, value) -> column[row] = value);
            for (int i = 0; i < steps.rowFactors().length; i++) {
                column[i] *= steps.rowFactors()[i];
            }
        }
        double[][] turned = basis.length == 0 ? values : Dense.multiply(values, basis);
        for (int k = 0; k < count; k++) {
            Dense.scale(steps.columnFactors().length == 0 ? 1 : steps.columnFactors()[first + k], turned[k]);
            System.arraycopy(turned[k], 0, target[k], 0, rows());
        }
    }
}
