package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.acceptance.engine.Fixtures.optimal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepnmf.acceptance.engine.MixedTable.Design;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.lab.score.Matching;

/** Spectra that are held while the others are found. */
class KnownSpectraTest {
    private static Factorization holding(Problem problem, double[]... known) {
        Factorization answer = Fixtures.ENGINE.factorize(problem.withKnown(Matrix.ofColumns(known)), Fixtures.ADMM);
        for (int k = 0; k < known.length; k++) {
            assertArrayEquals(known[k], answer.w().column(answer.known().get(k)));
        }
        assertEquals(answer.rank(), Set.copyOf(answer.columns()).size());
        return answer;
    }

    @ParameterizedTest
    @EnumSource(Design.class)
    void theyAreHeldOnEitherSideAndHarmNoOther(Design design) {
        for (int seed = 0; seed < 3; seed++) {
            MixedTable table = MixedTable.of(design, 120, 80, 4, seed);
            double free = table.worstAngle(optimal(table.problem()));
            Factorization answer = holding(table.problem(), table.spectra()[2], table.spectra()[0]);
            assertTrue(table.worstAngle(answer) <= free + 0.1, table.match(answer) + " and " + free);
            assertEquals(0, table.worstAngle(holding(table.problem(), table.spectra())), 1e-5);
        }
    }

    /** It resembles a real component, and the rank is given or not. */
    @ParameterizedTest
    @EnumSource(names = "NEITHER", mode = EnumSource.Mode.EXCLUDE)
    void oneThatIsAbsentTakesNoRealComponentsPlace(Design design) {
        for (int seed = 0; seed < 3; seed++) {
            MixedTable table = MixedTable.of(design, 60, 200, 3, seed);
            double[] absent = table.spectra()[seed].clone();
            Arrays.fill(absent, 10, 25, 0);
            for (Problem problem :
                    List.of(table.problem().withRank(4), Problem.of(Matrix.ofColumns(table.samples())))) {
                Factorization answer = holding(problem, absent);
                assertTrue(table.worstAngle(answer) < 2, table.match(answer).toString());
                assertEquals(0, answer.meanFractions().get(answer.known().get(0)), 0.01);
                assertEquals(List.of(), answer.warnings());
            }
        }
    }

    @Test
    void oneThatIsPresentGetsNoTwinAtTooHighARankOrIfItIsALittleOff() {
        MixedTable table = MixedTable.of(Design.PURE_SAMPLES, 60, 200, 3, 1);
        Factorization roomy = holding(table.problem().withRank(4), table.spectra()[0]);
        assertEquals(List.of(Diagnostic.Code.RANK_EXHAUSTED), Fixtures.codes(roomy));
        double[] off =
                Arrays.stream(table.spectra()[0]).map(value -> value + 0.15).toArray();
        for (Factorization answer : List.of(roomy, holding(Problem.of(Matrix.ofColumns(table.samples())), off))) {
            assertEquals(3, answer.rank());
            assertEquals(1 / 3.0, answer.meanFractions().get(answer.known().get(0)), 0.05);
        }
    }

    @Test
    void twoThatAreAbsentAreBothAdded() {
        MixedTable table = MixedTable.of(Design.PURE_SAMPLES, 60, 200, 3, 1);
        Random random = new Random(9);
        Factorization answer = holding(
                table.problem().withRank(5),
                random.doubles(60).toArray(),
                random.doubles(60).toArray());
        assertTrue(
                answer.rank() == 5 && table.worstAngle(answer) < 1,
                table.match(answer).toString());
    }

    @Test
    void moreComponentsThanColumnsAreRefused() {
        MixedTable table = MixedTable.of(Design.PURE_SAMPLES, 60, 3, 3, 1);
        Problem two = Problem.of(Matrix.ofColumns(table.samples()[0], table.samples()[1]))
                .withSumToOne(true);
        assertThrows(InvalidInputException.class, () -> holding(two, table.spectra()[2], new double[60]));
    }

    @Test
    void underShadeComponentsFromPureRowsReachTheBrightestColumns() {
        MixedTable table = MixedTable.of(Design.PURE_CHANNELS, 60, 200, 3, 1);
        for (int j = 0; j < 200; j++) {
            double light = 0.4 + 0.2 * (j % 4);
            table.samples()[j] = Arrays.stream(table.samples()[j])
                    .map(value -> light * value)
                    .toArray();
        }
        Factorization answer = holding(table.problem().withRank(4).withSumToOne(true), new double[60]);
        assertTrue(answer.relativeError().orElseThrow() < 0.02);
    }

    @Test
    void thoseThatSpoilTheFitGetAWarning() {
        MixedTable table = MixedTable.of(Design.PURE_SAMPLES, 60, 200, 3, 1);
        Factorization answer = holding(table.problem(), table.spectra()[0], table.spectra()[0]);
        assertTrue(Fixtures.codes(answer).contains(Diagnostic.Code.POOR_FIT), answer.warnings()::toString);
    }

    @Test
    void ifAllAreKnownTheFractionsAreInTheirUnits() {
        MixedTable table = MixedTable.of(Design.NEITHER, 60, 20, 3, 1);
        double[][] known = table.spectra().clone();
        known[0] = Arrays.stream(known[0]).map(value -> 5 * value).toArray();
        Factorization answer = holding(table.problem(), known);
        Matrix unmixed = Fixtures.ENGINE
                .unmix(Basis.of(Matrix.ofColumns(known)), table.problem().matrix())
                .fractions();
        assertEquals(unmixed.get(0, 7), answer.fractions().get(answer.known().get(0), 7), 0.01);
    }

    @Test
    void theyRaiseAnEstimatedRankAndServeAGreedyMethod() {
        MixedTable table = MixedTable.of(Design.PURE_SAMPLES, 60, 200, 2, 1);
        double[] absent = new Random(7).doubles(60).toArray();
        assertEquals(
                3,
                holding(Problem.of(Matrix.ofColumns(table.samples())), table.spectra()[0], absent, table.spectra()[1])
                        .rank());
        assertTrue(table.worstAngle(holding(table.problem().withMethod(Method.SPA), table.spectra()[1])) < 1);
    }

    @Test
    void aZeroSpectrumIsShadeOnlyUnderASumOfOne() {
        MixedTable table = MixedTable.of(Design.PURE_SAMPLES, 60, 200, 3, 2);
        double[] half = table.samples()[100];
        Arrays.setAll(half, i -> half[i] / 2);
        Problem problem = table.problem().withRank(4);
        Factorization answer = holding(problem.withSumToOne(true), new double[60]);
        assertEquals(0.5, answer.fractions().get(answer.known().get(0), 100), 0.02);
        assertTrue(answer.relativeError().orElseThrow() < 0.02);
        assertThrows(InvalidInputException.class, () -> holding(problem, new double[60]));
    }

    @Test
    void anyTwoOfJaspersLeaveTheOthersNoWorse() {
        Path file = Fixtures.data("mixtures/jasper.npz");
        Matrix truth = Fixtures.read(file, "W");
        Problem problem = Problem.of(Fixtures.read(file, "M"))
                .withRank(4)
                .withRefinement(true)
                .withEvidence(false);
        double[] free = new double[4];
        Matching.of(optimal(problem).w(), truth).pairs().forEach(pair -> free[pair.truth()] = pair.angle());
        for (int first = 0; first < 4; first++) {
            for (int second = first + 1; second < 4; second++) {
                Factorization answer = holding(problem, truth.column(first), truth.column(second));
                Matching.of(answer.w(), truth)
                        .pairs()
                        .forEach(pair -> assertTrue(pair.angle() <= free[pair.truth()] + 1e-6, pair::toString));
            }
        }
    }
}
