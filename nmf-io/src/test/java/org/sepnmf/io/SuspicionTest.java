package org.sepnmf.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sepnmf.io.Samples.assertMentions;
import static org.sepnmf.io.Samples.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Diagnostic;

/** Warnings where nothing is declared, and none on ordinary data. */
class SuspicionTest {
    /** 20 rows × 100 columns of noisy mixtures, with one row replaced. */
    private static double[][] mixtures(long seed, int row, IntToDoubleFunction replacement) {
        Random random = new Random(seed);
        double[][] w = Samples.rows(Samples.random(20, 3, seed));
        double[][] h = Samples.rows(Samples.random(3, 100, seed + 1));
        double[][] rows = new double[20][100];
        for (int i = 0; i < 20; i++) {
            double[] of = w[i];
            Arrays.setAll(
                    rows[i],
                    j -> 1 + of[0] * h[0][j] + of[1] * h[1][j] + of[2] * h[2][j] + 0.01 * random.nextGaussian());
        }
        if (row >= 0) {
            Arrays.setAll(rows[row], replacement);
        }
        return rows;
    }

    private static List<String> suspicions(String header, double[][] rows, ReadOptions options) {
        String table = Stream.of(rows)
                .map(row -> DoubleStream.of(row).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", header, "\n"));
        return Diagnostic.messages(text(table, options).diagnostics().stream()
                .filter(one -> one.code() == Diagnostic.Code.SUSPECT_DATA)
                .toList());
    }

    private static List<String> suspicions(double[][] rows, ReadOptions options) {
        return suspicions("", rows, options);
    }

    @Property(tries = 50, seed = "1")
    void ordinaryDataRaisesNone(@ForAll long seed, @ForAll boolean counts, @ForAll boolean image) {
        double[][] rows = mixtures(seed, -1, j -> 0);
        Stream.of(rows).forEach(row -> Arrays.setAll(row, j -> counts ? Math.rint(30 * (row[j] - 1) + 1) : row[j]));
        assertEquals(
                List.of(),
                suspicions(
                        rows,
                        image ? ReadOptions.defaults().withShape(ImageShape.of(10, 10)) : ReadOptions.defaults()));
    }

    @Test
    void aStrangerIsNamedWithTheOptionThatRemovesIt() {
        Map<IntToDoubleFunction, String> strangers = Map.of(
                j -> j % 10,
                "coordinate",
                j -> 2.5 * Math.floorDiv(j, 10),
                "coordinate",
                j -> 10_000 + j * j * 37 % 1013 * 100 + j,
                "identifier",
                j -> j * j % 7 == 1 ? 4 : 0,
                "flag",
                j -> 400 + 5 * j,
                "axis");
        strangers.forEach((line, kind) -> {
            double[][] rows = mixtures(1, 19, line);
            assertMentions(suspicions(rows, ReadOptions.defaults()), kind, "--drop-rows 19");
            assertMentions(suspicions(rows, ReadOptions.defaults().withTranspose(true)), "--drop-columns 19");
            assertEquals(List.of(), suspicions(rows, ReadOptions.defaults().withDroppedRows("19")));
        });
    }

    @Test
    void logarithmsOfCountsShowTheirBase() {
        double[][] rows = mixtures(1, -1, j -> 0);
        Stream.of(rows).forEach(row -> Arrays.setAll(row, j -> Math.log10(Math.rint(300 * row[j]) + 1)));
        assertMentions(suspicions(rows, ReadOptions.defaults()), "--unlog 10+1");
        assertEquals(List.of(), suspicions(rows, ReadOptions.defaults().withUnlog("10+1")));
    }

    @Test
    void wavelengthsAcrossTheTopSuggestTransposing() {
        String header =
                IntStream.range(0, 100).mapToObj(j -> "" + (400 + 5 * j)).collect(Collectors.joining(",", "", "\n"));
        assertMentions(suspicions(header, mixtures(1, -1, j -> 0), ReadOptions.defaults()), "--transpose");
        assertEquals(
                List.of(),
                suspicions(
                        header, mixtures(1, -1, j -> 0), ReadOptions.defaults().withTranspose(true)));
    }

    @Test
    void zerosInSomeBandsOfAnImageSuggestNoData() {
        double[][] rows = mixtures(1, -1, j -> 0);
        Arrays.fill(rows[7], 0, 10, 0);
        assertMentions(suspicions(rows, ReadOptions.defaults().withShape(ImageShape.of(10, 10))), "--nodata 0");
    }
}
