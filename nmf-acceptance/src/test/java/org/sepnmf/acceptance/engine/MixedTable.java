package org.sepnmf.acceptance.engine;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.lab.score.Matching;

/** Generated mixtures at 40 dB, as channels × samples. */
record MixedTable(double[][] spectra, double[][] samples) {
    enum Design {
        /** Each component has one channel to itself, and every sample is well mixed. */
        PURE_CHANNELS,
        /** Each sample lacks some components. */
        LACKING_SAMPLES,
        /** The first samples are pure. In the other designs no share is above 0.8. */
        PURE_SAMPLES,
        NEITHER
    }

    static MixedTable of(Design design, int rows, int columns, int rank, long seed) {
        Random random = new Random(seed);
        double[][] spectra = Stream.generate(() -> random.doubles(rows, 0.2, 1).toArray())
                .limit(rank)
                .toArray(double[][]::new);
        for (int k = 0; k < rank && design == Design.PURE_CHANNELS; k++) {
            for (int row = 0; row < rank; row++) {
                spectra[k][row] = row == k ? 1 : 0;
            }
        }
        double[][] samples = Stream.generate(() -> shares(random, rank, design == Design.LACKING_SAMPLES))
                .filter(shares -> Arrays.stream(shares).allMatch(share -> share <= 0.8))
                .limit(columns)
                .map(shares -> Fixtures.mix(spectra, shares))
                .toArray(double[][]::new);
        for (int k = 0; k < rank && design == Design.PURE_SAMPLES; k++) {
            samples[k] = spectra[k].clone();
        }
        for (double[] sample : samples) {
            Arrays.setAll(sample, i -> sample[i] + 0.006 * random.nextGaussian());
        }
        return new MixedTable(spectra, samples);
    }

    private static double[] shares(Random random, int rank, boolean lacking) {
        double[] shares = random.doubles(rank, 0.2, 1).toArray();
        if (lacking) {
            random.ints(0, rank).distinct().limit(random.nextInt(1, rank - 1)).forEach(k -> shares[k] = 0);
        }
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / sum).toArray();
    }

    Problem problem() {
        return Problem.of(Matrix.ofColumns(samples)).withRank(spectra.length).withRefinement(true);
    }

    Matching match(Factorization answer) {
        return Matching.of(answer.w(), Matrix.ofColumns(spectra));
    }

    double worstAngle(Factorization answer) {
        Matching matching = match(answer);
        return matching.missed().isEmpty()
                ? matching.pairs().stream()
                        .mapToDouble(Matching.Pair::angle)
                        .max()
                        .orElseThrow()
                : 90;
    }
}
