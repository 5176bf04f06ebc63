package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;
import org.sepnmf.api.Verification;

/** Matrices so tall that their noise model comes from a sample of rows. */
class TallDataTest {
    private static final int ROWS = 40_000;
    private static final int COLUMNS = 60;
    private static final List<Integer> NOISY = List.of(3, 17_001, 39_999);

    private final double[][] w = new double[3][];
    private final double[][] columns = new double[COLUMNS][ROWS];

    /** Columns 0 to 2 are pure. Three rows are wild, and column 9 has a spike. */
    TallDataTest() {
        Random random = new Random(1);
        Arrays.setAll(w, k -> random.doubles(ROWS).toArray());
        for (int j = 0; j < COLUMNS; j++) {
            double[] h = j < 3 ? new double[3] : random.doubles(3, 0.1, 0.5).toArray();
            h[j % 3] += j < 3 ? 1 : 0;
            for (int i = 0; i < ROWS; i++) {
                double deviation = NOISY.contains(i) ? 30 : 0.02;
                columns[j][i] = h[0] * w[0][i] + h[1] * w[1][i] + h[2] * w[2][i] + deviation * random.nextGaussian();
            }
        }
        columns[9][25_000] += 5000;
    }

    @Test
    void allRowsAreJudgedAndTheProofHolds() {
        Matrix matrix = Matrix.ofColumns(columns);
        Factorization answer = Nmf.engine().factorize(Problem.of(matrix).withRefinement(true));
        assertEquals(Status.OPTIMAL, answer.status());
        assertEquals(List.of(0, 1, 2), answer.columns());
        List<Integer> named = answer.noiseReport().orElseThrow().noisyRows();
        assertTrue(named.containsAll(NOISY) && named.size() <= NOISY.size() + 1, named::toString);
        for (int k = 0; k < 3; k++) {
            double[] found = answer.w().column(k);
            double[] truth = w[k];
            double error = IntStream.range(0, ROWS)
                            .mapToDouble(i -> Math.abs(found[i] - truth[i]))
                            .sum()
                    / ROWS;
            assertTrue(error < 0.03, "mean error " + error);
        }
        Verification check = Nmf.engine().verify(matrix, answer.proof().orElseThrow(), Options.defaults());
        assertTrue(check.valid(), check.reason());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void aComponentThatShowsInThreeRowsIsKept(double deviation) {
        Random random = new Random(2);
        w[2] = w[1].clone();
        IntStream.of(1001, 20_002, 30_003).forEach(i -> w[2][i] += 100);
        for (int j = 0; j < COLUMNS; j++) {
            double[] h = j < 3 ? new double[3] : random.doubles(3, 0.1, 0.5).toArray();
            h[j % 3] += j < 3 ? 1 : 0;
            Arrays.setAll(
                    columns[j],
                    i -> h[0] * w[0][i] + h[1] * w[1][i] + h[2] * w[2][i] + deviation * random.nextGaussian());
        }
        assertEquals(
                List.of(0, 1, 2),
                Nmf.engine().factorize(Problem.of(Matrix.ofColumns(columns))).columns());
    }

    @Test
    void aColumnThatTheSampledRowsMissIsNotLost() {
        Arrays.fill(columns[20], 0);
        columns[20][12_345] = 1;
        Factorization answer =
                Nmf.engine().factorize(Problem.of(Matrix.ofColumns(columns)).withRank(3));
        assertEquals(List.of(0, 1, 2), answer.columns());
        assertEquals(Status.OPTIMAL, answer.status());
    }
}
