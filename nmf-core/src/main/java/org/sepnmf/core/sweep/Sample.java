package org.sepnmf.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepnmf.linalg.Order;

/**
 * A stand-in for the matrix, of a bounded number of non-zero entries.
 *
 * @param counts how many columns of the matrix each stands for
 * @param complete whether none was left to chance
 */
public record Sample(Panel panel, double[] counts, boolean complete) {
    private static final int SPARSE_ITERATIONS = 12;

    /** Reads the columns that the survey drew. */
    public static Sample of(ColumnSource source, Survey survey) {
        Panel panel = source.gather(survey.draw().ascending());
        double threshold = survey.draw().cutoff();
        double[] counts = panel.columns().stream()
                .mapToDouble(column -> Math.max(1, threshold / column.norm()))
                .toArray();
        return new Sample(panel, counts, panel.size() == survey.count());
    }

    /** The subspace iterations that find its principal axes: these, unless it is mostly zeros and its singular values fall slowly. */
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

    public Sample where(Predicate<Column> wanted) {
        int[] kept = IntStream.range(0, size())
                .filter(j -> wanted.test(panel.get(j)))
                .toArray();
        return new Sample(
                new Panel(panel.rows(), Column.among(panel.columns(), kept)),
                IntStream.of(kept).mapToDouble(j -> counts[j]).toArray(),
                complete);
    }

    /** With these columns last, each standing for so many. */
    public Sample with(Panel more, double count) {
        Set<Integer> indices = more.columns().stream().map(Column::index).collect(Collectors.toSet());
        Sample rest = where(column -> !indices.contains(column.index()));
        List<Column> all = new ArrayList<>(rest.panel.columns());
        all.addAll(more.columns());
        double[] allCounts = Arrays.copyOf(rest.counts, all.size());
        Arrays.fill(allCounts, rest.size(), all.size(), count);
        return new Sample(new Panel(panel.rows(), all), allCounts, complete);
    }

    /** About this many columns, by systematic sampling in proportion to their mass, and the last so many as they are. */
    public Sample thinned(int most, int last) {
        double[] masses = new double[size()];
        Arrays.setAll(masses, j -> counts[j] * panel.get(j).norm());
        double step = size() <= most ? 0 : Arrays.stream(masses).sum() / most;
        List<Column> kept = new ArrayList<>();
        double[] keptCounts = new double[size()];
        double passed = step / 2;
        for (int j = 0; j < size(); j++) {
            boolean sure = masses[j] >= step || j >= size() - last;
            passed += sure ? 0 : masses[j];
            if (sure || passed >= step) {
                passed -= sure ? 0 : step;
                keptCounts[kept.size()] = sure ? counts[j] : counts[j] * step / masses[j];
                kept.add(panel.get(j));
            }
        }
        return new Sample(new Panel(panel.rows(), kept), Arrays.copyOf(keptCounts, kept.size()), false);
    }

    /** Up to this many of the columns, evenly spaced, with all their rows. */
    public List<Column> whole(int most) {
        return new Panel(panel.rows(), Column.among(panel.columns(), Order.spread(size(), most))).unpacked();
    }

    /** With only the first of columns that are multiples of each other. A copy says nothing more of the noise, and bears nothing out. */
    public Sample distinct() {
        Set<Long> seen = new HashSet<>();
        return where(column -> {
            long hash = Arrays.hashCode(column.places());
            for (double value : column.values()) {
                hash = Hash.mix(hash, Float.floatToRawIntBits((float) value));
            }
            return seen.add(hash);
        });
    }
}
