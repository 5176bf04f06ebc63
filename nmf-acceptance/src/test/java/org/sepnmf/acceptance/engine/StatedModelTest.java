package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;

/** The bounds are for the model that was asked for, whatever its norm and the data's size. */
class StatedModelTest {
    private static final int COLUMNS = 4;

    @Provide
    Arbitrary<Norm> norms() {
        return Arbitraries.of(
                Norm.L1, Norm.L2, Norm.MAX, Norm.MAX, Norm.perColumn(3), Norm.FROBENIUS, new Norm(1, true));
    }

    @Provide
    Arbitrary<Integer> rows() {
        return Arbitraries.of(3, 20, 224, 500);
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void theOutsideOptimumLiesBetweenTheBounds(
            @ForAll long seed,
            @ForAll Model model,
            @ForAll("norms") Norm norm,
            @ForAll("rows") int rows,
            @ForAll @IntRange(min = -9, max = 9) int scaleDigits,
            @ForAll @IntRange(min = 1, max = 4) int noiseDigits) {
        Random random = new Random(seed);
        double scale = Math.pow(10, scaleDigits);
        double step = Math.pow(0.1, noiseDigits);
        // The pure columns are so alike that even the least noise level moves the optimum.
        double[] common = random.doubles(rows, 0.5, 1).toArray();
        double[][] pure = new double[2][];
        Arrays.setAll(
                pure,
                k -> Arrays.stream(common)
                        .map(value -> value + 20 * step * random.nextDouble())
                        .toArray());
        double[][] columns = new double[COLUMNS][];
        Arrays.setAll(
                columns,
                j -> Arrays.stream(j < 2 ? pure[j] : Fixtures.mix(pure, Fixtures.onSimplex(random, 2)))
                        .map(value -> scale * (value + step * random.nextDouble(-1, 1)))
                        .toArray());
        double entries = norm.entrywise() ? rows * COLUMNS : rows;
        double unit = model == Model.ABSOLUTE
                ? scale
                : scale / Arrays.stream(columns[0]).sum();
        Problem problem = Problem.of(Matrix.ofColumns(columns))
                .withModel(model)
                .withNorm(norm)
                .withRank(2)
                .withNoise(random.nextDouble(0.2, 1) * step * unit * Math.pow(entries, 1 / norm.q()))
                .withCosts(random.doubles(COLUMNS, 0.5, 1.5).toArray());

        Factorization answer = Fixtures.ENGINE.factorize(problem, Fixtures.ADMM.withGap(1e-4));
        Certificate bounds = answer.certificate().orElseThrow();
        double optimum = CuttingPlanes.optimum(problem);

        assertFalse(Fixtures.codes(answer).contains(Diagnostic.Code.NOISE_FLOOR));
        assertEquals(
                Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE,
                answer.status(),
                answer.warnings()::toString);
        assertTrue(
                bounds.lowerBound() <= optimum * (1 + 2e-4) && optimum <= bounds.objective() * (1 + 1e-6),
                () -> optimum + " against " + bounds.lowerBound() + " to " + bounds.objective());
        Fixtures.assertVerified(problem, answer);
    }
}
