package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.acceptance.engine.Fixtures.optimal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.acceptance.engine.MixedTable.Design;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.Stage;
import org.sepnmf.api.Status;
import org.sepnmf.api.Unmixed;
import org.sepnmf.lab.score.Matching;

/** Refinement of tables whose pure points are rows, or which have none. */
class NoPureSampleTest {
    /** Rows, columns, rank and seed: tall and wide tables. */
    static Stream<Arguments> shapes() {
        return IntStream.range(0, 12)
                .mapToObj(seed -> seed % 2 == 0
                        ? Arguments.of(300, 60, 3 + seed % 3, seed)
                        : Arguments.of(50, 400, 3 + seed % 3, seed));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aPureChannelForEachComponentIsEnough(int rows, int columns, int rank, int seed) {
        MixedTable table = MixedTable.of(Design.PURE_CHANNELS, rows, columns, rank, seed);
        Factorization answer = optimal(table.problem());
        assertEquals(PureSide.ROWS, answer.pureSide());
        assertTrue(table.worstAngle(answer) < 2, table.match(answer).toString());
        assertEquals(
                IntStream.range(0, rank).boxed().toList(),
                answer.ofRows().orElseThrow().columns());
        assertTrue(answer.ambiguities().stream().allMatch(angle -> angle.orElseThrow() < 2));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void soAreManySamplesThatLackAComponent(int rows, int columns, int rank, int seed) {
        MixedTable table = MixedTable.of(Design.LACKING_SAMPLES, rows, columns, rank, seed);
        Factorization answer = optimal(table.problem());
        assertEquals(PureSide.COLUMNS, answer.pureSide());
        assertTrue(table.worstAngle(answer) < 2, table.match(answer).toString());
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void withNeitherTheAmbiguityCoversTheError(int rows, int columns, int rank, int seed) {
        MixedTable table = MixedTable.of(Design.NEITHER, rows, columns, rank, seed);
        Factorization answer = optimal(table.problem());
        assertTrue(answer.alternative().isPresent());
        for (Matching.Pair pair : table.match(answer).pairs()) {
            double ambiguity = answer.ambiguities().get(pair.found()).orElseThrow();
            assertTrue(ambiguity > 2 && pair.angle() < 2 * ambiguity, pair + " and " + ambiguity);
        }
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void pureSamplesAreKeptWithNoLookAtTheRows(int rows, int columns, int rank, int seed) {
        MixedTable table = MixedTable.of(Design.PURE_SAMPLES, rows, columns, rank, seed);
        Factorization answer = optimal(table.problem());
        assertEquals(IntStream.range(0, rank).boxed().toList(), answer.columns());
        assertTrue(answer.ofRows().isEmpty() && table.worstAngle(answer) < 1);
        assertFalse(
                Fixtures.codes(optimal(table.problem().withRefinement(false))).contains(Diagnostic.Code.PURE_ROWS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"admm", "ojalgo"})
    void bothProgramsAreProvenOnTheNamedBackend(String backend) {
        MixedTable table = MixedTable.of(Design.PURE_CHANNELS, 40, 15, 3, 1);
        Factorization answer = optimal(table.problem(), Options.defaults().withBackend(backend));
        Factorization ofRows = answer.ofRows().orElseThrow();
        assertEquals(
                List.of(Status.OPTIMAL, backend),
                List.of(ofRows.status(), ofRows.backend().orElseThrow()));
        Fixtures.assertVerified(table.problem(), answer);
        Fixtures.assertVerified(Problem.of(Matrix.ofRows(table.samples())), ofRows);
    }

    @Test
    void theBasisOfPureRowsUnmixesAsTheFitDid() {
        Problem problem = MixedTable.of(Design.PURE_CHANNELS, 300, 8, 3, 2).problem();
        Factorization answer = optimal(problem);
        Unmixed again = Fixtures.ENGINE.unmix(answer.basis(), problem.matrix());
        assertEquals(PureSide.ROWS, answer.pureSide());
        for (int j = 0; j < 8; j++) {
            assertArrayEquals(answer.h().column(j), again.h().column(j), 1e-9);
            assertArrayEquals(answer.fractions().column(j), again.fractions().column(j), 1e-9);
            assertEquals(1, Arrays.stream(answer.h().column(j)).sum(), 0.02);
        }
    }

    @Test
    void withoutRefinementPurerRowsGetAWarning() {
        Factorization answer = optimal(
                MixedTable.of(Design.PURE_CHANNELS, 300, 30, 3, 3).problem().withRefinement(false));
        assertTrue(Fixtures.codes(answer).contains(Diagnostic.Code.PURE_ROWS));
        assertTrue(answer.warnings().toString().contains("--refine"));
        assertTrue(answer.pureSide() == PureSide.COLUMNS && answer.ofRows().isEmpty());
    }

    @Test
    void aNamedSideIsTakenAndAGreedyMethodKeepsToTheColumnsUnlessTold() {
        Problem channels = MixedTable.of(Design.PURE_CHANNELS, 100, 30, 3, 4).problem();
        Problem greedy = channels.withMethod(Method.SPA);
        Problem samples = MixedTable.of(Design.PURE_SAMPLES, 100, 30, 3, 4).problem();
        assertEquals(
                List.of(PureSide.COLUMNS, PureSide.COLUMNS, PureSide.ROWS, PureSide.ROWS),
                Stream.of(
                                channels.withPureSide(PureSide.COLUMNS),
                                greedy,
                                greedy.withPureSide(PureSide.AUTO),
                                samples.withPureSide(PureSide.ROWS))
                        .map(problem -> Fixtures.ENGINE.factorize(problem).pureSide())
                        .toList());
    }

    @Test
    void aSeriesFromOnePureSampleToAnotherKeepsToTheColumns() {
        MixedTable table = MixedTable.of(Design.PURE_SAMPLES, 200, 11, 2, 1);
        assertTrue(table.worstAngle(optimal(table.problem())) < 1);
        assertEquals(List.of(), optimal(table.problem().withRefinement(false)).warnings());
    }

    @Test
    void whereNothingShowsPurityTheAmbiguityIsLargeOrAbsent() {
        Problem three = MixedTable.of(Design.NEITHER, 200, 3, 3, 1).problem();
        Problem many = MixedTable.of(Design.NEITHER, 200, 40, 3, 1).problem();
        for (Problem problem : List.of(three, many.withPureSide(PureSide.COLUMNS))) {
            assertTrue(optimal(problem).ambiguities().stream().anyMatch(angle -> angle.orElseThrow() > 2));
        }
        assertEquals(List.of(), optimal(many.withRefinement(false)).ambiguities());
    }

    @Test
    void pureRowsNeedAsManyRowsAsTheRank() {
        Problem problem = MixedTable.of(Design.NEITHER, 3, 30, 4, 5).problem().withPureSide(PureSide.ROWS);
        assertThrows(InvalidInputException.class, () -> Fixtures.ENGINE.factorize(problem));
    }

    @Test
    void aStopWhileRefiningStillGivesAnAnswerAndSaysSo() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Options options = Fixtures.ADMM
                .withStages(stage -> cancelled.compareAndSet(false, stage == Stage.REFINING))
                .withCancellation(cancelled::get);
        Factorization answer = Fixtures.ENGINE.factorize(
                MixedTable.of(Design.PURE_CHANNELS, 100, 30, 3, 6).problem(), options);
        assertEquals(List.of(Status.LIMIT, 3), List.of(answer.status(), answer.rank()));
    }
}
