package org.sepnmf.core.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;

/**
 * Whitens the noise: column j becomes Uᵀ · diag(1 / rowNoise) · M_j / level_j, with its spikes taken out. Its noise then
 * has deviation 1 in any direction, so one over its length is the standard error of its angle.
 *
 * @param rotation turns the principal axes into U; empty if all rows are kept
 */
public record Whitening(NoiseModel model, double[][] rotation) implements ColumnMap {
    /** A column with a larger standard error is no less useless, and the cap keeps the numbers in range. */
    private static final double MOST_ERROR = 1e3;

    /**
     * Onto the principal axes, turned by a cosine transform. Along the axes themselves the signal would fill only
     * a few rows, where an ℓ1 ball reaches furthest; and the first, which all columns share, becomes the constant.
     */
    public static Whitening onto(NoiseModel model, int wanted) {
        int count = Math.min(wanted, model.frame().basis().length);
        double[][] rotation = Dense.zeros(count, count);
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < count; i++) {
                rotation[k][i] = Math.sqrt((k == 0 ? 1.0 : 2.0) / count) * Math.cos(Math.PI * k * (i + 0.5) / count);
            }
        }
        return new Whitening(model, rotation);
    }

    /** Onto the axes that the model finds worth keeping. */
    public static Whitening of(NoiseModel model) {
        return onto(model, model.keptAxes());
    }

    public static Whitening ofAllRows(NoiseModel model) {
        return new Whitening(model, new double[0][]);
    }

    public boolean keepsRows() {
        return rotation.length == 0;
    }

    @Override
    public int rows() {
        return keepsRows() ? model.frame().rows() : rotation.length;
    }

    @Override
    public double[][] apply(Panel panel) {
        return apply(panel, model.frame().project(panel));
    }

    double[][] apply(Panel panel, Projected columns) {
        double[][] scaled = directions(columns);
        for (int j = 0; j < scaled.length; j++) {
            Dense.scale(model.setsAside(panel.get(j)) ? 0 : 1 / standardError(columns, j), scaled[j]);
        }
        return scaled;
    }

    /**
     * Says what {@link #apply} does to these columns besides its linear map.
     *
     * @param factors gets what each is multiplied by, at its index
     * @param replaced gets the values that take the place of some of its entries first, by row
     */
    public void explain(Panel panel, double[] factors, Map<Integer, SortedMap<Integer, Double>> replaced) {
        Frame frame = model.frame();
        Projected columns = frame.project(panel);
        for (int j = 0; j < panel.size(); j++) {
            if (model.setsAside(panel.get(j))) {
                continue;
            }
            boolean lost = isLost(columns, j);
            double size = lost ? 1 : panel.get(j).norm();
            factors[columns.index(j)] =
                    1 / standardError(columns, j) / (lost ? 1 : kept(columns, j) * columns.lengths()[j]) / size;
            if (lost || columns.spikes()[j] > 0) {
                double[] after =
                        lost ? frame.basis()[0] : columns.cleaned().get(j).values();
                SortedMap<Integer, Double> entries = new TreeMap<>();
                for (int i = 0; i < frame.rows(); i++) {
                    if (lost || after[i] != columns.scaled().get(j).values()[i]) {
                        entries.put(i, size * after[i] / frame.rowFactors()[i]);
                    }
                }
                replaced.put(columns.index(j), entries);
            }
        }
    }

    /** Whether nothing of column j lies in the kept axes. */
    private boolean isLost(Projected columns, int j) {
        return !keepsRows() && columns.within(j, rows()) < Projected.ROUNDING;
    }

    /** The whitened columns at unit length. */
    public double[][] directions(Projected columns) {
        if (keepsRows()) {
            return Column.directions(columns.cleaned().columns());
        }
        double[][] turned = Dense.multiply(columns.coordinates(), rotation);
        // A lost column must not drop out as a zero one would. Its standard error lets it point anywhere.
        Arrays.setAll(turned, j -> Dense.direction(isLost(columns, j) ? rotation[0] : turned[j]));
        return turned;
    }

    /** The whitened directions of spectra, each with its index. */
    public List<Column> directionsOf(List<Column> spectra) {
        return Column.inPlaceOf(spectra, directions(model.frame().project(spectra)));
    }

    /** The direction of each column's signal, in the rows of the matrix and their units. */
    public double[][] signals(Projected columns) {
        return restored(directions(columns));
    }

    /** The share of column j's length that is kept. */
    public double kept(Projected columns, int j) {
        return keepsRows() ? 1 : Math.max(Projected.ROUNDING, columns.within(j, rows()));
    }

    public double standardError(Projected columns, int j) {
        return Math.min(MOST_ERROR, model.deviation(columns, j) / kept(columns, j));
    }

    /** Uᵀ, as padded rows, where the rows are not all kept. */
    public double[][] basis() {
        return Dense.multiply(
                Dense.transposed(rotation, rows()), Arrays.copyOf(model.frame().basis(), rows()));
    }

    /** Vectors of the whitened matrix, brought back to the rows of the matrix and to their units. */
    public double[][] restored(double[][] vectors) {
        return model.frame().unscaled(Dense.multiply(vectors, basis()));
    }
}
