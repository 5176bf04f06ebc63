package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.acceptance.engine.Fixtures.ADMM;
import static org.sepnmf.acceptance.engine.Fixtures.ENGINE;
import static org.sepnmf.acceptance.engine.Fixtures.optimal;
import static org.sepnmf.acceptance.engine.Fixtures.synthetic;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Method;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.lab.generate.DataModel;
import org.sepnmf.lab.generate.Dataset;
import org.sepnmf.lab.generate.Scene;
import org.sepnmf.lab.generate.SpectralLibrary;
import org.sepnmf.lab.generate.Synthetic;
import org.sepnmf.lab.score.Matching;
import org.sepnmf.lab.score.Scores;

/** The selected columns, the rank and the noise level against a generator's truth. */
class SelectionQualityTest {
    @ParameterizedTest
    @EnumSource(DataModel.class)
    void theDefaultRecoversThePapersModelsAtTheirTippingPoints(DataModel model) {
        double recovery = IntStream.rangeClosed(1, 25)
                .mapToDouble(seed -> {
                    Dataset data = synthetic(model, 100, model.tippingPoint(), seed);
                    Problem problem = Problem.of(data.matrix()).withRank(10).withNoise(model.tippingPoint());
                    return Scores.indexRecovery(optimal(problem).columns(), data.pureColumns());
                })
                .average()
                .orElseThrow();
        assertTrue(recovery >= 0.97, "recovered " + recovery);
    }

    @ParameterizedTest
    @EnumSource(DataModel.class)
    void soItDoesWithTheRankAlone(DataModel model) {
        double recovery = IntStream.rangeClosed(1, 25)
                .mapToDouble(seed -> {
                    Dataset data = synthetic(model, 100, model.tippingPoint(), seed);
                    return Scores.indexRecovery(
                            optimal(Problem.of(data.matrix()).withRank(10)).columns(), data.pureColumns());
                })
                .average()
                .orElseThrow();
        assertTrue(recovery >= 0.96, "recovered " + recovery);
    }

    @ParameterizedTest
    @EnumSource(DataModel.class)
    void theRankAndTheNoiseAreFoundAtHalfThatNoise(DataModel model) {
        double noise = model.tippingPoint() / 2;
        for (int seed = 1; seed <= 4; seed++) {
            Problem problem = Problem.of(synthetic(model, 100, noise, seed).matrix());
            assertEquals(10, optimal(problem.withNoise(noise)).rank());
            Factorization unaided = optimal(problem);
            assertEquals(10, unaided.rankProfile().orElseThrow().suggestion());
            assertEquals(0, Math.log(unaided.noise().orElseThrow() / noise), Math.log(3));
        }
    }

    @Test
    void fiveOutliersAmongAThousandColumnsAreNamed() {
        for (int seed = 1; seed <= 4; seed++) {
            Dataset data = Synthetic.of(DataModel.DIRICHLET_DENSE)
                    .size(50, 1000)
                    .noise(0.02)
                    .outliers(5)
                    .seed(seed)
                    .generate()
                    .inMemory();
            Problem problem = Problem.of(data.matrix()).withOutliers(Outliers.REFIT);
            for (Problem one : List.of(
                    problem.withNoise(0.02),
                    problem.withRank(10),
                    problem.withRank(10).withNoise(0.02),
                    problem)) {
                Factorization answer = optimal(one);
                assertEquals(data.outliers().stream().sorted().toList(), answer.outliers());
                assertEquals(data.plantedColumns().stream().sorted().toList(), answer.columns());
            }
        }
    }

    @Test
    void outliersAmongFewColumnsDoNotCountTowardTheRank() {
        Dataset data = Synthetic.of(DataModel.MIDDLE_DENSE)
                .size(50, 200)
                .noise(0.02)
                .outliers(5)
                .generate()
                .inMemory();
        Factorization answer = optimal(Problem.of(data.matrix()).withOutliers(Outliers.REFIT));
        assertEquals(data.outliers().stream().sorted().toList(), answer.outliers());
        assertEquals(10, answer.rank());
    }

    @Test
    void badPixelsAndRareMaterialsMisleadTheGreedyMethodsButNotTheDefault() {
        Dataset scene = Scene.of(SpectralLibrary.builtIn(100).choose(5, 1).spectra())
                .size(60, 60)
                .snr(35)
                .brightnessSpread(0.3)
                .rareMaterials(1)
                .badPixels(4)
                .generate()
                .inMemory();
        Problem problem = Problem.of(scene.matrix()).withRank(5);
        Factorization ours = optimal(problem);
        double angle = Matching.of(ours.w(), scene.w()).meanAngle();
        for (Method greedy : List.of(Method.SPA, Method.SNPA, Method.XRAY)) {
            assertTrue(angle
                    < Matching.of(ENGINE.factorize(problem.withMethod(greedy)).w(), scene.w())
                                    .meanAngle()
                            / 2);
        }
        Factorization refined = optimal(problem.withRefinement(true));
        assertEquals(ours.columns(), refined.columns());
        assertTrue(Matching.of(refined.w(), scene.w()).meanAngle() < 0.7 * angle);
        // The level that is reported must serve as a stated one.
        Factorization stated = optimal(problem.withNoise(ours.noise().orElseThrow()));
        assertEquals(angle, Matching.of(stated.w(), scene.w()).meanAngle(), angle / 10);
        assertEquals(5, ENGINE.profileRank(Problem.of(scene.matrix()), 12, ADMM).suggestion());
        assertEquals(
                5,
                optimal(Problem.of(scene.matrix())
                                .withNoise(1.2 * scene.noise())
                                .withOutliers(Outliers.REFIT))
                        .rank());
    }
}
