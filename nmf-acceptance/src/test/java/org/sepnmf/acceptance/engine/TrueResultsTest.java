package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Problem;
import org.sepnmf.io.Costs;

/** Results that were once false, on data of each kind and on the shared instance. */
class TrueResultsTest {
    private static Path shared(String name) {
        return Fixtures.data("../cases/results/" + name);
    }

    @Test
    void sixteenBitDataIsSolvedForItsOwnRounding() {
        Problem problem = Problem.of(Fixtures.read(shared("rounded.npy"), ""))
                .withNorm(Norm.MAX)
                .withNoise(1)
                .withCosts(Costs.read(shared("rounded.costs.txt")));
        Certificate bounds = Fixtures.optimal(problem, Fixtures.ADMM.withGap(1e-4))
                .certificate()
                .orElseThrow();

        // From HiGHS, to four decimals.
        assertTrue(bounds.lowerBound() <= 2.99625 && 2.99615 <= bounds.objective());
    }

    @Test
    void aFloorThatBindsIsNamed() {
        double[][] columns =
                Fixtures.columnsOf(Fixtures.dirichlet(20, 30, 3, 0.01, 1).matrix());
        assertFalse(Fixtures.codes(
                        Fixtures.optimal(Problem.of(Matrix.ofColumns(columns)).withNoise(0.01)))
                .contains(Diagnostic.Code.NOISE_FLOOR));

        Arrays.setAll(columns[7], i -> 1e6 * columns[7][i]);
        assertTrue(Fixtures.codes(
                        Fixtures.optimal(Problem.of(Matrix.ofColumns(columns)).withNoise(0.01)))
                .contains(Diagnostic.Code.NOISE_FLOOR));
    }

    @Test
    void theSharedCountsAndElutionGiveSoundFactors() {
        assertNonnegativeW(Fixtures.read(shared("counts.npy"), ""));
        assertErrorIsThatOfTheFactors(Fixtures.read(shared("elution.npy"), ""));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void nonnegativeDataGivesANonnegativeW(long seed) {
        Random random = new Random(seed);
        double[][] pure = new double[4][];
        Arrays.setAll(
                pure,
                k -> random.doubles(40)
                        .map(value -> value < 0.6 ? 0 : 20 * value)
                        .toArray());
        double[][] counts = new double[300][];
        Arrays.setAll(
                counts,
                j -> Arrays.stream(j < 4 ? pure[j] : Fixtures.mix(pure, Fixtures.onSimplex(random, 4)))
                        .map(mean -> Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian())))
                        .toArray());

        assertNonnegativeW(Matrix.ofColumns(counts));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1, 1e100})
    void peaksThatFadeToNothingLeaveAFiniteError(double height) {
        Random random = new Random(1);
        double[][] pure = new double[3][];
        Arrays.setAll(pure, k -> random.doubles(20).toArray());
        double[][] run = new double[300][];
        Arrays.setAll(
                run,
                time -> Fixtures.mix(
                        pure,
                        IntStream.range(0, 3)
                                .mapToDouble(k -> height * Math.exp(-Math.pow((time - 20 - 15 * k) / 7.0, 2)))
                                .toArray()));

        assertErrorIsThatOfTheFactors(Matrix.ofColumns(run));
    }

    @Test
    void theLargestReductionIsCapped() {
        Problem problem = Problem.of(Fixtures.dirichlet(20, 60, 3, 0.01, 1).matrix())
                .withRank(3)
                .withReduction(Integer.MAX_VALUE);
        for (Problem one : List.of(problem, problem.withRho(1), problem.withMethod(Method.SPA))) {
            assertTrue(Fixtures.codes(Fixtures.ENGINE.factorize(one)).contains(Diagnostic.Code.REDUCTION_CAPPED));
        }
    }

    private static void assertNonnegativeW(Matrix matrix) {
        Matrix w = Fixtures.optimal(Problem.of(matrix).withRank(4).withRefinement(true))
                .w();
        assertTrue(Arrays.stream(Fixtures.columnsOf(w))
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value >= 0));
    }

    private static void assertErrorIsThatOfTheFactors(Matrix matrix) {
        Factorization answer = Fixtures.optimal(Problem.of(matrix).withRank(3).withSumToOne(true));
        double[][] w = Fixtures.columnsOf(answer.w());
        double left = 0;
        double whole = 0;
        for (int j = 0; j < matrix.columns(); j++) {
            double[] column = matrix.column(j);
            double[] fit = Fixtures.mix(w, answer.h().column(j));
            for (int i = 0; i < column.length; i++) {
                left += Math.pow(column[i] - fit[i], 2);
                whole += column[i] * column[i];
            }
        }
        assertEquals(Math.sqrt(left / whole), answer.relativeError().orElseThrow(), 1e-9);
    }
}
