package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.linalg.Order;

/** The columns with the highest scores, each with one more value. Of equal scores the lower index wins. */
public final class Shortlist implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What a column takes of a budget besides its values. */
    private static final int OVERHEAD = 16;

    private final long capacity;
    private final boolean budgeted;

    @SuppressWarnings("NonApiType") // It must be serializable.
    private final ArrayList<Entry> entries = new ArrayList<>();

    private long used;
    private double cutoff = Double.NEGATIVE_INFINITY;

    /** One column's place on the list. */
    public record Entry(int index, double score, double value) implements Serializable, Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int byScore = Double.compare(other.score, score);
            return byScore != 0 ? byScore : Integer.compare(index, other.index);
        }
    }

    /** For this many columns. */
    public Shortlist(int capacity) {
        this(capacity, false);
    }

    /** If budgeted, the capacity is in values, and each entry's value is how many its column has. So more sparse ones fit. */
    Shortlist(long capacity, boolean budgeted) {
        this.capacity = capacity;
        this.budgeted = budgeted;
    }

    public static Shortlist[] several(int count, int capacity) {
        return Stream.generate(() -> new Shortlist(capacity)).limit(count).toArray(Shortlist[]::new);
    }

    public void offer(int index, double score, double value) {
        if (score >= cutoff) {
            entries.add(new Entry(index, score, value));
            used += room(value);
            if (used > 2 * capacity) {
                thin();
            }
        }
    }

    public void addAll(Shortlist other) {
        cutoff = Math.max(cutoff, other.cutoff);
        other.entries.forEach(entry -> offer(entry.index, entry.score, entry.value));
    }

    /** Adds each of the others to the list at its place. */
    public static void merge(Shortlist[] lists, Shortlist[] others) {
        for (int k = 0; k < lists.length; k++) {
            lists[k].addAll(others[k]);
        }
    }

    private long room(double value) {
        return budgeted ? (long) value + OVERHEAD : 1;
    }

    /** Drops those that are clearly beaten, which needs no sort unless many scores are equal or the entries differ in size. */
    private void thin() {
        if (!budgeted) {
            double[] scores = new double[entries.size()];
            Arrays.setAll(scores, k -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, entries.get(k).score)));
            double least = Order.quantileInPlace(scores, 1 - (double) capacity / (scores.length - 1));
            if (least > -Double.MAX_VALUE && entries.removeIf(entry -> entry.score < least)) {
                cutoff = Math.max(cutoff, least);
                used = entries.size();
            }
        }
        if (2 * used > 3 * capacity) {
            trim();
        }
    }

    private void trim() {
        entries.sort(null);
        for (int last = entries.size() - 1;
                last >= 0 && (used > capacity || entries.get(last).score < cutoff);
                last--) {
            cutoff = Math.max(cutoff, entries.get(last).score);
            used -= room(entries.remove(last).value);
        }
    }

    /** The list, best first. */
    public Entry[] entries() {
        trim();
        return entries.toArray(Entry[]::new);
    }

    /** The indices, best first. */
    public int[] indices() {
        return Arrays.stream(entries()).mapToInt(Entry::index).toArray();
    }

    public int[] ascending() {
        return IntStream.of(indices()).sorted().toArray();
    }

    /** No column that was left off scored more than this; minus infinity if none was left off. */
    public double cutoff() {
        trim();
        return cutoff;
    }
}
