package org.sepnmf.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows in which one spectrum of a basis stands nearly alone. */
final class PureRows {
    /** A row counts from twice the misfit, as a share of its spectrum's size, and in any case from this share. */
    private static final double CLEAR = 0.1;

    private PureRows() {}

    static List<List<PurePoint>> of(Basis basis) {
        Matrix w = basis.w();
        double[] scales = basis.scales().factors();
        double[][] spectra = new double[basis.rank()][];
        double[] totals = new double[basis.rows()];
        Optional<double[]> weights = basis.rowWeights();
        for (int k = 0; k < spectra.length; k++) {
            spectra[k] = w.column(k);
            for (int i = 0; i < totals.length; i++) {
                spectra[k][i] *= (weights.isPresent() ? weights.get()[i] : 1) / scales[k];
                totals[i] += Math.abs(spectra[k][i]);
            }
        }
        double least = Math.min(CLEAR, 2 * basis.relativeError().orElse(0));
        return Stream.of(spectra).map(spectrum -> in(spectrum, totals, least)).toList();
    }

    /** A row that holds only noise is often left to one component, so small values do not count. */
    private static List<PurePoint> in(double[] spectrum, double[] totals, double least) {
        double floor = least * Arrays.stream(spectrum).map(Math::abs).average().orElseThrow();
        return IntStream.range(0, totals.length)
                .filter(i -> spectrum[i] > floor && spectrum[i] >= PurePoint.LEAST_SHARE * totals[i])
                .mapToObj(i -> new PurePoint(i, spectrum[i] / totals[i]))
                .sorted(Comparator.comparingDouble(PurePoint::share)
                        .thenComparingDouble(point -> spectrum[point.index()])
                        .reversed())
                .toList();
    }
}
