package org.sepnmf.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Both sets of kernels against the definitions. */
class KernelsTest {
    private static final List<Kernels> BOTH = List.of(new PlainKernels(), Kernels.best());

    @Property(tries = 60, seed = "1")
    void multipliesARangeInPlace(
            @ForAll @IntRange(min = 1, max = 11) int rows,
            @ForAll @IntRange(min = 1, max = 11) int inner,
            @ForAll @IntRange(min = 9, max = 50) int columns) {
        Random random = new Random(columns);
        double[][] a = Randoms.normal(random, rows, inner);
        double[][] b = Randoms.normal(random, inner, columns);
        double[][] base = Randoms.normal(random, rows, columns);
        for (Kernels kernels : BOTH) {
            double[][] out = Dense.scaled(1, base);
            kernels.multiplyAdd(a, b, out, out, rows, 8, out[0].length);
            for (int i = 0; i < rows; i++) {
                for (int j = 0; j < columns; j++) {
                    double expected = base[i][j];
                    for (int p = 0; p < inner && j >= 8; p++) {
                        expected += a[i][p] * b[p][j];
                    }
                    assertEquals(expected, out[i][j], 1e-12);
                }
            }
        }
    }

    @Property(tries = 30, seed = "2")
    void clipsAndCombines(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] z = Randoms.normal(random, 16, 16);
        double[] limits = random.doubles(16).toArray();
        for (Kernels kernels : BOTH) {
            double[][] out = Dense.zeros(16, 16);
            kernels.clipRows(-1, 2, z, limits, out, 0, 16);
            assertEntries(z, out, limits, true, (v, limit) -> 2 * Math.max(0, Math.min(limit, v)) - v);
            kernels.clipColumns(1, -2, z, limits, out, 0, 16);
            assertEntries(z, out, limits, false, (v, limit) -> v - 2 * Math.max(-limit, Math.min(limit, v)));
            kernels.combine(3, z, -1, z, out, 0, 16);
            assertEntries(z, out, limits, true, (v, limit) -> 2 * v);
        }
    }

    private static void assertEntries(
            double[][] z, double[][] out, double[] limits, boolean byRow, DoubleBinaryOperator expected) {
        for (int i = 0; i < z.length; i++) {
            for (int j = 0; j < z.length; j++) {
                assertEquals(expected.applyAsDouble(z[i][j], limits[byRow ? i : j]), out[i][j], 1e-14);
            }
        }
    }

    @Property(tries = 30, seed = "3")
    void sumsAndCounts(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] z = Randoms.normal(random, 5, 24);
        double[] levels = random.doubles(24).toArray();
        for (Kernels kernels : BOTH) {
            double[] result = new double[2];
            kernels.excess(z[0], levels[0], result);
            assertArrayEquals(excess(z[0], levels[0]), result, 1e-12);
            double[] sums = new double[24];
            double[] counts = new double[24];
            kernels.columnExcess(z, levels, sums, counts, 0, 24);
            for (int j = 0; j < 24; j++) {
                double[] sizes =
                        Arrays.stream(Dense.column(z, j)).map(Math::abs).toArray();
                assertArrayEquals(excess(sizes, levels[j]), new double[] {sums[j], counts[j]}, 1e-12);
            }
            assertEquals(Arrays.stream(z[1]).map(v -> v * v).sum(), kernels.dot(z[1], z[1]), 1e-12);
            assertEquals(Arrays.stream(z[1]).map(Math::abs).sum(), Dense.norm(z[1], 1), 1e-12);
        }
    }

    private static double[] excess(double[] values, double level) {
        double[] above =
                Arrays.stream(values).filter(v -> v > level).map(v -> v - level).toArray();
        return new double[] {Arrays.stream(above).sum(), above.length};
    }

    @Property(tries = 30, seed = "5")
    void multipliesWithSparseRowsAndColumns(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = Randoms.normal(random, 12, 20);
        double[] row = Randoms.normal(random, 1, 20)[0];
        int[] places = {1, 4, 11};
        double[] factors = random.doubles(3).toArray();
        for (Kernels kernels : BOTH) {
            double[] sum = row.clone();
            kernels.addRows(places, factors, matrix, sum);
            double[][] added = Dense.scaled(1, matrix);
            kernels.addToRows(places, factors, row, added);
            for (int j = 0; j < 20; j++) {
                assertEquals(
                        row[j] + factors[0] * matrix[1][j] + factors[1] * matrix[4][j] + factors[2] * matrix[11][j],
                        sum[j],
                        1e-12);
                assertEquals(matrix[4][j] + factors[1] * row[j], added[4][j], 1e-12);
            }
            assertArrayEquals(matrix[2], added[2]);
        }
    }
}
