package org.sepnmf.core.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.core.Mixture;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Subspace;

class NoiseEstimatorTest {
    private static Discounts discounts(Mixture data, int rank) {
        return Whitened.of(Whitening.of(data.model(rank)), data.source(), Mixture.RUN)
                .discounts();
    }

    @Property(tries = 10, seed = "1")
    void whiteNoiseDiscountsNothingAndShowsTheRank(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int rank) {
        Mixture data = Mixture.of(40, 500, rank, 0.01, seed);
        Discounts found = discounts(data, rank);
        assertEquals(List.of(), found.faulty());
        assertEquals(1, Arrays.stream(found.rowScales()).max().orElseThrow(), 0.3);
        assertEquals(rank, data.model(rank).keptAxes());
    }

    @Property(tries = 10, seed = "2")
    void aRowIsScaledByItsNoise(@ForAll long seed, @ForAll @IntRange(min = 5, max = 300) int factor) {
        Mixture data = Mixture.of(40, 500, 3, 0.002, seed);
        Random random = new Random(seed + 1);
        Arrays.stream(data.columns()).forEach(column -> column[7] += 0.002 * factor * random.nextGaussian());
        Discounts found = discounts(data, 3);
        assertEquals(List.of(7), found.noisyRows());
        assertEquals(1, found.rowScales()[7] / factor, 0.25);
    }

    @Property(tries = 10, seed = "3")
    void aSpikeOfAnySizeIsReplacedByTheSignal(@ForAll long seed, @ForAll @IntRange(min = 0, max = 30) int exponent) {
        Mixture data = Mixture.of(40, 500, 3, 0.002, seed);
        double before = data.columns()[99][5];
        data.columns()[99][5] += Math.pow(10, exponent);
        assertEquals(List.of(99), discounts(data, 3).spikedColumns());
        Frame frame = data.model(3).frame();
        var cleaned = frame.project(data.source().gather(99)).cleaned().get(0);
        assertEquals(before, cleaned.norm() * frame.unscaled(cleaned.values())[0][5], 0.02);
    }

    @Test
    void theLevelFollowsTheSizeUnderEvenPoissonAndProportionalNoise() {
        for (double power : new double[] {0, 0.5, 1}) {
            Mixture data = Mixture.of(40, 2000, 3, 0, 4);
            Random random = new Random(5);
            for (int j = 0; j < 2000; j++) {
                double size = Math.pow(100, j % 10 / 9.0);
                double[] column = data.columns()[j];
                Arrays.setAll(column, i -> size * column[i] + 0.02 * Math.pow(size, power) * random.nextGaussian());
            }
            NoiseModel model = data.model(3);
            Projected pair = model.frame().project(data.source().gather(100, 109));
            double ratio = model.levels().usual(pair, 0) / model.levels().usual(pair, 1);
            assertEquals(1 - power, Math.log(ratio) / Math.log(100), 0.06);
        }
    }

    @Test
    void aLoneColumnIsAFaultUnlessTheRankNeedsIt() {
        Mixture data = Mixture.of(40, 600, 3, 0.002, 6);
        data.columns()[300] = new Random(7).doubles(40).toArray();
        assertEquals(List.of(300), discounts(data, 3).noisyColumns());
        assertEquals(List.of(), discounts(data, 4).noisyColumns());
    }

    @Test
    void aRareMaterialIsFoundOutsideTheSample() {
        Mixture data = Mixture.of(100, 30_000, 3, 0.002, 8);
        Mixture rare = Mixture.of(100, 3, 1, 0.002, 9);
        System.arraycopy(rare.columns(), 0, data.columns(), 20_000, 3);
        assertFalse(data.sample().complete());
        assertEquals(4, data.model(4).eigenvalues().aboveNoise());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.8, 1, 1.5})
    void aSpikeThatJustShowsAboveTheNoiseOfTallDataIsNoComponent(double size) {
        Mixture data = Mixture.of(3000, 100, 3, 0.01, 1);
        data.columns()[70][1234] += size;
        // The plain SVD leaves the spike in, as the noise model does with some among many.
        Subspace found = Subspace.of(data.columns(), 3000, 12, 1);
        double total = Stream.of(data.columns())
                .mapToDouble(column -> Dense.dot(column, column))
                .sum();
        Eigenvalues eigenvalues = new Eigenvalues(found.eigenvalues(), total, 3000, 100, Mixture.RUN.tuning());
        assertEquals(
                3, Scree.of(eigenvalues, Dense.transposed(found.basis(), 3000)).rank());
        assertEquals(
                eigenvalues.aboveNoise(), Scree.of(eigenvalues, new double[0][]).rank());
    }
}
