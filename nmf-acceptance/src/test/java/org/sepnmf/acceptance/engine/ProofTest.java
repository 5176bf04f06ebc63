package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Proof;
import org.sepnmf.api.Status;
import org.sepnmf.api.Verification;

/** What {@link Engine#verify} accepts and rejects. The reference cases and the suite are verified in their own tests. */
class ProofTest {
    private static final Matrix MATRIX = Fixtures.dirichlet(20, 900, 4, 0.05, 1).matrix();
    private static final Problem PLAIN = Problem.of(MATRIX).withRank(4);

    static Stream<Named<Problem>> problems() {
        return Stream.of(
                Named.of("scaled", PLAIN),
                Named.of("scaled, all rows", PLAIN.withoutReduction()),
                Named.of("scaled, 7 rows", PLAIN.withReduction(7)),
                Named.of("stated", PLAIN.withNoise(0.05)),
                Named.of("stated and reduced", PLAIN.withRho(1).withReduction(8)),
                Named.of("largest entry", PLAIN.withNorm(Norm.MAX)),
                Named.of("Frobenius", PLAIN.withNorm(Norm.FROBENIUS)),
                Named.of("Hottopixx", PLAIN.withModel(Model.HOTTOPIXX).withNoise(0.04)));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aProofHoldsUntilItIsTamperedWith(Problem problem) {
        Factorization answer = Fixtures.optimal(problem);
        Fixtures.assertVerified(problem, answer);
        Proof proof = answer.proof().orElseThrow();
        Proof.Upper upper = proof.upper();

        SortedMap<Integer, Double> shrunk = new TreeMap<>(upper.weights());
        shrunk.replaceAll((column, weight) -> 0.99 * weight);
        assertRejected(
                with(proof, new Proof.Upper(upper.objective(), shrunk, upper.groups(), upper.fits()), proof.lower()));
        assertRejected(with(
                proof,
                new Proof.Upper(upper.objective() - 1e-3, upper.weights(), upper.groups(), upper.fits()),
                proof.lower()));
        assertRejected(with(
                proof,
                upper,
                new Proof.Lower(proof.lower().bound() + 1e-3, proof.lower().duals())));
        assertRejected(with(
                proof,
                upper,
                new Proof.Lower(Double.POSITIVE_INFINITY, proof.lower().duals())));

        double[][] other = Fixtures.columnsOf(MATRIX);
        other[500][3] += 1e-9;
        assertFalse(Fixtures.verify(Matrix.ofColumns(other), proof).valid());
        assertFalse(Fixtures.verify(Matrix.ofColumns(Arrays.copyOf(other, 899)), proof)
                .valid());
    }

    @Test
    void noWeightWidensTheToleranceOfTheLowerBound() {
        Proof proof = Fixtures.optimal(PLAIN).proof().orElseThrow();
        proof.program().costs()[899] = 1e9;
        Proof.Upper unclaimed =
                new Proof.Upper(Double.POSITIVE_INFINITY, new TreeMap<>(Map.of(899, 1.0)), List.of(), new TreeMap<>());

        assertTrue(
                Fixtures.verify(MATRIX, with(proof, unclaimed, proof.lower())).valid());
        assertRejected(with(proof, unclaimed, new Proof.Lower(50, proof.lower().duals())));
    }

    @Test
    void aWeightServesOnlyOneGroup() {
        Proof proof = Fixtures.optimal(PLAIN).proof().orElseThrow();
        Proof.Upper upper = proof.upper();
        List<List<Integer>> twice =
                Stream.of(upper.groups(), upper.groups()).flatMap(List::stream).toList();

        assertRejected(
                with(proof, new Proof.Upper(upper.objective(), upper.weights(), twice, upper.fits()), proof.lower()));
    }

    @Test
    void theBoundsOfAStoppedSearchHoldToo() {
        for (int rounds = 1; rounds <= 4; rounds++) {
            AtomicInteger left = new AtomicInteger(rounds);
            Factorization answer = Fixtures.ENGINE.factorize(
                    PLAIN.withNoise(0.05),
                    Fixtures.ADMM
                            .withGap(1e-7)
                            .withProgress(round -> left.decrementAndGet())
                            .withCancellation(() -> left.get() <= 0));

            assertEquals(Status.LIMIT, answer.status());
            Fixtures.assertVerified(PLAIN, answer);
        }
    }

    private static Proof with(Proof proof, Proof.Upper upper, Proof.Lower lower) {
        return new Proof(proof.subject(), proof.preparation(), proof.program(), upper, lower);
    }

    private static void assertRejected(Proof proof) {
        Verification verdict = Fixtures.verify(MATRIX, proof);
        assertFalse(verdict.valid(), verdict.reason());
    }
}
