package org.sepnmf.lab.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;
import org.sepnmf.api.Matrix;

/**
 * The columns of a synthetic model. A slot is a column's place before the final shuffle: first come the pure columns
 * with their duplicates, then the outliers, the middle points, and the Dirichlet mixtures.
 */
final class SyntheticColumns {
    private static final double SPARSE_DENSITY = 0.25;

    private final DataModel model;
    private final long seed;
    private final int rows;
    private final int rank;
    private final int firstOutlier;
    private final int firstMixture;
    private final double[][] components;
    private final double[] centroid;
    private final double[] concentrations;

    SyntheticColumns(DataModel model, int rows, int rank, int duplicates, int outliers, long seed) {
        this.model = model;
        this.seed = seed;
        this.rows = rows;
        this.rank = rank;
        firstOutlier = rank * (duplicates + 1);
        firstMixture = firstOutlier + outliers;
        UniformRandomProvider random = Draws.COMPONENTS.stream(seed, 0);
        components = new double[rank][];
        Arrays.setAll(components, k -> uniformColumn(random));
        concentrations = random.doubles(rank).map(u -> 1 - u).toArray();
        double[] equalShares = new double[rank];
        Arrays.fill(equalShares, 1.0 / rank);
        centroid = ColumnArithmetic.mix(components, equalShares);
    }

    Dataset dataset(int columns, double noise) {
        int[] slots = ArraySampler.shuffle(
                Draws.ORDER.stream(seed, 0), IntStream.range(0, columns).toArray());
        double largest = noise == 0 ? 0 : largestNoise(columns);
        double scale = largest > 0 ? noise / largest : 0;

        List<List<Integer>> pure = new ArrayList<>();
        IntStream.range(0, rank).forEach(k -> pure.add(new ArrayList<>()));
        List<Integer> outliers = new ArrayList<>();
        for (int j = 0; j < columns; j++) {
            if (slots[j] < firstMixture) {
                (slots[j] < firstOutlier ? pure.get(slots[j] % rank) : outliers).add(j);
            }
        }
        return new Dataset(
                new ComputedMatrix(rows, columns, j -> column(slots[j], scale)),
                Matrix.ofColumns(components),
                new ComputedMatrix(rank, columns, j -> weights(slots[j])),
                pure,
                outliers,
                scale > 0 ? noise : 0,
                Optional.empty());
    }

    private double largestNoise(int columns) {
        return IntStream.range(0, columns)
                .mapToDouble(slot -> ColumnArithmetic.normL1(noise(slot)))
                .max()
                .orElseThrow();
    }

    private double[] column(int slot, double noiseScale) {
        double[] column = clean(slot);
        if (noiseScale > 0) {
            ColumnArithmetic.add(column, noiseScale, noise(slot));
        }
        return column;
    }

    private double[] clean(int slot) {
        boolean outlier = slot >= firstOutlier && slot < firstMixture;
        return outlier
                ? uniformColumn(Draws.OUTLIERS.stream(seed, slot))
                : ColumnArithmetic.mix(components, weights(slot));
    }

    private double[] uniformColumn(UniformRandomProvider random) {
        double[] column = random.doubles(rows).toArray();
        return ColumnArithmetic.scale(column, 1 / ColumnArithmetic.normL1(column));
    }

    private double[] weights(int slot) {
        if (slot < firstOutlier) {
            return ColumnArithmetic.unit(rank, slot % rank);
        }
        if (slot < firstMixture) {
            return new double[rank];
        }
        if (model.middlePoints && slot - firstMixture < rank * (rank - 1L) / 2) {
            return middlePoint(slot - firstMixture);
        }
        return rank == 1
                ? ColumnArithmetic.unit(1, 0)
                : DirichletSampler.of(Draws.WEIGHTS.stream(seed, slot), concentrations)
                        .sample();
    }

    /** The pairs in the order (0, 1), (0, 2), (1, 2), (0, 3) and so on. */
    private double[] middlePoint(int pair) {
        int first = pair;
        int second = 1;
        while (first >= second) {
            first -= second++;
        }
        double[] weights = new double[rank];
        weights[first] = 0.5;
        weights[second] = 0.5;
        return weights;
    }

    private double[] noise(int slot) {
        if (model.middlePoints && slot < firstMixture) {
            return new double[rows];
        }
        UniformRandomProvider random = Draws.NOISE.stream(seed, slot);
        double[] noise = model.middlePoints ? outward(slot) : Draws.gaussian(random, rows);
        int point = random.nextInt(rows);
        for (int i = 0; i < rows; i++) {
            boolean kept = switch (model.pattern) {
                case DENSE -> true;
                case SPARSE -> random.nextDouble() < SPARSE_DENSITY;
                case POINTWISE -> i == point;
            };
            noise[i] = kept ? noise[i] : 0;
        }
        return noise;
    }

    private double[] outward(int slot) {
        double[] direction = clean(slot);
        ColumnArithmetic.add(direction, -1, centroid);
        return direction;
    }
}
