package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.acceptance.engine.Fixtures.optimal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Component;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.lab.generate.Dataset;
import org.sepnmf.lab.generate.Scene;
import org.sepnmf.lab.generate.SpectralLibrary;
import org.sepnmf.lab.score.Matching;
import org.sepnmf.linalg.Order;

/** What a result says of its own components, against the truth of generated scenes. */
class EvidenceTest {
    private static Dataset scene(int rank, int decibels, int rare, long seed) {
        return Scene.of(SpectralLibrary.builtIn(80).choose(rank, seed).spectra())
                .size(32, 32)
                .snr(decibels)
                .rareMaterials(rare)
                .seed(seed)
                .generate()
                .inMemory();
    }

    private static boolean says(Code code, Factorization answer) {
        return Fixtures.codes(answer).contains(code);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void uncertaintiesAndMissingComponentsAreCalibrated(boolean refined) {
        List<Double> errors = new ArrayList<>();
        List<Double> stated = new ArrayList<>();
        int[] missing = new int[2];
        for (int k = 0; k < 20; k++) {
            Dataset scene = scene(3 + k % 5, 20 + 10 * (k / 5), 0, k);
            Problem problem = Problem.of(scene.matrix()).withRefinement(refined);
            Factorization answer = optimal(problem.withRank(scene.rank()));
            for (Matching.Pair pair : Matching.of(answer.w(), scene.w()).pairs()) {
                errors.add(pair.angle());
                stated.add(answer.components().get(pair.found()).uncertainty().orElseThrow());
            }
            missing[0] += says(Code.MISSING_COMPONENT, answer) ? 1 : 0;
            missing[1] += says(Code.MISSING_COMPONENT, optimal(problem.withRank(scene.rank() - 1))) ? 1 : 0;
        }
        long covered = IntStream.range(0, errors.size())
                .filter(k -> errors.get(k) <= 2 * stated.get(k))
                .count();
        Collections.sort(errors);
        Collections.sort(stated);

        assertTrue(covered >= 0.9 * errors.size(), covered + " of " + errors.size());
        assertEquals(0, Math.log(stated.get(stated.size() / 2) / errors.get(errors.size() / 2)), Math.log(3));
        assertTrue(missing[0] <= 2 && missing[1] >= 18, Arrays.toString(missing));
    }

    @ParameterizedTest
    @EnumSource(names = {"LP", "SPA"})
    void theColumnsOfAMissingComponentAreNamed(Method method) {
        Dataset scene = scene(4, 40, 0, 1);
        Factorization answer =
                Fixtures.ENGINE.factorize(Problem.of(scene.matrix()).withRank(3).withMethod(method));
        double[] residuals = Arrays.stream(Fixtures.columnsOf(answer.residuals()))
                .mapToDouble(column -> column[0])
                .toArray();
        Diagnostic warning = answer.diagnostics().stream()
                .filter(one -> one.code() == Code.MISSING_COMPONENT)
                .findAny()
                .orElseThrow();

        assertEquals(6, warning.columns().size());
        assertTrue(
                warning.columns().stream().allMatch(column -> residuals[column] > Order.quantile(residuals, 0.8)),
                warning::message);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void plainNoiseInFewRowsIsNoMissingComponent(int seed) {
        Random random = new Random(seed);
        double[][] shares = new double[3][];
        Arrays.setAll(shares, k -> random.doubles(12, 0.1, 1).toArray());
        double[][] genes = new double[600][12];
        for (int j = 0; j < genes.length; j++) {
            for (int k = 0; k < 3; k++) {
                double amount = j < 60 && j % 3 != k ? 0 : Math.exp(random.nextGaussian());
                for (int i = 0; i < 12; i++) {
                    genes[j][i] += amount * shares[k][i];
                }
            }
            double[] gene = genes[j];
            Arrays.setAll(gene, i -> gene[i] * Math.exp(0.03 * random.nextGaussian()));
        }
        Problem problem = Problem.of(Matrix.ofColumns(genes));
        assertFalse(says(Code.MISSING_COMPONENT, optimal(problem.withRank(3))));
        assertTrue(says(Code.MISSING_COMPONENT, optimal(problem.withRank(2))));
    }

    @Test
    void nearlyPureColumnsAreCountedByTheirFractions() {
        Problem problem = Problem.of(scene(4, 40, 1, 2).matrix()).withRank(4);
        assertCountedByFractions(optimal(problem));
        assertCountedByFractions(optimal(problem.withSumToOne(true)));
        assertCountedByFractions(optimal(problem.withRefinement(true)));
    }

    private static void assertCountedByFractions(Factorization answer) {
        int[] counts = new int[4];
        for (double[] fractions : Fixtures.columnsOf(answer.fractions())) {
            int main = Order.largest(fractions);
            counts[main] += fractions[main] >= 0.9 ? 1 : 0;
        }

        assertArrayEquals(
                counts,
                answer.components().stream().mapToInt(Component::pureColumns).toArray());
        assertEquals(
                answer.columns(),
                answer.components().stream().map(Component::column).toList());
    }

    @Test
    void aDoubledComponentIsNamed() {
        Problem problem =
                Problem.of(Scene.of(SpectralLibrary.builtIn(80).choose(3, 3).spectra())
                        .size(32, 32)
                        .snr(40)
                        .pureShare(0.5)
                        .generate()
                        .matrix());

        assertFalse(says(Code.SIMILAR_COMPONENTS, optimal(problem.withRank(3))));
        assertTrue(says(Code.SIMILAR_COMPONENTS, optimal(problem.withRank(6))));
        assertFalse(says(Code.SURPLUS_COMPONENT, optimal(problem.withRank(3))));
        assertTrue(says(Code.SURPLUS_COMPONENT, optimal(problem.withRank(4))));
    }

    @Test
    void aComponentOfOneColumnIsDoubtedOnlyIfThatIsNoisy() {
        assertTrue(says(
                Code.LONE_COLUMN,
                optimal(Problem.of(Fixtures.dirichlet(50, 30, 10, 0.2, 1).matrix())
                        .withRank(10))));
        assertFalse(says(
                Code.LONE_COLUMN,
                optimal(Problem.of(Fixtures.dirichlet(50, 30, 10, 0.002, 1).matrix())
                        .withRank(10))));
    }

    @Test
    void theEvidenceChangesNoAnswer() {
        Problem problem = Problem.of(scene(4, 30, 0, 4).matrix()).withRank(3).withRefinement(true);
        Factorization without = optimal(problem.withEvidence(false));

        assertArrayEquals(Fixtures.columnsOf(optimal(problem).w()), Fixtures.columnsOf(without.w()));
        assertTrue(without.components().get(0).uncertainty().isEmpty()
                && without.diagnostics().isEmpty());
    }

    @Test
    void everyCodeIsDocumented() throws IOException {
        String page = Files.readString(Path.of("../docs/evidence.md"));
        for (Code code : Code.values()) {
            assertTrue(page.contains("`" + Text.name(code) + "`"), code::name);
        }
    }

    @Test
    void twinsAreNamedEvenWithNoRowToSpare() {
        Matrix twins =
                Matrix.ofColumns(new double[][] {{1, 0.2, 0.2}, {1, 0.21, 0.19}, {0.1, 0.2, 1}, {0.55, 0.2, 0.6}});
        assertTrue(says(
                Code.SIMILAR_COMPONENTS,
                Nmf.engine().factorize(Problem.of(twins).withRank(3).withMethod(Method.SPA))));
    }
}
