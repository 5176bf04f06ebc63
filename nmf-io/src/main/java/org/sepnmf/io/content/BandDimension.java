package org.sepnmf.io.content;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Which dimension of a bare cube holds the bands. Images are often square, and the bands of a few materials depend on
 * each other far more than lines or samples do.
 */
final class BandDimension {
    /** Points of the lattice along each dimension. */
    private static final int SIDE = 16;

    private static final int LEAST_SIDE = 8;

    /** How many slices may explain the others. */
    private static final int MATERIALS = 5;

    /** One dimension must leave this many times less unexplained than another to be preferred. */
    private static final double CLEARLY = 10;

    private BandDimension() {}

    static int of(Cube cube) {
        long first = cube.sizes().get(0);
        long middle = cube.sizes().get(1);
        long last = cube.sizes().get(2);
        if (first == middle && middle != last) {
            return 2;
        }
        int byShape = middle == last && first != last ? 0 : first == last && middle != last ? 1 : 2;
        long side = Math.min(SIDE, Collections.min(cube.sizes()));
        if (side < LEAST_SIDE) {
            // Too few slices to test. Bands are then the short dimension of a large image.
            return byShape == 2 && CLEARLY * first <= Math.min(middle, last) ? 0 : byShape;
        }
        double[] left = IntStream.range(0, 3)
                .mapToDouble(dimension -> unexplained(slices(cube, dimension, (int) side)))
                .toArray();
        int best = left[0] < left[1] ? 0 : 1;
        best = left[best] < left[2] ? best : 2;
        return CLEARLY * left[best] < left[byShape] ? best : byShape;
    }

    /** An even lattice, cut across one dimension. Fill values would drown the rest, and count as zero. */
    private static double[][] slices(Cube cube, int across, int side) {
        double[][] slices = new double[side][side * side];
        for (int point = 0; point < side * side * side; point++) {
            int[] steps = {point / (side * side), point / side % side, point % side};
            long at = 0;
            for (int k = 0; k < 3; k++) {
                int dimension = (across + k) % 3;
                at += (2L * steps[k] + 1) * cube.sizes().get(dimension) / (2L * side) * cube.stride(dimension);
            }
            double value = cube.values().get(at);
            slices[steps[0]][point % (side * side)] = value > 0 && value < 1e30 ? value : 0;
        }
        return slices;
    }

    /** The share of the squares that is left once the longest slices are projected out in turn. */
    private static double unexplained(double[][] slices) {
        double total =
                Arrays.stream(slices).mapToDouble(slice -> dot(slice, slice)).sum();
        for (int k = 0; k < MATERIALS; k++) {
            double[] pivot = Collections.max(
                            Arrays.asList(slices), Comparator.comparingDouble(slice -> dot(slice, slice)))
                    .clone();
            double length = Math.max(Double.MIN_NORMAL, dot(pivot, pivot));
            for (double[] slice : slices) {
                double share = dot(slice, pivot) / length;
                Arrays.setAll(slice, i -> slice[i] - share * pivot[i]);
            }
        }
        // What is left of single precision is no evidence.
        return Math.max(
                1e-12,
                Arrays.stream(slices).mapToDouble(slice -> dot(slice, slice)).sum() / total);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
