package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.acceptance.engine.Fixtures.ENGINE;
import static org.sepnmf.acceptance.engine.Fixtures.optimal;
import static org.sepnmf.acceptance.engine.Fixtures.real;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Model;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Selection;
import org.sepnmf.lab.score.Matching;

class RealDataTest {
    private static double samsonAngle(Factorization answer) {
        return Matching.of(answer.w(), real("samson/end3.mat", "M")).meanAngle();
    }

    @Test
    void samsonIsUnmixed() {
        Problem samson = Problem.of(real("samson/samson_1.mat", "V"));
        assertTrue(samsonAngle(optimal(samson.withRank(3))) <= 1.65);
        assertTrue(samsonAngle(optimal(samson.withRank(3).withRefinement(true))) <= 1.5);
        assertTrue(samsonAngle(optimal(samson.withRank(3).withSelection(Selection.BEST_FIT))) <= 4.2);
        assertEquals(3, optimal(samson).rank());
        assertEquals(3, optimal(samson.withNoise(2.5)).rank());
    }

    @ParameterizedTest
    @CsvSource({"SPA,5.3", "SNPA,3.4"})
    void theGreedyMethodsMatchOtherImplementationsOnSamson(Method method, double angle) {
        Problem samson = Problem.of(real("samson/samson_1.mat", "V")).withRank(3);
        assertEquals(angle, samsonAngle(ENGINE.factorize(samson.withMethod(method))), 0.05);
    }

    @Test
    void theMixtureSpectraHaveRankFour() {
        assertEquals(
                4,
                optimal(Problem.of(real("spectra/als2004dataset.MAT", "MATRIX")))
                        .rank());
    }

    @Test
    void spaStopsShortOnTheSwimmer() {
        Matrix swimmer = real("swimmer/SwimmerDatabase.mat", "");
        Factorization answer = ENGINE.factorize(Problem.of(swimmer).withRank(16).withMethod(Method.SPA));
        double squares = Arrays.stream(Fixtures.columnsOf(answer.residuals()))
                .mapToDouble(r -> r[0] * r[0])
                .sum();
        assertEquals(13, answer.rank());
        assertEquals(20.8, Math.sqrt(squares), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"RELATIVE,0.1", "RELATIVE,0.9", "ABSOLUTE,0.1", "ABSOLUTE,50"})
    void theProgramsAreExactOnTheSwimmer(Model model, double noise) {
        Problem swimmer = Problem.of(real("swimmer/SwimmerDatabase.mat", "")).withRank(16);
        assertEquals(
                0,
                optimal(swimmer.withModel(model).withNoise(noise))
                        .relativeError()
                        .orElseThrow(),
                1e-9);
    }
}
