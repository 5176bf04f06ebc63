package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.acceptance.engine.Fixtures.ADMM;
import static org.sepnmf.acceptance.engine.Fixtures.ENGINE;
import static org.sepnmf.acceptance.engine.Fixtures.dirichlet;
import static org.sepnmf.acceptance.engine.Fixtures.optimal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Progress;
import org.sepnmf.api.Status;
import org.sepnmf.api.StopReason;

/** Matrices too wide to be their own pool, so that the sweeps carry the proof. */
class ManyColumnsTest {
    @Test
    void aHundredThousandColumnsAreCertifiedInTheTestsHeap() {
        Matrix matrix = dirichlet(50, 100_000, 10, 0.1, 1).matrix();
        double[] costs = new Random(1).doubles(matrix.columns(), 0.995, 1.005).toArray();
        Problem problem = Problem.of(matrix).withNoise(0.1).withCosts(costs);
        Factorization answer = optimal(problem);
        Certificate proof = answer.certificate().orElseThrow();
        assertEquals(proof.lowerBound(), new DualityByHand(problem, proof.duals()).lowerBound(), 1e-8);
        assertEquals(10, answer.rank());
    }

    /** The upper bound's claim, checked by coordinate descent: every column has a fit within the weights. */
    @ParameterizedTest
    @EnumSource(names = {"RELATIVE", "HOTTOPIXX"})
    void everyColumnFitsWithinTheWeights(Model model) {
        Matrix matrix = dirichlet(12, 1500, 3, 0.1, 2).matrix();
        Problem problem = Problem.of(matrix)
                .withRank(3)
                .withModel(model)
                .withNorm(Norm.L2)
                .withNoise(0.025);
        Map<Integer, Double> weights =
                optimal(problem).certificate().orElseThrow().weights();
        double[][] units = Fixtures.columnsOf(matrix);
        for (double[] column : units) {
            double norm = Arrays.stream(column).map(Math::abs).sum();
            Arrays.setAll(column, i -> column[i] / norm);
        }
        double radius = problem.rho() * 0.025;
        for (double[] target : units) {
            assertTrue(fitsWithin(target, units, weights, 1.001 * radius));
        }
        assertFalse(Arrays.stream(units).allMatch(target -> fitsWithin(target, units, weights, 0.98 * radius)));
    }

    private static boolean fitsWithin(double[] target, double[][] units, Map<Integer, Double> weights, double radius) {
        double[] residual = target.clone();
        Map<Integer, Double> x = new HashMap<>();
        for (int pass = 0; pass < 20_000 && dot(residual, residual) > radius * radius; pass++) {
            weights.forEach((i, t) -> {
                double old = x.getOrDefault(i, 0.0);
                double next = Math.max(0, Math.min(t, old + dot(units[i], residual) / dot(units[i], units[i])));
                Arrays.setAll(residual, k -> residual[k] - (next - old) * units[i][k]);
                x.put(i, next);
            });
        }
        return dot(residual, residual) <= radius * radius;
    }

    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({
        "HOTTOPIXX,1,false,5000",
        "ABSOLUTE,2,false,5000",
        "ABSOLUTE,2,true,1000",
        "RELATIVE,1,true,600",
        "ABSOLUTE,3,false,600"
    })
    void everyKindOfModelWorksFromTheRankAlone(Model model, double q, boolean entrywise, int columns) {
        Problem problem = Problem.of(dirichlet(50, columns, 10, 0.1, 3).matrix());
        Factorization answer = optimal(problem.withRank(10).withModel(model).withNorm(new Norm(q, entrywise)));
        assertEquals(10, answer.rank());
        Fixtures.assertVerified(problem, answer);
    }

    @Test
    void hottopixxIsSolvedWhereNoColumnBinds() {
        Problem problem = Problem.of(dirichlet(20, 600, 3, 0.01, 4).matrix()).withModel(Model.HOTTOPIXX);
        for (double noise : new double[] {0.15, 0.25, 0.4, 0.6}) {
            assertEquals(6, optimal(problem.withRank(6).withNoise(noise)).rank());
        }
    }

    @Test
    void hottopixxIsProvenInfeasibleOnAllColumns() {
        Problem problem = Problem.of(dirichlet(20, 3000, 6, 0.01, 4).matrix())
                .withModel(Model.HOTTOPIXX)
                .withRank(4)
                .withNoise(0.01);
        Factorization answer = ENGINE.factorize(problem, ADMM);
        assertEquals(Status.INFEASIBLE, answer.status());
        assertTrue(new DualityByHand(problem, answer.certificate().orElseThrow().duals()).provesInfeasible());
    }

    @Test
    void theAnswerDoesNotDependOnTheThreads() {
        Problem problem = Problem.of(dirichlet(120, 6000, 8, 0.08, 5).matrix())
                .withRank(8)
                .withRefinement(true);
        for (Problem one : List.of(problem, problem.withNoise(0.07))) {
            Factorization first = optimal(one, ADMM.withThreads(1));
            Factorization second = optimal(one, ADMM.withThreads(3));
            assertEquals(
                    first.certificate().orElseThrow().weights(),
                    second.certificate().orElseThrow().weights());
            assertArrayEquals(Fixtures.columnsOf(first.h()), Fixtures.columnsOf(second.h()));
        }
    }

    @Test
    void aCancelledSolveStillAnswersWithItsGap() {
        List<Progress> seen = new ArrayList<>();
        Options options = ADMM.withThreads(1).withProgress(seen::add).withCancellation(() -> !seen.isEmpty());
        Factorization answer = ENGINE.factorize(
                Problem.of(dirichlet(50, 5000, 10, 0.1, 6).matrix()).withRank(10), options);
        assertEquals(Status.LIMIT, answer.status());
        assertEquals(StopReason.CANCELLED, answer.stopReason());
        assertEquals(seen, answer.rounds());
        assertEquals(10, answer.rank());
        double gap = answer.certificate().orElseThrow().gap();
        assertTrue(gap > 1e-3 && gap <= 1);
    }

    @Test
    void aTimeLimitThatHasPassedGivesAnAnswerForEveryModel() {
        for (Model model : Model.values()) {
            Problem problem = Problem.of(dirichlet(20, 800, 4, 0.1, 7).matrix())
                    .withRank(4)
                    .withModel(model);
            Factorization answer = ENGINE.factorize(problem, ADMM.withTimeLimit(Duration.ofNanos(1)));
            assertEquals(Status.LIMIT, answer.status());
            assertEquals(StopReason.TIME_LIMIT, answer.stopReason());
            assertFalse(answer.columns().isEmpty());
        }
    }
}
