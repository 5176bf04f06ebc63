package org.sepnmf.core.select;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sepnmf.core.scale.Cloud;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * A summary of the data in which a rare material keeps a place, by spherical k-means.
 *
 * @param means at unit length
 * @param masses the weight in each group
 * @param doubts the mean doubt of its columns
 */
record Groups(double[][] means, double[] masses, double[] doubts) {
    private static final int DRAWS = 4;
    private static final int ROUNDS = 8;

    /** Up to this many; with no more columns than that, each is its own. */
    static Groups of(Cloud cloud, int count, long seed) {
        Groups groups = new Groups(cloud.directions(), cloud.weights(), cloud.doubts());
        if (count < cloud.size()) {
            groups = around(cloud, seeds(cloud, count, seed));
            for (int round = 1; round < ROUNDS; round++) {
                groups = around(cloud, groups.means);
            }
        }
        return groups;
    }

    /** Greedy k-means++: each is the best of a few columns drawn by their squared distance from those before. */
    private static double[][] seeds(Cloud cloud, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] transposed = Dense.transposed(cloud.directions(), cloud.rows());
        double[] costs =
                Arrays.stream(cloud.weights()).map(weight -> 4 * weight).toArray();
        double[][] seeds = new double[count][];
        int found = 0;
        while (found < count) {
            double[][] tries = new double[DRAWS][];
            for (int k = 0; k < DRAWS; k++) {
                tries[k] = cloud.directions()[draw(costs, random.nextDouble())];
            }
            double[][] after = Dense.multiply(tries, transposed);
            double[] savings = new double[DRAWS];
            for (int k = 0; k < DRAWS; k++) {
                for (int j = 0; j < costs.length; j++) {
                    double cost = cloud.weights()[j] * Math.abs(2 - 2 * after[k][j]);
                    after[k][j] = cost < costs[j] ? cost : costs[j];
                    savings[k] -= after[k][j];
                }
            }
            int best = Order.largest(savings);
            seeds[found++] = tries[best];
            System.arraycopy(after[best], 0, costs, 0, costs.length);
        }
        return Arrays.copyOf(seeds, found);
    }

    private static int draw(double[] chances, double uniform) {
        double left = uniform * Dense.sum(chances);
        int j = 0;
        while (j < chances.length - 1 && left >= chances[j]) {
            left -= chances[j++];
        }
        return j;
    }

    private static Groups around(Cloud cloud, double[][] centres) {
        double[][] cosines = cloud.cosines(centres);
        double[][] sums = Dense.zeros(centres.length, cloud.rows());
        double[] masses = new double[centres.length];
        double[] doubts = new double[centres.length];
        for (int j = 0; j < cosines.length; j++) {
            int nearest = Order.largest(cosines[j], centres.length);
            Dense.addScaled(cloud.weights()[j], cloud.directions()[j], sums[nearest]);
            masses[nearest] += cloud.weights()[j];
            doubts[nearest] += cloud.weights()[j] * cloud.doubts()[j];
        }
        int[] used =
                IntStream.range(0, centres.length).filter(k -> masses[k] > 0).toArray();
        return new Groups(
                IntStream.of(used).mapToObj(k -> Dense.direction(sums[k])).toArray(double[][]::new),
                IntStream.of(used).mapToDouble(k -> masses[k]).toArray(),
                IntStream.of(used).mapToDouble(k -> doubts[k] / masses[k]).toArray());
    }
}
