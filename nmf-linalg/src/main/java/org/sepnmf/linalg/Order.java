package org.sepnmf.linalg;

import java.util.Arrays;

/** Orders and order statistics, without boxing. */
public final class Order {
    private Order() {}

    /** The indices of the values from largest to smallest. Equal values keep their order. */
    public static int[] descending(double[] values) {
        int[] order = new int[values.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        int[] merged = new int[order.length];
        for (int run = 1; run < order.length; run *= 2) {
            for (int from = 0; from < order.length; from += 2 * run) {
                int middle = Math.min(from + run, order.length);
                merge(values, order, merged, from, middle, Math.min(middle + run, order.length));
            }
            int[] swap = order;
            order = merged;
            merged = swap;
        }
        return order;
    }

    private static void merge(double[] values, int[] order, int[] merged, int from, int middle, int to) {
        int left = from;
        int right = middle;
        for (int k = from; k < to; k++) {
            boolean takeLeft = right == to || (left < middle && values[order[left]] >= values[order[right]]);
            merged[k] = takeLeft ? order[left++] : order[right++];
        }
    }

    /** At most so many of the places from 0 up to a count, evenly spread. */
    public static int[] spread(int count, int most) {
        int[] places = new int[Math.min(most, count)];
        Arrays.setAll(places, k -> (int) ((long) k * count / places.length));
        return places;
    }

    /** The values at such places. */
    public static int[] thinned(int[] values, int most) {
        return Arrays.stream(spread(values.length, most)).map(k -> values[k]).toArray();
    }

    /** The first index of the largest value. */
    public static int largest(double[] values) {
        return largest(values, values.length);
    }

    /** The same among the first few. */
    public static int largest(double[] values, int count) {
        int best = 0;
        for (int i = 1; i < count; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** The value that this fraction of the values does not exceed. */
    public static double quantile(double[] values, double fraction) {
        return quantileInPlace(values.clone(), fraction);
    }

    /** The same, which shuffles the values. */
    public static double quantileInPlace(double[] values, double fraction) {
        return select(values, values.length - 1 - (int) Math.round((1 - fraction) * (values.length - 1)));
    }

    /** The value at this place in ascending order, by quickselect. */
    private static double select(double[] values, int place) {
        for (int low = 0, high = values.length; ; ) {
            double pivot = values[place];
            int smaller = partition(values, low, high, pivot);
            if (place < smaller && smaller < high) {
                high = smaller;
            } else if (smaller > low && smaller < high) {
                low = smaller;
            } else {
                // The pivot is the least, and may have many equals. One that is not finite may part nothing.
                int equal = partition(values, low, high, Math.nextUp(pivot));
                if (place < equal || equal == low) {
                    return pivot;
                }
                low = equal;
            }
        }
    }

    /** Moves the values below the pivot to the front, with no branch to mispredict, and returns where the rest begin. */
    private static int partition(double[] values, int from, int to, double pivot) {
        int end = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[end];
            values[end] = value;
            end += (int) (Double.doubleToLongBits(value - pivot + 0.0) >>> 63);
        }
        return end;
    }
}
