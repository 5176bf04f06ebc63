package org.sepnmf.core.select;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.sepnmf.core.noise.Frame;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Moments;

/** Brings refined components back to all the rows of the matrix, by one more step on all its columns. */
record Restoration(Step step, Whitening whitening, Set<Integer> barred) implements Serializable {

    /** The components, each with the index and about the size of the column of the matrix that stands for it. */
    List<Column> over(ColumnSource source, List<Column> standing) {
        int rank = standing.size();
        int rows = source.rows();
        double[][][] sums = source.totals(
                () -> new double[][][] {
                    Dense.zeros(rank, rank), Dense.zeros(rank, rows), Dense.zeros(rank, rank), Dense.zeros(1, 1)
                },
                (to, panel) -> add(panel, new Moments(to[0], to[1]), to[2], to[3][0]));
        Moments moments = new Moments(sums[0], sums[1]);
        boolean signed = sums[3][0][0] > 0;
        Frame frame = whitening.model().frame();
        double[][] basis = whitening.basis();
        double[][] solved = moments.solvedFrom(Dense.multiply(step.components(), basis));
        double[][] inside = Dense.multiply(Dense.multiply(solved, Dense.transposed(basis, frame.rows())), basis);
        double[][] inverse = moments.inverse();
        double[][] spread = Dense.multiply(inverse, sums[2]);
        Panel cleaned = frame.project(standing).cleaned();
        List<Column> components = new ArrayList<>();
        for (int k = 0; k < solved.length; k++) {
            double[] direction = Dense.direction(denoised(solved[k], inside[k], Dense.dot(spread[k], inverse[k])));
            double length = Dense.dot(direction, cleaned.get(k).unit());
            double[] values = frame.unscaled(direction)[0];
            // Nonnegative data has nonnegative components.
            Arrays.setAll(values, i -> signed ? values[i] : Math.max(0, values[i]));
            Column column = standing.get(k);
            boolean sound = length * Dense.norm(values, 1) > Projected.ROUNDING;
            components.add(sound ? Column.of(column.index(), column.norm() * length, values) : column);
        }
        return components;
    }

    /** What lies outside the kept axes is shrunk by the share of it that is noise. */
    private static double[] denoised(double[] whole, double[] inside, double noise) {
        double outside = Math.pow(Dense.distance(whole, inside), 2);
        double kept = noise < outside ? 1 - noise / outside : 0;
        double[] denoised = inside.clone();
        Dense.scale(1 - kept, denoised);
        Dense.addScaled(kept, whole, denoised);
        return denoised;
    }

    /** Adds to the moments, to the covariance of the noise in their sums, and to the count of columns with a negative value. */
    private void add(Panel panel, Moments moments, double[][] noise, double[] signed) {
        if (panel.size() == 0) {
            return;
        }
        NoiseModel model = whitening.model();
        int rank = step.components().length;
        Projected columns = model.frame().project(panel);
        double[] standardErrors = new double[panel.size()];
        Arrays.setAll(standardErrors, j -> whitening.standardError(columns, j));
        double[][] coefficients = step.coefficients(whitening.directions(columns), standardErrors);
        double[] own = new double[panel.size()];
        for (int j = 0; j < own.length; j++) {
            boolean ignored = model.setsAside(panel.get(j)) || barred.contains(columns.index(j));
            own[j] = ignored ? 0 : 1 / (standardErrors[j] * standardErrors[j]);
            signed[0] += !ignored && Arrays.stream(panel.get(j).values()).anyMatch(value -> value < 0) ? 1 : 0;
        }
        double[][] weights = step.weights(coefficients, own);
        double[][] noisy = Dense.scaled(1, weights);
        double[][] perValue = Dense.scaled(1, weights);
        for (int j = 0; j < weights.length; j++) {
            Dense.scale(Math.pow(model.level(columns, j) / whitening.kept(columns, j), 2), noisy[j]);
            Dense.scale(1 / (whitening.kept(columns, j) * columns.lengths()[j]), perValue[j]);
        }
        Dense.add(Moments.summed(weights, noisy, rank), noise);
        Dense.add(Moments.summed(weights, coefficients, rank), moments.mixing());
        Dense.add(columns.cleaned().combine(perValue, rank), moments.sums());
    }
}
