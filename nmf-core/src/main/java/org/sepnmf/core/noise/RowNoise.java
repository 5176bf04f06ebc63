package org.sepnmf.core.noise;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * Measures each row's noise as the error with which the other rows predict it, as HySime does (Bioucas-Dias and Nascimento,
 * 2008). Its plain residual would not do: a row that is noisy enough becomes a principal axis, and then has none.
 *
 * @param counts how many columns each of the sample stands for
 * @param probing whether to look for spikes that have become an axis
 */
record RowNoise(NoiseModel model, Projected sample, double[] counts, boolean probing) {
    /** The deviation of Gaussian noise over its median magnitude, and over its mean one. */
    private static final double PER_MEDIAN = 1.4826;

    private static final double PER_MEAN = 1.2533;

    /** Each row's prediction error in its own units: robustly, and as a root mean square with its spikes. */
    record Errors(double[] robust, double[] plain) {}

    /** What brings each column's values to noise of length 1. */
    private double[] columnFactors() {
        double[] logLevels = new double[sample.size()];
        Arrays.setAll(logLevels, j -> sample.logSize(j) + Math.log(model.level(sample, j)));
        double median = Order.quantile(logLevels, 0.5);
        // None rises past the median, or a word that only one document has would grow as that document is scaled down.
        return IntStream.range(0, sample.size())
                .mapToDouble(j -> Levels.signalShare(model.levels().usual(sample, j))
                        * Math.exp(sample.logSize(j) - Math.max(median, logLevels[j]))
                        / sample.lengths()[j])
                .toArray();
    }

    /** New factors for the rows. What a row shares with others, within this many axes, is no noise of its own. */
    double[] rowFactors(int shared) {
        Frame frame = model.frame();
        if (!frame.robust() && !model.exact()) {
            return frame.rowFactors().clone();
        }
        double[] factors = columnFactors();
        double[] weights = new double[factors.length];
        Arrays.setAll(weights, j -> counts[j] * factors[j] * factors[j]);
        Function<double[][], double[]> sparse = sparseSquares(weights, shared);
        Errors whole = errors(frame.rank(), factors, sparse);
        double[] own = !frame.robust()
                ? new double[frame.rows()]
                : (shared > frame.rank() ? errors(shared, factors, sparse) : whole).robust;
        double[] sizes = sample.cleaned().rowSquares(weights);
        Arrays.setAll(sizes, i -> Math.sqrt(sizes[i]) / frame.rowFactors()[i]);
        return factorsFor(whole, own, sizes, frame.tuning());
    }

    /**
     * The padded factors that bring the rows to the median row's noise, or to the floor if that is more. A noisier row is
     * scaled down to it. A quieter one is scaled up only while its values are small, since a row that repeats others looks
     * quiet too.
     *
     * @param sizes the root mean square of each row's values, in the units of its errors
     */
    static double[] factorsFor(Errors errors, double[] own, double[] sizes, Tuning tuning) {
        int[] live = IntStream.range(0, sizes.length).filter(i -> sizes[i] > 0).toArray();
        double[] noise = IntStream.of(live)
                .filter(i -> errors.robust[i] > Projected.ROUNDING * sizes[i])
                .mapToDouble(i -> errors.robust[i])
                .toArray();
        double floor = tuning.noiseFloor / tuning.significance;
        double level =
                Math.max(floor * rootMeanSquare(sizes, live), noise.length == 0 ? 0 : Order.quantile(noise, 0.5));
        double[] factors = new double[Dense.padded(sizes.length)];
        double[] lowered = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            factors[i] = level / Math.max(level, Math.min(errors.robust[i], own[i]));
            lowered[i] = factors[i] * sizes[i];
        }
        double small = tuning.liftedSize * rootMeanSquare(lowered, live);
        for (int i : live) {
            double lift = Math.min(level / errors.plain[i], Math.min(small / sizes[i], 1 / Projected.ROUNDING));
            factors[i] = lift > 1 ? lift : factors[i];
        }
        return factors;
    }

    private static double rootMeanSquare(double[] values, int[] rows) {
        return Math.sqrt(IntStream.of(rows)
                .mapToDouble(i -> values[i] * values[i])
                .average()
                .orElse(0));
    }

    /** The leave-one-out errors of predicting each row from the others, through this many axes. */
    private Errors errors(int axes, double[] factors, Function<double[][], double[]> sparse) {
        Frame frame = model.frame();
        // Each axis counts by the share of it that is not noise, so that none fits a row exactly.
        Eigenvalues eigenvalues = model.eigenvalues();
        double[][] shrunk = Dense.scaled(1, Arrays.copyOf(frame.basis(), axes));
        double[] leverages = new double[shrunk[0].length];
        for (int k = 0; k < axes; k++) {
            Dense.scale(eigenvalues.at(k) > 0 ? 1 - eigenvalues.at(axes) / eigenvalues.at(k) : 0, shrunk[k]);
            Dense.addProducts(shrunk[k], frame.basis()[k], leverages);
        }
        Errors errors = denseSquares(shrunk, factors);
        double[] ofSparse = sparse.apply(shrunk);
        for (double[] squares : List.of(errors.robust, errors.plain)) {
            Arrays.setAll(
                    squares,
                    i -> Math.sqrt(Math.max(0, squares[i] + ofSparse[i]))
                            / Math.max(Projected.ROUNDING, 1 - leverages[i])
                            / frame.rowFactors()[i]);
        }
        return errors;
    }

    /**
     * The dense columns' sums of squared residuals. The robust one is from the median deviation, with the spikes left in: a
     * row that has them in most columns is noisy, and one with a few is not. But spikes that have become an axis do not show.
     * So a probe counts the mean magnitude too, which scales such a row down until they do.
     */
    private Errors denseSquares(double[][] shrunk, double[] factors) {
        Frame frame = model.frame();
        int[] dense = sample.scaled().densePlaces();
        double[][] residuals = Projected.residuals(sample.scaled(), dense, sample.coordinates(), shrunk);
        double count = Arrays.stream(dense).mapToDouble(j -> counts[j]).sum();
        double[] means = new double[frame.rows()];
        double[] plain = new double[Dense.padded(frame.rows())];
        for (int k = 0; k < dense.length; k++) {
            int j = dense[k];
            double[] residual = residuals[k];
            double[] values = sample.scaled().get(j).values();
            double[] cleaned = sample.cleaned().get(j).values();
            double share = counts[j] / count * factors[j];
            for (int i = 0; i < means.length && probing; i++) {
                means[i] += share * Math.abs(residual[i] - (values[i] - cleaned[i]));
            }
            Dense.scale(factors[j], residual);
            Dense.addProducts(residual, residual, plain);
        }
        double[] robust = new double[frame.rows()];
        for (int i = 0; i < robust.length && count > 0 && frame.robust(); i++) {
            Checkpoint.pass();
            double[] row = Dense.column(residuals, i);

            double deviation = Math.max(PER_MEDIAN * medianDeviation(row), PER_MEAN * means[i]);
            robust[i] = count * deviation * deviation;
        }
        Dense.scale(count / Math.max(1, dense.length), plain);
        return new Errors(robust, Arrays.copyOf(plain, robust.length));
    }

    /**
     * The same sums for the sparse columns y, as a function of up to this many axes that their coordinates c are fitted on.
     * They follow from the weighted moments Σ y², Σ y c and Σ c cᵀ, with no zero visited.
     */
    private Function<double[][], double[]> sparseSquares(double[] weights, int most) {
        Panel panel = sample.cleaned();
        if (panel.densePlaces().length == panel.size()) {
            return axes -> new double[panel.rows()];
        }
        double[] ofSparse = new double[panel.size()];
        double[][] weighted = new double[panel.size()][];
        for (int j = 0; j < weighted.length; j++) {
            ofSparse[j] = panel.get(j).isSparse() ? weights[j] : 0;
            weighted[j] = Arrays.copyOf(sample.coordinates()[j], Dense.padded(most));
            Dense.scale(ofSparse[j], weighted[j]);
        }
        double[] squares = panel.rowSquares(ofSparse);
        double[][] products = panel.sparseSums(weighted);
        double[][] gram = Dense.multiply(Dense.transposed(weighted, most), sample.coordinates());
        return axes -> {
            double[][] byRow = Dense.transposed(axes, squares.length);
            double[][] images = Dense.multiply(byRow, Arrays.copyOf(gram, axes.length));
            return IntStream.range(0, squares.length)
                    .mapToDouble(
                            i -> squares[i] - 2 * Dense.dot(byRow[i], products[i]) + Dense.dot(byRow[i], images[i]))
                    .toArray();
        };
    }

    private static double medianDeviation(double[] row) {
        double centre = Order.quantileInPlace(row, 0.5);
        for (int k = 0; k < row.length; k++) {
            row[k] = Math.abs(row[k] - centre);
        }
        return Order.quantileInPlace(row, 0.5);
    }
}
