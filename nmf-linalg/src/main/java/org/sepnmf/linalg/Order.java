package org.sepnmf.linalg;

/** Sorts indices by their values, without boxing. */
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
        return select(values.clone(), values.length - 1 - (int) Math.round((1 - fraction) * (values.length - 1)));
    }

    /** The value at this place in ascending order, by Hoare's selection, which shuffles the values. */
    private static double select(double[] values, int place) {
        for (int low = 0, high = values.length - 1; low < high; ) {
            double pivot = values[place];
            int left = low;
            int right = high;
            while (left <= right) {
                if (values[left] < pivot) {
                    left++;
                } else if (values[right] > pivot) {
                    right--;
                } else {
                    double swap = values[left];
                    values[left++] = values[right];
                    values[right--] = swap;
                }
            }
            low = right < place ? left : low;
            high = left > place ? right : high;
        }
        return values[place];
    }
}
