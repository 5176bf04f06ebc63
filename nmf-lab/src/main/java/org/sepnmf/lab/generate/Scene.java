package org.sepnmf.lab.generate;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;

/**
 * Builds a hyperspectral scene: smooth mixtures of given spectra under white Gaussian noise. Unless changed, it has 100
 * × 100 pixels, a twentieth of them nearly pure, at 30 dB. Noise is not clipped, so dark bands can be negative.
 *
 * <pre>{@code
 * Matrix spectra = SpectralLibrary.builtIn(120).choose(5, seed).spectra();
 * Dataset data = Scene.of(spectra).size(64, 64).snr(35).seed(seed).generate().inMemory();
 * }</pre>
 */
public final class Scene {
    private static final int SAMPLE_SIZE = 4096;

    private final double[][] spectra;
    private Dataset.Layout layout = new Dataset.Layout(100, 100);
    private double snr = 30;
    private double pureShare = 0.05;
    private double brightnessSpread;
    private int rareMaterials;
    private int badPixels;
    private int duplicates;
    private long seed = 1;

    private Scene(double[][] spectra) {
        this.spectra = spectra;
    }

    /** A scene with one material for each column. */
    public static Scene of(Matrix spectra) {
        return new Scene(
                IntStream.range(0, spectra.columns()).mapToObj(spectra::column).toArray(double[][]::new));
    }

    public Scene size(int lines, int samples) {
        Require.atLeast(1, lines, "number of lines");
        Require.atLeast(1, samples, "number of samples");
        if ((long) lines * samples > Integer.MAX_VALUE) {
            throw new InvalidInputException("A scene of " + lines + " × " + samples
                    + " has too many pixels. Give at most " + Integer.MAX_VALUE + ".");
        }
        layout = new Dataset.Layout(lines, samples);
        return this;
    }

    /** Sets the mean power of the signal over that of the noise, in decibels; infinity means no noise. */
    public Scene snr(double decibels) {
        if (!(decibels >= -100)) {
            throw new InvalidInputException("The SNR is " + decibels + ". Give decibels from -100 up, such as 30.");
        }
        snr = decibels;
        return this;
    }

    /** Sets the share of pixels that are at least 90% one material. Each material has a pure pixel even at 0. */
    public Scene pureShare(double share) {
        pureShare = Require.fraction(share, "share of nearly pure pixels");
        return this;
    }

    /** Multiplies the pixels by a smooth factor between 1 − spread and 1 + spread, as slopes and shade do. */
    public Scene brightnessSpread(double spread) {
        brightnessSpread = Require.fraction(spread, "spread of brightness");
        return this;
    }

    /** Confines each of the last materials to one spot: 0.2% of the image or 3 × 3 pixels, less at an edge. */
    public Scene rareMaterials(int count) {
        if (count < 0 || count >= spectra.length) {
            throw new InvalidInputException("There are " + count + " rare materials among " + spectra.length
                    + ". Give from 0 to " + (spectra.length - 1) + ".");
        }
        rareMaterials = count;
        return this;
    }

    /** Spoils this many pixels as a sensor does. They are the outliers. */
    public Scene badPixels(int count) {
        badPixels = Require.atLeast(0, count, "number of bad pixels");
        return this;
    }

    /** Gives each material this many more exactly pure pixels. */
    public Scene duplicates(int duplicates) {
        this.duplicates = Require.atLeast(0, duplicates, "number of duplicates");
        return this;
    }

    public Scene seed(long seed) {
        this.seed = seed;
        return this;
    }

    public Dataset generate() {
        int pixels = layout.lines() * layout.samples();
        int rank = spectra.length;
        Require.roomFor(pixels, rank, duplicates, badPixels);
        int[] sample = Draws.SAMPLE.stream(seed, 0)
                .ints(0, pixels)
                .distinct()
                .limit(Math.min(pixels, Math.max(SAMPLE_SIZE, rank * (duplicates + 1) + badPixels)))
                .toArray();
        MaterialShares abundances =
                new MaterialShares(layout, rank, rareMaterials, duplicates + 1, pureShare, sample, seed);
        List<Integer> bad = Arrays.stream(sample)
                .filter(pixel -> !abundances.isPure(pixel))
                .limit(badPixels)
                .boxed()
                .toList();

        SmoothField shade = new SmoothField(layout, Draws.FIELDS.stream(seed, -1));
        double spread = brightnessSpread;
        IntFunction<double[]> weights =
                pixel -> ColumnArithmetic.scale(abundances.at(pixel), 1 + spread * shade.at(pixel));
        double power = Arrays.stream(sample)
                .mapToObj(pixel -> ColumnArithmetic.mix(spectra, weights.apply(pixel)))
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .average()
                .orElseThrow();
        double deviation = Math.sqrt(power) * StrictMath.pow(10, -snr / 20);
        Sensor sensor = new Sensor(spectra, weights, deviation, new HashSet<>(bad), seed);
        return new Dataset(
                new ComputedMatrix(spectra[0].length, pixels, sensor::measure),
                Matrix.ofColumns(spectra),
                new ComputedMatrix(rank, pixels, sensor::trueWeights),
                abundances.purePixels(),
                bad,
                sensor.largestNoise(pixels),
                Optional.of(layout));
    }

    /** Turns weights into what an instrument records. */
    private record Sensor(
            double[][] spectra, IntFunction<double[]> weights, double deviation, Set<Integer> bad, long seed) {

        double[] trueWeights(int pixel) {
            return bad.contains(pixel) ? new double[spectra.length] : weights.apply(pixel);
        }

        double[] measure(int pixel) {
            double[] values = ColumnArithmetic.mix(spectra, weights.apply(pixel));
            if (bad.contains(pixel)) {
                spoil(values, Draws.OUTLIERS.stream(seed, pixel));
            }
            ColumnArithmetic.add(values, deviation, noise(pixel));
            return values;
        }

        double largestNoise(int pixels) {
            return deviation
                    * IntStream.range(0, pixels)
                            .mapToDouble(pixel -> ColumnArithmetic.normL1(noise(pixel)))
                            .max()
                            .orElseThrow();
        }

        private double[] noise(int pixel) {
            return Draws.gaussian(Draws.NOISE.stream(seed, pixel), spectra[0].length);
        }

        /** One of three faults: a twentieth of the bands saturate, a quarter drop out, or all turn to static. */
        private static void spoil(double[] values, UniformRandomProvider random) {
            int bands = values.length;
            double peak = Arrays.stream(values).max().orElseThrow();
            switch (random.nextInt(3)) {
                case 0 -> random.ints(1L + bands / 20, 0, bands).forEach(band -> values[band] = 3 * peak);
                case 1 -> {
                    int width = Math.max(1, bands / 4);
                    int first = random.nextInt(bands - width + 1);
                    Arrays.fill(values, first, first + width, 0);
                }
                default -> Arrays.setAll(values, band -> 2 * peak * random.nextDouble());
            }
        }
    }
}
