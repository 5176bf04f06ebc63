package org.sepnmf.lab.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.lab.score.Angles;

class SceneTest {
    private static final int SIDE = 80;
    private static final SpectralLibrary LIBRARY = SpectralLibrary.builtIn(30);

    private static Scene scene() {
        return Scene.of(LIBRARY.choose(5, 1).spectra()).size(SIDE, SIDE);
    }

    private static IntStream pixels() {
        return IntStream.range(0, SIDE * SIDE);
    }

    private static double energy(IntFunction<double[]> column) {
        return pixels().mapToObj(column)
                .flatMapToDouble(Arrays::stream)
                .map(v -> v * v)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"20, 0", "30, 0.2", "50, 0.6"})
    void hasTheSnrAndPurityAskedFor(double snr, double share) {
        Dataset data = scene().snr(snr).pureShare(share).generate();
        double ratio = energy(j -> Truth.signal(data, j)) / energy(j -> Truth.noise(data, j));
        assertEquals(snr, 10 * Math.log10(ratio), 0.1);
        long pure = pixels().filter(j -> Arrays.stream(data.h().column(j)).anyMatch(h -> h >= 0.9))
                .count();
        assertEquals(share, (double) pure / (SIDE * SIDE), 0.02);
        double largest = pixels().mapToDouble(j -> ColumnArithmetic.normL1(Truth.noise(data, j)))
                .max()
                .orElseThrow();
        assertEquals(largest, data.noise(), 1e-12);
    }

    @Test
    void neighboursAreAlike() {
        Matrix h = scene().generate().h();
        int count = SIDE * SIDE;
        IntFunction<Double> change =
                offset -> pixels().mapToDouble(j -> Math.abs(h.get(0, j) - h.get(0, (j + offset) % count)))
                        .sum();
        assertTrue(change.apply(1) < change.apply(count / 2) / 4);
        assertTrue(change.apply(SIDE) < change.apply(count / 2) / 4);
    }

    @Test
    void hardshipsAreAsTheTruthSays() {
        Dataset data = scene().snr(Double.POSITIVE_INFINITY)
                .brightnessSpread(0.5)
                .rareMaterials(2)
                .badPixels(9)
                .duplicates(1)
                .generate();
        assertEquals(9, data.outliers().size());
        assertArrayEquals(
                data.outliers().stream().mapToInt(j -> j).toArray(),
                pixels().filter(j -> ColumnArithmetic.normL1(Truth.noise(data, j)) > 0)
                        .toArray());
        for (int k = 0; k < 5; k++) {
            int material = k;
            assertEquals(
                    k >= 3, pixels().filter(j -> data.h().get(material, j) > 0).count() < 30);
            assertEquals(2, data.pureColumns().get(k).size());
            for (int j : data.pureColumns().get(k)) {
                assertEquals(
                        0, Angles.spectral(data.w().column(k), data.matrix().column(j)), 1e-10);
            }
        }
        var brightness = pixels().mapToDouble(
                        j -> ColumnArithmetic.normL1(data.h().column(j)))
                .filter(sum -> sum > 0)
                .summaryStatistics();
        assertEquals(0.65, brightness.getMin(), 0.15);
        assertEquals(1.35, brightness.getMax(), 0.15);
    }

    @Test
    void findsTheSpectraInAPublishedTable() {
        double fill = -1.23e34;
        Matrix table = Matrix.ofColumns(
                new double[] {400, 410, 420, 430},
                new double[] {9.8, 9.9, 9.7, 9.8},
                new double[] {1, 2, 3, fill},
                new double[] {0.1, 0.5, Double.NaN, 0.2},
                new double[] {0.3, fill, fill, 0.2},
                new double[] {0.6, 0.1, fill, 0.4});
        List<String> notes = new ArrayList<>();
        SpectralLibrary library = LibraryTable.read(table, List.of(), OptionalInt.empty(), notes::add);
        assertEquals(List.of(3, 5), library.indices());
        assertEquals(List.of(400.0, 410.0, 430.0), library.wavelengths());
        assertArrayEquals(
                new double[] {0.6, 0.1, 0.4},
                library.select(List.of(5)).spectra().column(0));
        assertEquals(5, notes.size());
        assertThrows(InvalidInputException.class, () -> library.select(List.of(4)));
        assertThrows(InvalidInputException.class, () -> library.choose(3, 1));
        assertEquals(
                List.of(5),
                LibraryTable.read(table, List.of(), OptionalInt.of(5), notes::add)
                        .indices());
    }

    @Test
    void keepsEveryColumnOfATableOfSpectraAlone() {
        SpectralLibrary read = LibraryTable.read(LIBRARY.spectra(), List.of(), OptionalInt.empty(), note -> {});
        assertEquals(LIBRARY.indices(), read.indices());
    }
}
