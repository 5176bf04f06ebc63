package org.sepnmf.lab.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The share of each material in each pixel of a scene; the shares sum to one.
 *
 * <p>Common materials follow a softmax of smooth fields, as sharp as the share of nearly pure pixels asks for. Each rare
 * material is one small spot. Every material is exactly pure where it is strongest.
 */
final class MaterialShares {
    private static final double NEARLY_PURE = 0.9;
    private static final double SPOT_AREA = 0.002;
    private static final double LEAST_SPOT_RADIUS = 1.5;

    private final Dataset.Layout layout;
    private final int rank;
    private final SmoothField[] fields;
    private final double sharpness;
    private final int[] spots;
    private final double spotRadius;
    private final Map<Integer, Integer> materialOfPurePixel = new HashMap<>();
    private final List<List<Integer>> purePixels = new ArrayList<>();

    /** {@code sample} holds distinct pixels in random order, enough for all the pure ones. */
    MaterialShares(Dataset.Layout layout, int rank, int rare, int copies, double pureShare, int[] sample, long seed) {
        this.layout = layout;
        this.rank = rank;
        fields = new SmoothField[rank - rare];
        for (int k = 0; k < fields.length; k++) {
            UniformRandomProvider random = Draws.FIELDS.stream(seed, k);
            fields[k] = new SmoothField(layout, random);
        }
        sharpness = sharpnessFor(pureShare, sample);
        spots = Arrays.copyOf(sample, rare);
        spotRadius = Math.max(LEAST_SPOT_RADIUS, Math.sqrt(SPOT_AREA * layout.lines() * layout.samples() / Math.PI));
        plantPurePixels(copies, sample);
    }

    List<List<Integer>> purePixels() {
        return purePixels;
    }

    boolean isPure(int pixel) {
        return materialOfPurePixel.containsKey(pixel);
    }

    double[] at(int pixel) {
        Integer material = materialOfPurePixel.get(pixel);
        return material == null ? smooth(pixel) : ColumnArithmetic.unit(rank, material);
    }

    private double[] smooth(int pixel) {
        double[] shares = Arrays.copyOf(softmax(heights(pixel), sharpness), rank);
        for (int s = 0; s < spots.length; s++) {
            double down = pixel / layout.samples() - spots[s] / layout.samples();
            double across = pixel % layout.samples() - spots[s] % layout.samples();
            double cover = 1 - (down * down + across * across) / (spotRadius * spotRadius);
            if (cover > 0) {
                ColumnArithmetic.scale(shares, 1 - cover)[fields.length + s] = cover;
            }
        }
        return shares;
    }

    /** The fields at a pixel, less the highest of them. */
    private double[] heights(int pixel) {
        double[] heights = new double[fields.length];
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < heights.length; k++) {
            heights[k] = fields[k].at(pixel);
            highest = Math.max(highest, heights[k]);
        }
        for (int k = 0; k < heights.length; k++) {
            heights[k] -= highest;
        }
        return heights;
    }

    private static double[] softmax(double[] heights, double sharpness) {
        double[] shares = new double[heights.length];
        for (int k = 0; k < shares.length; k++) {
            // StrictMath gives the same scene on every machine.
            shares[k] = StrictMath.exp(sharpness * heights[k]);
        }
        return ColumnArithmetic.scale(shares, 1 / ColumnArithmetic.normL1(shares));
    }

    private double sharpnessFor(double pureShare, int[] sample) {
        double[][] heights = Arrays.stream(sample).mapToObj(this::heights).toArray(double[][]::new);
        double low = 1e-2;
        double high = 1e4;
        while (high > 1.005 * low) {
            double middle = Math.sqrt(low * high);
            long nearlyPure = Arrays.stream(heights)
                    .filter(pixel -> Arrays.stream(softmax(pixel, middle)).anyMatch(share -> share >= NEARLY_PURE))
                    .count();
            if (nearlyPure > pureShare * sample.length) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private void plantPurePixels(int copies, int[] sample) {
        double[][] shares = Arrays.stream(sample).mapToObj(this::smooth).toArray(double[][]::new);
        // The rare materials come last, and choose first.
        for (int k = rank - 1; k >= 0; k--) {
            int material = k;
            List<Integer> pixels = IntStream.range(0, sample.length)
                    .filter(s -> !isPure(sample[s]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(s -> -shares[s][material]))
                    .limit(copies)
                    .map(s -> sample[s])
                    .toList();
            pixels.forEach(pixel -> materialOfPurePixel.put(pixel, material));
            purePixels.add(0, pixels);
        }
    }
}
