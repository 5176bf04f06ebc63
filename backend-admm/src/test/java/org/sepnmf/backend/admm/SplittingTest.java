package org.sepnmf.backend.admm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sepnmf.api.Norm;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.api.spi.Termination;
import org.sepnmf.backend.admm.finish.InteriorPoint;
import org.sepnmf.linalg.Workers;

/** On unit vectors, where each column can only explain itself: with radii δ, the optimum is t = 1 − δ and U = diag(p). */
class SplittingTest {
    private static final double[][] UNITS = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    private static final double[] COSTS = {1, 2, 3};
    private static final double[] WEIGHTS = {0.9, 0.8, 0.7};
    private static final double OPTIMUM = 4.6;

    private static StructuredModel model(Norm norm, OptionalDouble trace) {
        return new StructuredModel(UNITS, COSTS, UNITS, new double[] {0.1, 0.2, 0.3}, new int[] {0, 1, 2}, norm, trace);
    }

    private static StructuredPoint point(double[] t, double[] u) {
        return new StructuredPoint(t, diagonal(t), diagonal(u), 0);
    }

    private static double[][] diagonal(double[] values) {
        return new double[][] {{values[0], 0, 0}, {0, values[1], 0}, {0, 0, values[2]}};
    }

    @Property(tries = 30, seed = "1")
    void theMapBringsNoPointFurtherFromTheOptimum(@ForAll long seed) {
        try (Workers workers = new Workers(1)) {
            Splitting map = new Splitting(model(Norm.L2, OptionalDouble.empty()), workers);
            map.startFrom(point(WEIGHTS, COSTS));
            Split optimum = Split.zeros(3, 3, 3);
            optimum.copy(map.z);
            map.apply();
            assertEquals(0, distance(map.w, optimum, map.c), 1e-9);

            Random random = new Random(seed);
            for (double[][] part : List.of(map.z.x(), map.z.r())) {
                Arrays.stream(part).forEach(row -> Arrays.setAll(row, j -> j < 3 ? random.nextGaussian() : 0));
            }
            map.apply();
            assertTrue(distance(map.w, optimum, map.c) <= distance(map.z, optimum, map.c) + 1e-9);
        }
    }

    private static double distance(Split first, Split second, double c) {
        Split difference = Split.zeros(3, 3, 3);
        difference.set(1, first, -1, second);
        return difference.norm(c);
    }

    @Example
    void theGaugeStopsOnlyWhenBothBoundsMeet() {
        assertEquals(Optional.of(Termination.CONVERGED), measured(OptionalDouble.empty(), WEIGHTS, COSTS));
        assertEquals(Optional.empty(), measured(OptionalDouble.empty(), WEIGHTS, new double[] {1, 2, 2}));
        assertEquals(Optional.empty(), measured(OptionalDouble.empty(), new double[] {0.9, 0.8, 0.8}, COSTS));
        // Too little weight is cheaper, but its repair is not.
        assertEquals(Optional.empty(), measured(OptionalDouble.empty(), new double[] {1, 0.8, 0.3}, COSTS));
        assertEquals(
                Optional.of(Termination.INFEASIBLE), measured(OptionalDouble.of(2), WEIGHTS, new double[] {1, 1, 1}));
    }

    private static Optional<Termination> measured(OptionalDouble trace, double[] weights, double[] duals) {
        try (Workers workers = new Workers(1)) {
            StructuredModel model = model(Norm.L1, trace);
            return new Gauge(model, new Splitting(model, workers), 1e-6).measure(point(weights, duals));
        }
    }

    @Example
    void theInteriorPointFindsTheOptimumInBothLinearNorms() {
        try (Workers workers = new Workers(1)) {
            for (Norm norm : List.of(Norm.L1, Norm.MAX)) {
                double[] t = new InteriorPoint(model(norm, OptionalDouble.empty()), 0, workers)
                        .solve(1e-8, () -> false)
                        .orElseThrow()
                        .weights();
                assertEquals(OPTIMUM, t[0] + 2 * t[1] + 3 * t[2], 1e-6);
            }
        }
    }

    @Example
    void aLargeFrobeniusModelIsRefusedWithAdviceThatIsNotInForce() {
        String refusal = new AdmmBackend()
                .checkSupport(new ModelShape(Norm.FROBENIUS, false, 200, 30, 100_000_000), Map.of())
                .orElseThrow()
                .toString();
        assertTrue(refusal.contains("per-column norm") && !refusal.contains("working set"), refusal);
    }
}
