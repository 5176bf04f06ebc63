package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A stand-in for the matrix, of a bounded number of non-zero entries.
 *
 * @param panel the columns
 * @param counts how many columns of the matrix each stands for
 * @param complete whether they are all the columns
 */
public record Sample(Panel panel, double[] counts, boolean complete) {
    private static final int SPARSE_ITERATIONS = 12;

    /** Reads the columns that the survey drew. */
    public static Sample of(ColumnSource source, Survey survey) {
        Draw draw = survey.draw();
        Panel panel = source.gather(draw.indices());
        double threshold = draw.threshold();
        double[] counts = panel.columns().stream()
                .mapToDouble(column -> Math.max(1, threshold / column.norm()))
                .toArray();
        return new Sample(panel, counts, panel.size() == survey.count());
    }

    /** The subspace iterations that find its directions: these, unless it is mostly zeros and its singular values fall slowly. */
    public int iterations(int ifDense) {
        return 2 * panel.densePlaces().length < size() ? SPARSE_ITERATIONS : ifDense;
    }

    public int size() {
        return counts.length;
    }

    /** How many equally weighted columns would say as much. */
    public double effectiveSize() {
        double sum = Arrays.stream(counts).sum();
        return sum * sum / Arrays.stream(counts).map(count -> count * count).sum();
    }

    public Sample where(Predicate<Packed> wanted) {
        int[] kept = IntStream.range(0, size())
                .filter(j -> wanted.test(panel.get(j)))
                .toArray();
        return new Sample(
                new Panel(panel.rows(), IntStream.of(kept).mapToObj(panel::get).toList()),
                IntStream.of(kept).mapToDouble(j -> counts[j]).toArray(),
                complete && kept.length == size());
    }

    /** With these columns last, each standing for itself. */
    public Sample with(Panel more) {
        Set<Integer> indices = more.columns().stream().map(Packed::index).collect(Collectors.toSet());
        Sample rest = where(column -> !indices.contains(column.index()));
        List<Packed> all = new ArrayList<>(rest.panel.columns());
        all.addAll(more.columns());
        double[] allCounts = Arrays.copyOf(rest.counts, all.size());
        Arrays.fill(allCounts, rest.size(), all.size(), 1);
        return new Sample(new Panel(panel.rows(), all), allCounts, complete);
    }

    /** Sweeps all columns: these if they are all, and otherwise the source's. */
    public <S extends Serializable> S sweepAll(ColumnSource source, PanelSweep<S> sweep) {
        if (!complete) {
            return source.sweep(sweep);
        }
        S state = sweep.start();
        sweep.add(state, panel);
        return state;
    }
}
