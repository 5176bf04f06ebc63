package org.sepnmf.backend.admm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sepnmf.api.Norm;
import org.sepnmf.api.spi.StructuredModel;

/** The proximal step, against the conditions that define it. */
class WeightsTest {
    private static final int ATOMS = 6;

    private static Weights of(double[] costs, OptionalDouble trace) {
        double[][] columns = new double[ATOMS][1];
        double[] radii = new double[ATOMS];
        Arrays.fill(radii, 1);
        return new Weights(new StructuredModel(columns, costs, columns, radii, new int[ATOMS], Norm.L1, trace));
    }

    private static double[][] point(Random random) {
        return Stream.generate(() -> random.doubles(8, -0.5, 1.5).toArray())
                .limit(ATOMS)
                .toArray(double[][]::new);
    }

    /** p·t + σ/2 times the squared distance of the point from X ≤ t. */
    private static double objective(double[] costs, double[][] z, double sigma, double[] t) {
        return IntStream.range(0, ATOMS)
                .mapToDouble(i -> costs[i] * t[i]
                        + sigma
                                / 2
                                * Arrays.stream(z[i])
                                        .map(v -> Math.pow(Math.max(0, v - t[i]), 2))
                                        .sum())
                .sum();
    }

    @Property(tries = 200, seed = "1")
    void noFeasibleMoveImprovesTheWeights(@ForAll long seed, @ForAll @IntRange(max = ATOMS - 1) int trace) {
        Random random = new Random(seed);
        double[] costs = random.doubles(ATOMS, trace > 0 ? -1 : 0.01, 2).toArray();
        double sigma = Math.exp(2 * random.nextGaussian());
        Weights weights = of(costs, trace > 0 ? OptionalDouble.of(trace) : OptionalDouble.empty());
        // The second point starts from the answer to the first.
        for (double[][] z : List.of(point(random), point(random))) {
            if (trace > 0) {
                weights.findWithTrace(z, sigma, trace);
                assertEquals(trace, Arrays.stream(weights.values).sum(), 1e-9);
            } else {
                weights.find(z, sigma, 0, ATOMS);
            }
            assertTrue(Arrays.stream(weights.values).allMatch(t -> t >= 0 && t <= 1));
            for (int move = 0; move < 50; move++) {
                double[] other = weights.values.clone();
                double step = 0.02 * random.nextGaussian();
                other[random.nextInt(ATOMS)] += step;
                other[random.nextInt(ATOMS)] -= trace > 0 ? step : 0;
                if (Arrays.stream(other).allMatch(t -> t >= 0 && t <= 1)) {
                    assertTrue(objective(costs, z, sigma, other) >= objective(costs, z, sigma, weights.values) - 1e-9);
                }
            }
        }
    }
}
