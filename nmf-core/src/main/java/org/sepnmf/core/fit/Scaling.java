package org.sepnmf.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Scales;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.ProportionalFit;
import org.sepnmf.linalg.Ridge;

/**
 * The scales d that turn H into fractions.
 *
 * @param parts the component that each part of the compositions is
 */
public record Scaling(Scales scales, List<Integer> parts) {
    /** A fitted fraction that is further than this from the stated one deserves a look. */
    private static final double FAR = 0.15;

    /**
     * The x with Sx nearest to 1, where S holds each component's signal in each column, over the median column's. So x = 1 gives
     * shares of the signal, and x stays near that for a component that the sample says little of.
     */
    public static Scales closure(Fitter fitter, Panel columns, Tuning tuning) {
        List<Column> w = fitter.components();
        List<Fitter.Fitted> sample = fitter.fit(columns);
        double[] sizes = sample.stream()
                .mapToDouble(fit -> fit.size() * Dense.sum(fit.shares()))
                .toArray();
        double[] lit = Arrays.stream(sizes).filter(size -> size > 0).toArray();
        if (lit.length == 0) {
            return Scales.units(w.size());
        }
        double median = Order.quantile(lit, 0.5);
        double[][] signals = Dense.zeros(w.size(), sizes.length);
        double[] wanted = new double[Dense.padded(sizes.length)];
        for (int j = 0; j < sizes.length; j++) {
            wanted[j] = Math.min(1, tuning.brightColumn * median / sizes[j]);
            Fitter.Fitted fit = sample.get(j);
            for (int k = 0; k < w.size(); k++) {
                signals[k][j] = wanted[j] * fit.shares()[k] * (fit.size() / median);
            }
        }
        double[] x = new double[w.size()];
        double least = tuning.leastScale * Math.sqrt(Ridge.towardsOnes(signals, wanted, sizes.length, x));
        for (int k = 0; k < x.length; k++) {
            double scale = Math.max(least, x[k]) * (w.get(k).norm() / median);
            x[k] = Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, scale));
        }
        return Scales.of(x, Scales.Source.CLOSURE);
    }

    /** Corrects the scales by the standards, if there are any. */
    public static Scaling of(
            Scales start,
            Optional<Compositions> compositions,
            List<Integer> known,
            Fitter fitter,
            ColumnSource source,
            Consumer<Diagnostic> warn) {
        if (compositions.isEmpty()) {
            return new Scaling(start, List.of());
        }
        List<Integer> columns = compositions.get().columns();
        Panel standards = source.gather(columns.stream().mapToInt(j -> j).toArray());
        if (standards.size() < columns.size()) {
            throw new InvalidInputException(
                    "A sample of known composition is zero or missing. Leave it out of the compositions.");
        }
        Matrix stated = compositions.get().fractions();
        ProportionalFit.Matched matched = ProportionalFit.match(
                fitter.fit(standards).stream()
                        .map(fit -> start.fractions(fitter.amounts(fit)))
                        .toArray(double[][]::new),
                IntStream.range(0, columns.size()).mapToObj(stated::column).toArray(double[][]::new),
                compositions.get().ties(fitter.rank(), known));
        ProportionalFit fit = matched.fit();
        List<Integer> parts =
                IntStream.of(fit.order()).limit(stated.rows()).boxed().toList();
        int guessed = matched.undecided().size();
        if (guessed > 0) {
            String message = "The compositions do not show which component each part is, so " + guessed
                    + " parts were taken in the components' order. If that is wrong, so are the fractions. Check the spectra and reorder the parts, or add a sample of another composition.";
            warn.accept(new Diagnostic(Diagnostic.Code.PARTS_GUESSED, message));
        }
        long open = parts.stream().filter(k -> !fit.linked()[k]).count();
        if (open > 0) {
            String message = "No sample of known composition mixes " + open + " of the " + parts.size()
                    + " parts with another, so the compositions do not set their scales. Add a mixture that holds them.";
            warn.accept(new Diagnostic(Diagnostic.Code.WEAK_COMPOSITIONS, message));
        }
        int worst = Order.largest(fit.errors());
        if (fit.errors()[worst] > FAR) {
            String message = String.format(
                    Locale.ROOT,
                    "No scales fit the compositions: a fraction of column %d stays %.2f from the stated one. Check that sample, and the components.",
                    columns.get(worst),
                    fit.errors()[worst]);
            warn.accept(new Diagnostic(Diagnostic.Code.WEAK_COMPOSITIONS, message, List.of(columns.get(worst))));
        }
        double[] scales = start.factors();
        Arrays.setAll(scales, k -> scales[k] * fit.factors()[k]);
        return new Scaling(open < parts.size() ? Scales.of(scales, Scales.Source.COMPOSITIONS) : start, parts);
    }
}
