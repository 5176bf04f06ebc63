package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepnmf.acceptance.engine.Fixtures.ADMM;
import static org.sepnmf.acceptance.engine.Fixtures.ENGINE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sepnmf.acceptance.ReferenceCase;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.Factorization;

class ReferenceOptimaTest {
    static Stream<Arguments> cases() {
        return ReferenceCase.all().stream()
                .flatMap(one -> Stream.of(Arguments.of(one, true), Arguments.of(one, false)));
    }

    @ParameterizedTest(name = "{0}, working set {1}")
    @MethodSource("cases")
    void theOutsideOptimumLiesBetweenBoundsThatAnyoneCanCheck(ReferenceCase reference, boolean workingSet) {
        Factorization answer =
                ENGINE.factorize(reference.problem(), ADMM.withGap(1e-4).withWorkingSet(workingSet));
        reference.assertSolvedBy(answer);
        Fixtures.assertVerified(reference.problem(), answer);
        Certificate proof = answer.certificate().orElseThrow();
        DualityByHand byHand = new DualityByHand(reference.problem(), proof.duals());
        if (!reference.isFeasible()) {
            assertTrue(byHand.provesInfeasible());
            assertEquals(List.of(Code.INFEASIBLE), Fixtures.codes(answer));
            return;
        }
        assertTrue(proof.gap() <= 1e-4);
        assertEquals(proof.lowerBound(), byHand.lowerBound(), 1e-8);
        double[] costs = reference.problem().costs().orElseThrow();
        Map<Integer, Double> weights = proof.weights();
        assertEquals(
                proof.objective(),
                weights.keySet().stream()
                        .mapToDouble(j -> costs[j] * weights.get(j))
                        .sum(),
                1e-9);
        double[] values = weights.values().stream().mapToDouble(t -> t).toArray();
        assertTrue(Arrays.stream(values).allMatch(t -> t >= 0 && t <= 1 + 1e-12));
        if (reference.rank() != null) {
            assertEquals(reference.rank(), Arrays.stream(values).sum(), 1e-9);
        }
    }
}
