package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.Scales;
import org.sepnmf.api.Unmixed;

/** Weighted amounts, and the scales that turn them into fractions. */
class FractionsTest {
    private static final Engine ENGINE = Nmf.engine();
    private static final int ROWS = 40;
    private static final int COLUMNS = 200;

    private final Random random = new Random(3);
    /** The third is ten times darker than the first. */
    private final double[][] spectra = DoubleStream.of(1, 0.5, 0.1)
            .mapToObj(size ->
                    random.doubles(ROWS).map(value -> size * value * value).toArray())
            .toArray(double[][]::new);

    /** The first three columns are pure, and the fourth lacks the third component. */
    private final double[][] truth =
            IntStream.range(0, COLUMNS).mapToObj(this::composition).toArray(double[][]::new);

    private double[] composition(int j) {
        if (j < 4) {
            return new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0.3, 0.7, 0}}[j];
        }
        return Scales.units(3)
                .fractions(random.doubles(3)
                        .map(value -> Math.pow(value, 3) + 0.01)
                        .toArray());
    }

    private Matrix data(IntToDoubleFunction brightness, IntToDoubleFunction noiseOfRow) {
        double[][] columns = new double[COLUMNS][ROWS];
        for (int j = 0; j < COLUMNS; j++) {
            for (int i = 0; i < ROWS; i++) {
                for (int k = 0; k < 3; k++) {
                    columns[j][i] += brightness.applyAsDouble(j) * truth[j][k] * spectra[k][i];
                }
                columns[j][i] += noiseOfRow.applyAsDouble(i) * random.nextGaussian();
            }
        }
        return Matrix.ofColumns(columns);
    }

    private Matrix unevenlyLit() {
        return data(j -> 0.3 + (j * 7 % 10) / 5.0, i -> 0);
    }

    /** The true spectra, in units that say nothing of the fractions. */
    private Basis misscaled() {
        return Basis.of(Matrix.ofColumns(IntStream.range(0, 3)
                .mapToObj(k -> Arrays.stream(spectra[k])
                        .map(value -> value * (1 + 3 * k))
                        .toArray())
                .toArray(double[][]::new)));
    }

    private void assertTruth(Matrix fractions, double tolerance) {
        for (int j = 0; j < COLUMNS; j++) {
            assertArrayEquals(truth[j], fractions.column(j), tolerance, "column " + j);
        }
    }

    private static List<Diagnostic.Code> codes(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::code).toList();
    }

    private Unmixed unmix(Compositions compositions) {
        return ENGINE.unmix(misscaled(), unevenlyLit(), compositions, Options.defaults());
    }

    @Test
    void closureGivesTheFractionsAndCountsADarkMaterialInFull() {
        Factorization answer = ENGINE.factorize(Problem.of(data(j -> 1, i -> 0)).withRank(3));

        assertEquals(Scales.Source.CLOSURE, answer.scales().source());
        assertTruth(answer.fractions(), 1e-6);
        for (int k = 0; k < 3; k++) {
            int component = k;
            long pure =
                    Stream.of(truth).filter(shares -> shares[component] >= 0.9).count();
            assertEquals(pure, answer.components().get(k).pureColumns());
            assertEquals(pure, answer.pureColumns().get(k).size());
            assertEquals(k, answer.pureColumns().get(k).get(0).index());
            assertEquals(
                    Stream.of(truth)
                            .mapToDouble(shares -> shares[component])
                            .average()
                            .orElseThrow(),
                    answer.meanFractions().get(k),
                    1e-6);
        }
    }

    @Test
    void oneGlintDoesNotSetTheScales() {
        assertTruth(
                ENGINE.factorize(
                                Problem.of(data(j -> j == 50 ? 300 : 1, i -> 0)).withRank(3))
                        .fractions(),
                0.1);
    }

    @Test
    void refinementWeightsTheRowsAndItsBasisRepeatsTheFit() {
        Matrix matrix = data(j -> 1, i -> i < 5 ? 0.1 : 1e-4);
        Factorization answer = ENGINE.factorize(Problem.of(matrix).withRank(3).withRefinement(true));
        Unmixed again = ENGINE.unmix(answer.basis(), matrix);

        assertTruth(answer.fractions(), 0.02);
        double[] left = matrix.column(9);
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < ROWS; i++) {
                left[i] -= answer.w().get(i, k) * answer.h().get(k, 9);
            }
        }
        assertEquals(
                Arrays.stream(left).reduce(0, Math::hypot), answer.residuals().get(0, 9), 1e-9);
        for (int j = 0; j < COLUMNS; j++) {
            assertArrayEquals(answer.h().column(j), again.h().column(j), 1e-9);
            assertArrayEquals(answer.fractions().column(j), again.fractions().column(j), 1e-9);
        }
        assertTrue(ENGINE.factorize(Problem.of(matrix).withRank(3))
                .basis()
                .rowWeights()
                .isEmpty());
    }

    @Test
    void standardsInAnyOrderUnitsAndBrightnessSetTheScales() {
        Map<Integer, double[]> standards = new HashMap<>();
        for (int j : new int[] {3, 10, 11, 12}) {
            standards.put(j, new double[] {100 * truth[j][2], 100 * truth[j][0], 100 * truth[j][1]});
        }
        Unmixed unmixed = unmix(Compositions.of(standards));

        assertEquals(List.of(2, 0, 1), unmixed.parts());
        assertEquals(List.of(), unmixed.diagnostics());
        assertEquals(Scales.Source.COMPOSITIONS, unmixed.scales().source());
        assertTruth(unmixed.fractions(), 1e-4);
    }

    @Test
    void oneStandardIsTakenInOrderWithAWarningUnlessItsPartsAreTied() {
        Compositions one = Compositions.of(Map.of(10, truth[10]));

        assertEquals(List.of(Diagnostic.Code.PARTS_GUESSED), codes(unmix(one).diagnostics()));
        assertTruth(unmix(one).fractions(), 1e-6);
        assertEquals(List.of(), unmix(one.withComponent(0, 0).withKnown(1, 1)).diagnostics());
    }

    @Test
    void whatTheStatedPartsLeaveBelongsToTheOthers() {
        double[] two = Arrays.copyOf(truth[10], 2);

        assertTruth(
                unmix(Compositions.of(Map.of(10, two)).withComponent(0, 0).withComponent(1, 1))
                        .fractions(),
                1e-6);
    }

    @Test
    void aComponentThatNoStandardHoldsKeepsItsScale() {
        Factorization answer = ENGINE.factorize(Problem.of(data(j -> j == 3 ? 0.5 : 1, i -> 0))
                .withRank(3)
                .withCompositions(Compositions.of(Map.of(3, truth[3]))));

        assertTrue(codes(answer.diagnostics()).contains(Diagnostic.Code.WEAK_COMPOSITIONS));
        assertTruth(answer.fractions(), 0.01);
    }

    @Test
    void aSumOfOneWarnsWhereBrightnessVariesAndShadeCuresThat() {
        Matrix dimmed = data(j -> 0.2 + 0.8 * (j % 5) / 4, i -> 0);
        Matrix shaded = Matrix.ofColumns(spectra[0], spectra[1], spectra[2], new double[ROWS]);
        Unmixed unmixed = ENGINE.unmix(Basis.summingToOne(shaded), dimmed);

        assertArrayEquals(new double[] {0, 0.4, 0, 0.6}, unmixed.h().column(1), 1e-9);
        assertEquals(List.of(), unmixed.diagnostics());
        assertEquals(
                List.of(Diagnostic.Code.FORCED_SUM),
                codes(ENGINE.unmix(Basis.summingToOne(Matrix.ofColumns(spectra)), dimmed)
                        .diagnostics()));
        assertTrue(codes(ENGINE.factorize(Problem.of(dimmed).withRank(3).withSumToOne(true))
                        .diagnostics())
                .contains(Diagnostic.Code.FORCED_SUM));
        assertThrows(InvalidInputException.class, () -> Basis.of(shaded));
        assertThrows(
                InvalidInputException.class, () -> Basis.summingToOne(shaded).withSumToOne(false));
    }

    @Test
    void settingsThatCannotHoldAreRefused() {
        Problem problem = Problem.of(unevenlyLit());
        Matrix known = Matrix.ofColumns(spectra);
        Compositions one = Compositions.of(Map.of(10, truth[10]));

        assertTrue(problem.withKnown(known).refinement());
        assertTrue(problem.withPureSide(PureSide.ROWS).refinement());
        assertThrows(InvalidInputException.class, () -> problem.withKnown(known).withRank(2));
        assertThrows(InvalidInputException.class, () -> problem.withRank(2).withCompositions(one));
        assertThrows(InvalidInputException.class, () -> unmix(Compositions.of(Map.of(COLUMNS, truth[0]))));
        assertThrows(
                InvalidInputException.class, () -> unmix(one.withComponent(0, 1).withComponent(1, 1)));
        assertThrows(InvalidInputException.class, () -> Compositions.of(Map.of(0, new double[] {-1, 2})));
    }
}
