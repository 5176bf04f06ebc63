package org.sepnmf.bench.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;
import org.sepnmf.lab.score.Matching;

/** Refinement on real mixtures as their users hold them, given the rank and nothing else. */
class MixturesTest {
    private record Run(MixtureSet set, Factorization answer) {
        double error() {
            return set.error(answer.w(), answer.h());
        }
    }

    private static List<Run> runs;

    private static Factorization refined(Problem problem) {
        return Contender.ENGINE.factorize(
                problem.withRefinement(true), Options.defaults().withThreads(1));
    }

    @BeforeAll
    static void factorize() {
        String folder = System.getProperty("nmf.data", "");
        assumeFalse(folder.isEmpty(), "nmf.data does not name the folder of public data");
        runs = MixtureSet.all(Path.of(folder, "mixtures")).parallelStream()
                .map(set -> new Run(set, refined(set.problem())))
                .toList();
        assertEquals(23, runs.size());
    }

    private static void assertMeanAtMost(double limit, DoubleStream errors) {
        double mean = SuiteSet.geometricMean(errors);
        assertTrue(mean <= limit, mean + " is above " + limit);
    }

    @Test
    void theSpectraAndAmountsAreNearTheTruth() {
        assertMeanAtMost(5.3, runs.stream().mapToDouble(Run::error));
        assertMeanAtMost(3.9, runs.stream().filter(run -> run.set.isScene()).mapToDouble(Run::error));
        for (Run run : runs) {
            double released = run.set.figure("/released");
            assertTrue(run.error() <= Math.max(1.25 * released, released + 0.5), run.set.name() + " " + run.error());
            assertEquals(Status.OPTIMAL, run.answer.status());
            assertEquals(Status.OPTIMAL, run.answer.ofRows().orElse(run.answer).status());
        }
    }

    @Test
    void theFractionsAreNearTheTruthAndNearerWithOneStandard() {
        List<Run> closed = runs.stream().filter(run -> run.set.hasFractions()).toList();
        assertEquals(11, closed.size());
        assertMeanAtMost(0.09, closed.stream().mapToDouble(run -> run.set.fractionsError(run.answer)));
        assertMeanAtMost(
                0.08,
                closed.parallelStream()
                        .mapToDouble(run -> run.set.fractionsError(
                                refined(run.set.problem().withCompositions(run.set.standard(run.answer.h()))))));
    }

    @Test
    void theLargerStatedFigureCoversMostErrorsWithoutBeingVague() {
        List<double[]> pairs = runs.stream()
                .flatMap(run -> run.set.truth("W").stream()
                        .flatMap(truth -> Matching.of(run.answer.w(), truth).pairs().stream())
                        .map(pair -> new double[] {pair.angle(), MixtureErrors.stated(run.answer, pair.found(), true)}))
                .toList();
        long covered = pairs.stream().filter(pair -> pair[0] <= 2 * pair[1]).count();
        assertTrue(covered >= 0.65 * pairs.size(), covered + " of " + pairs.size());
        assertTrue(EvidenceCheck.median(pairs, 1) <= 3 * EvidenceCheck.median(pairs, 0));
    }
}
