package org.sepnmf.io.align;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;

/** How a value of one row follows from the rows of another file: as their mean with these weights, which sum to 1. */
public record Recipe(int[] rows, double[] weights) {
    static final Recipe NONE = new Recipe(new int[0], new double[0]);

    /** A wide band may do without this much of its weight, where the other file has gaps. */
    private static final double SPARED = 0.1;

    static Recipe of(int row) {
        return new Recipe(new int[] {row}, new double[] {1});
    }

    public static List<Recipe> identity(int length) {
        return IntStream.range(0, length).mapToObj(Recipe::of).toList();
    }

    /** A label that occurs several times is matched with its occurrences in their order. */
    public static List<Recipe> byLabel(List<String> from, List<String> to) {
        Map<String, Queue<Integer>> places = new HashMap<>();
        IntStream.range(0, from.size())
                .forEach(row -> places.computeIfAbsent(from.get(row), label -> new ArrayDeque<>(1))
                        .add(row));
        return to.stream()
                .map(label -> Optional.ofNullable(places.get(label))
                        .map(Queue::poll)
                        .map(Recipe::of)
                        .orElse(NONE))
                .toList();
    }

    public boolean isEmpty() {
        return rows.length == 0;
    }

    /** NaN if too much of what it needs is missing. */
    public double applyTo(double[] values) {
        double sum = 0;
        double known = 0;
        for (int k = 0; k < rows.length; k++) {
            if (!Double.isNaN(values[rows[k]])) {
                sum += weights[k] * values[rows[k]];
                known += weights[k];
            }
        }
        return known >= 1 - SPARED ? sum / known : Double.NaN;
    }
}
