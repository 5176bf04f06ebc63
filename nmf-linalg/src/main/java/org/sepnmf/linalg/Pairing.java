package org.sepnmf.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs things one to one, the best pairs first. */
public final class Pairing {
    private Pairing() {}

    /** For each row of the scores, its column; −1 once there are this many pairs. */
    public static int[] greedy(double[][] scores, int most) {
        int[] places = new int[scores.length];
        Arrays.fill(places, -1);
        int width = scores[0].length;
        boolean[] taken = new boolean[width];
        int left = most;
        for (int pair : Order.descending(
                Stream.of(scores).flatMapToDouble(Arrays::stream).toArray())) {
            if (left > 0 && places[pair / width] < 0 && !taken[pair % width]) {
                places[pair / width] = pair % width;
                taken[pair % width] = true;
                left--;
            }
        }
        return places;
    }

    /** The same by the cosines between some padded vectors and others. */
    public static int[] byCosine(double[][] some, double[][] others, int most) {
        return greedy(
                Stream.of(some)
                        .map(Dense::direction)
                        .map(one -> Stream.of(others)
                                .mapToDouble(other -> Dense.dot(one, Dense.direction(other)))
                                .toArray())
                        .toArray(double[][]::new),
                most);
    }

    /** Which of so many columns have no pair. */
    public static IntStream unpaired(int[] places, int width) {
        return IntStream.range(0, width).filter(column -> IntStream.of(places).noneMatch(place -> place == column));
    }
}
