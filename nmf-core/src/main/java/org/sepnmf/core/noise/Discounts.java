package org.sepnmf.core.noise;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.NoiseReport;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.core.tuning.Tuning;

/**
 * The rows and columns that a noise model discounts.
 *
 * @param farthest the few columns that lie furthest from the signal for their size, named or not
 */
public record Discounts(
        OptionalInt directions,
        List<Double> scales,
        List<Integer> spikedColumns,
        List<Integer> noisyColumns,
        List<Integer> setAside,
        List<Integer> farthest)
        implements NoiseReport {

    public static Discounts of(NoiseModel model, Screening.Lists lists, OptionalInt directions) {
        List<Double> scales = IntStream.range(0, model.frame().rows())
                .mapToObj(i -> 1 / model.frame().rowFactors()[i])
                .toList();
        return new Discounts(
                directions,
                scales,
                listed(lists.spiked()),
                listed(lists.far()),
                listed(lists.setAside()),
                listed(lists.farthest()));
    }

    private static List<Integer> listed(Shortlist list) {
        return IntStream.of(Screening.ascending(list)).boxed().toList();
    }

    /** The columns that are spiked or noisy, ascending. */
    public List<Integer> faulty() {
        return Stream.concat(spikedColumns.stream(), noisyColumns.stream())
                .sorted()
                .toList();
    }

    @Override
    public double[] rowScales() {
        return scales.stream().mapToDouble(scale -> scale).toArray();
    }

    @Override
    public List<Integer> noisyRows() {
        return IntStream.range(0, scales.size())
                .filter(i -> scales.get(i) > Tuning.CLEAR_FACTOR.value())
                .boxed()
                .toList();
    }
}
