package org.sepnmf.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Factors x for which the shares x_k g_k / Σ x g of some samples match their known fractions, by iterative proportional
 * fitting. Only proportions within a sample count. It also finds which component each part of the fractions is.
 *
 * @param order for each part its component, and then the other components, which together are the remainder
 * @param factors for each component. Those that no sample links to another are 1, and the others' geometric mean is 1
 * @param linked for each component, whether a sample holds its part together with another
 * @param errors for each sample, the largest difference between a fraction and its fit
 * @param loss the sum of the squares of all such differences
 */
public record ProportionalFit(int[] order, double[] factors, boolean[] linked, double[] errors, double loss) {
    private static final int ROUNDS = 100;

    /** A share below this is as good as absent, and no factor should make it up. */
    private static final double TRACE = 1e-4;

    /** Stated fractions are rounded, so a sum within this share of the whole is the whole. */
    private static final double ROUNDING = 0.02;

    /** A matching is clearly worse from twice the loss and this much more: two fractions off by 0.03. */
    private static final double CLEAR_LOSS = 2e-3;

    /** The best fit, and the parts that might as well be other components. Those are taken in order. */
    public record Matched(ProportionalFit fit, List<Integer> undecided) {}

    /**
     * Swaps components between the parts while that lowers the loss.
     *
     * @param shares for each sample, g: a value for each component, with a sum of one
     * @param stated for each sample, each part's fraction or percentage, or NaN
     * @param ties for each part, its component, or −1 to have it found
     */
    public static Matched match(double[][] shares, double[][] stated, int[] ties) {
        int rank = shares[0].length;
        double[][] fractions = withRemainder(stated, ties.length < rank);
        var free = IntStream.range(0, rank)
                .filter(k -> IntStream.of(ties).noneMatch(tie -> tie == k))
                .iterator();
        int[] order = new int[rank];
        List<int[]> pairs = new ArrayList<>();
        for (int p = 0; p < rank; p++) {
            if (p < ties.length && ties[p] >= 0) {
                order[p] = ties[p];
                continue;
            }
            order[p] = free.nextInt();
            for (int earlier = 0; earlier < Math.min(p, ties.length); earlier++) {
                if (ties[earlier] < 0) {
                    pairs.add(new int[] {earlier, p});
                }
            }
        }
        ProportionalFit best = of(shares, fractions, order);
        for (double before = Double.POSITIVE_INFINITY; best.loss < before; ) {
            before = best.loss;
            for (int[] pair : pairs) {
                ProportionalFit other = best.swapped(shares, fractions, pair);
                best = other.loss < best.loss ? other : best;
            }
        }
        double limit = 2 * best.loss + CLEAR_LOSS;
        Set<Integer> undecided = new TreeSet<>();
        for (int[] before = {}; !Arrays.equals(before, best.order); ) {
            before = best.order;
            for (int[] pair : pairs) {
                ProportionalFit other = best.swapped(shares, fractions, pair);
                if (other.loss <= limit) {
                    IntStream.of(pair).filter(p -> p < ties.length).forEach(undecided::add);
                    best = other.order[pair[0]] < other.order[pair[1]] ? other : best;
                }
            }
        }
        return new Matched(best, List.copyOf(undecided));
    }

    private static double[][] withRemainder(double[][] stated, boolean othersExist) {
        double largest = Stream.of(stated)
                .mapToDouble(values ->
                        Arrays.stream(values).filter(value -> value > 0).sum())
                .max()
                .orElseThrow();
        double whole = largest <= 1 + ROUNDING ? 1 : largest <= 100 * (1 + ROUNDING) ? 100 : Double.NaN;
        double[][] fractions = new double[stated.length][];
        for (int s = 0; s < stated.length; s++) {
            double left = othersExist ? whole - Arrays.stream(stated[s]).sum() : 0;
            fractions[s] = Arrays.copyOf(stated[s], stated[s].length + 1);
            fractions[s][stated[s].length] = left < ROUNDING * whole ? 0 : left;
        }
        return fractions;
    }

    private ProportionalFit swapped(double[][] shares, double[][] fractions, int[] pair) {
        int[] other = order.clone();
        other[pair[0]] = order[pair[1]];
        other[pair[1]] = order[pair[0]];
        return of(shares, fractions, other);
    }

    private static ProportionalFit of(double[][] shares, double[][] fractions, int[] order) {
        int last = fractions[0].length - 1;
        double[][] found = new double[shares.length][last + 1];
        int[][] held = new int[shares.length][];
        for (int s = 0; s < shares.length; s++) {
            double[] own = found[s];
            double[] wanted = fractions[s];
            for (int p = 0; p < order.length; p++) {
                own[Math.min(p, last)] += shares[s][order[p]];
            }
            int[] parts = IntStream.rangeClosed(0, last)
                    .filter(p -> wanted[p] > 0 && own[p] > TRACE)
                    .toArray();
            held[s] = parts.length > 1 ? parts : new int[0];
        }
        double[] x = factors(found, fractions, held);
        int[] moved = Stream.of(held).flatMapToInt(IntStream::of).distinct().toArray();
        double mean = Math.exp(
                IntStream.of(moved).mapToDouble(p -> Math.log(x[p])).average().orElse(0));
        double[] factors = new double[order.length];
        boolean[] linked = new boolean[order.length];
        IntStream.of(moved).forEach(p -> x[p] /= mean);
        for (int p = 0; p < order.length; p++) {
            int part = Math.min(p, last);
            factors[order[p]] = x[part];
            linked[order[p]] = IntStream.of(moved).anyMatch(other -> other == part);
        }
        double[] errors = new double[shares.length];
        double loss = 0;
        for (int s = 0; s < shares.length; s++) {
            double[] wanted = fractions[s];
            int[] parts =
                    IntStream.rangeClosed(0, last).filter(p -> wanted[p] >= 0).toArray();
            double[] fitted = proportions(found[s], x, parts);
            double[] stated = proportions(wanted, ones(x.length), parts);
            for (int p : parts) {
                errors[s] = Math.max(errors[s], Math.abs(fitted[p] - stated[p]));
                loss += Math.pow(fitted[p] - stated[p], 2);
            }
        }
        return new ProportionalFit(order, factors, linked, errors, loss);
    }

    /** Each round multiplies a part's factor by its stated total over its fitted one. */
    private static double[] factors(double[][] found, double[][] fractions, int[][] held) {
        double[] x = ones(found[0].length);
        double[] stated = totals(fractions, x, held);
        for (int round = 0; round < ROUNDS; round++) {
            Checkpoint.pass();
            double[] fitted = totals(found, x, held);
            Arrays.setAll(x, p -> stated[p] > 0 ? x[p] * stated[p] / fitted[p] : 1);
        }
        return x;
    }

    private static double[] totals(double[][] values, double[] x, int[][] held) {
        double[] totals = new double[x.length];
        for (int s = 0; s < values.length; s++) {
            Dense.addScaled(1, proportions(values[s], x, held[s]), totals);
        }
        return totals;
    }

    /** The values of some parts times their factors, over the sum of those. The other parts are zero. */
    private static double[] proportions(double[] values, double[] x, int[] parts) {
        double[] scaled = new double[x.length];
        for (int p : parts) {
            scaled[p] = values[p] * x[p];
        }
        Dense.scale(1 / Math.max(Double.MIN_NORMAL, Dense.sum(scaled)), scaled);
        return scaled;
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}
