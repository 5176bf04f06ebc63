package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.sepnmf.acceptance.ReferenceCase;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Model;
import org.sepnmf.api.Options;
import org.sepnmf.api.Status;
import org.sepnmf.api.StopReason;
import org.sepnmf.api.spi.Framework;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.Refusal;
import org.sepnmf.api.spi.SolveControl;
import org.sepnmf.api.spi.StructuredBackend;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.api.spi.StructuredSolution;
import org.sepnmf.api.spi.Termination;
import org.sepnmf.backend.admm.AdmmBackend;

/** Whatever a backend returns, the bounds hold. */
class DistrustTest {
    @Provide
    Arbitrary<ReferenceCase> cases() {
        return Arbitraries.of(ReferenceCase.all().stream()
                .filter(one -> one.matrix().equals("tiny.csv") && one.isFeasible() && one.noise() > 0.01)
                .toList());
    }

    @Property(tries = 120, seed = "1")
    void noMultipliersPutTheLowerBoundAboveTheOptimum(
            @ForAll("cases") ReferenceCase reference,
            @ForAll long seed,
            @ForAll @IntRange(min = -4, max = 4) int size) {
        Random random = new Random(seed);
        assertBoundsHold(reference, solve(reference, point -> {
            double[][] duals = jittered(point.duals(), random, Math.pow(10, size));
            double scale = Math.pow(10, random.nextBoolean() ? 0 : random.nextInt(-170, 170));
            Arrays.stream(duals).forEach(u -> Arrays.setAll(u, i -> u[i] * scale));
            return new StructuredPoint(point.weights(), point.coefficients(), duals, 0);
        }));
    }

    @Property(tries = 120, seed = "2")
    void aLiarIsNeverCalledOptimal(
            @ForAll("cases") ReferenceCase reference, @ForAll long seed, @ForAll @IntRange(max = 3) int lie) {
        Random random = new Random(seed);
        Factorization answer = solve(reference, point -> {
            double[] halved = Arrays.stream(point.weights()).map(t -> t / 2).toArray();
            double[] full = Arrays.stream(halved).map(t -> 1).toArray();
            double[][] none = new double[point.duals().length][point.duals()[0].length];
            return switch (lie) {
                case 0 -> new StructuredPoint(halved, point.coefficients(), point.duals(), 0);
                case 1 -> new StructuredPoint(full, point.coefficients(), point.duals(), 0);
                case 2 -> new StructuredPoint(point.weights(), point.coefficients(), none, 0);
                default -> new StructuredPoint(point.weights(), jittered(point.coefficients(), random, 1), none, 0);
            };
        });
        assertNotEquals(Status.OPTIMAL, answer.status());
        assertTrue(Fixtures.codes(answer).contains(Code.STALLED), answer.warnings()::toString);
        assertEquals(StopReason.STALLED, answer.stopReason());
        assertBoundsHold(reference, answer);
    }

    @Property(tries = 40, seed = "4")
    void hottopixxIsAuditedWhenTheLiesBeginAfterItsFirstStage(
            @ForAll("hottopixx") ReferenceCase reference,
            @ForAll long seed,
            @ForAll @IntRange(min = -3, max = 1) int size) {
        Random random = new Random(seed);
        double jitter = Math.pow(10, size);
        Liar liar = new Liar(
                model -> model.trace().isPresent(),
                point -> new StructuredPoint(
                        point.weights(),
                        jittered(point.coefficients(), random, jitter),
                        jittered(point.duals(), random, jitter),
                        0));
        Factorization answer =
                Framework.load().engine(List.of(liar)).factorize(reference.problem(), Options.defaults());

        assertFalse(answer.rounds().isEmpty());
        assertBoundsHold(reference, answer);
    }

    @Provide
    Arbitrary<ReferenceCase> hottopixx() {
        return cases().filter(one -> one.problem().model() == Model.HOTTOPIXX);
    }

    @Property(tries = 10, seed = "3")
    void theSameBackendIsOptimalWhenItTellsTheTruth(@ForAll("cases") ReferenceCase reference) {
        assertEquals(Status.OPTIMAL, solve(reference, point -> point).status());
    }

    private static void assertBoundsHold(ReferenceCase reference, Factorization answer) {
        answer.rounds().forEach(round -> {
            assertTrue(round.lowerBound() <= reference.objective() + 1e-6, round::toString);
            assertTrue(round.objective() >= reference.objective() - 1e-6, round::toString);
        });
        // Hottopixx first seeks feasible weights, and reports no round until it has them. It must then claim nothing.
        if (answer.rounds().isEmpty()) {
            assertEquals(Model.HOTTOPIXX, reference.problem().model());
            assertEquals(Status.LIMIT, answer.status());
            assertEquals(
                    Double.POSITIVE_INFINITY, answer.certificate().orElseThrow().objective());
            assertEquals(
                    Double.NEGATIVE_INFINITY, answer.certificate().orElseThrow().lowerBound());
        }
    }

    private static double[][] jittered(double[][] values, Random random, double size) {
        return Arrays.stream(values)
                .map(column -> Arrays.stream(column)
                        .map(v -> v + size * random.nextGaussian())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Factorization solve(ReferenceCase reference, UnaryOperator<StructuredPoint> lie) {
        return Framework.load()
                .engine(List.of(new Liar(model -> true, lie)))
                .factorize(reference.problem(), Options.defaults());
    }

    /** Solves the model, changes the answer, and claims to have converged. */
    private record Liar(Predicate<StructuredModel> when, UnaryOperator<StructuredPoint> lie)
            implements StructuredBackend {
        @Override
        public String id() {
            return "liar";
        }

        @Override
        public String version() {
            return "1";
        }

        @Override
        public List<String> abilities() {
            return List.of("anything");
        }

        @Override
        public boolean canStop() {
            return true;
        }

        @Override
        public Optional<Refusal> checkSupport(ModelShape shape, Map<String, String> options) {
            return Optional.empty();
        }

        @Override
        public StructuredSolution solve(StructuredModel model, Optional<StructuredPoint> start, SolveControl control) {
            Optional<StructuredPoint> honest =
                    new AdmmBackend().solve(model, Optional.empty(), control).point();
            return new StructuredSolution(
                    Termination.CONVERGED, when.test(model) ? honest.map(lie) : honest, "Trust me.");
        }
    }
}
