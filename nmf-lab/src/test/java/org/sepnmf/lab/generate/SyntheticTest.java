package org.sepnmf.lab.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sepnmf.api.InvalidInputException;

class SyntheticTest {
    @Property(tries = 60, seed = "1")
    void truthExplainsTheData(
            @ForAll DataModel model,
            @ForAll @IntRange(min = 2, max = 7) int rank,
            @ForAll @IntRange(max = 2) int duplicates,
            @ForAll @IntRange(max = 3) int outliers,
            @ForAll long seed) {
        Dataset data = Synthetic.of(model)
                .size(12, 40)
                .rank(rank)
                .duplicates(duplicates)
                .outliers(outliers)
                .noise(0.1)
                .seed(seed)
                .generate();

        assertEquals(outliers, data.outliers().size());
        double largest = 0;
        for (int j = 0; j < 40; j++) {
            boolean outlier = data.outliers().contains(j);
            assertEquals(outlier ? 0 : 1, ColumnArithmetic.normL1(data.h().column(j)), 1e-12);
            largest = Math.max(largest, outlier ? 0 : ColumnArithmetic.normL1(Truth.noise(data, j)));
        }
        assertTrue(outliers > 0 ? largest < 0.1 + 1e-12 : Math.abs(largest - 0.1) < 1e-12, "noise " + largest);
        for (int k = 0; k < rank; k++) {
            assertEquals(1, ColumnArithmetic.normL1(data.w().column(k)), 1e-12);
            assertEquals(duplicates + 1, data.pureColumns().get(k).size());
            for (int j : data.pureColumns().get(k)) {
                assertArrayEquals(ColumnArithmetic.unit(rank, k), data.h().column(j));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DIRICHLET_DENSE, 5000, 0", "DIRICHLET_SPARSE, 1250, 100", "DIRICHLET_POINTWISE, 100, 0",
        "MIDDLE_DENSE, 4500, 0", "MIDDLE_SPARSE, 1125, 100", "MIDDLE_POINTWISE, 90, 0"
    })
    void noiseHasThePapersPattern(DataModel model, int entries, int slack) {
        Dataset data = Synthetic.of(model).noise(0.2).generate();
        long touched = IntStream.range(0, 100)
                .mapToObj(j -> Truth.noise(data, j))
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value != 0)
                .count();
        assertEquals(entries, (double) touched, slack);
    }

    @Test
    void everyPairHasAMiddlePoint() {
        Dataset data = Synthetic.of(DataModel.MIDDLE_DENSE).generate();
        long pairs = IntStream.range(0, 100)
                .mapToObj(j -> IntStream.range(0, 10)
                        .filter(k -> data.h().get(k, j) == 0.5)
                        .boxed()
                        .toList())
                .filter(halves -> halves.size() == 2)
                .distinct()
                .count();
        assertEquals(45, pairs);
    }

    @Test
    void theSeedAloneDecides() {
        Synthetic recipe = Synthetic.of(DataModel.DIRICHLET_SPARSE).noise(0.1);
        double[] column = recipe.seed(5).generate().matrix().column(77);
        assertArrayEquals(column, recipe.generate().inMemory().matrix().column(77));
        assertFalse(Arrays.equals(column, recipe.seed(6).generate().matrix().column(77)));
    }

    @Test
    void refusesWhatCannotFit() {
        Synthetic recipe = Synthetic.of(DataModel.MIDDLE_DENSE).size(5, 20).duplicates(1);
        assertEquals(20, recipe.generate().matrix().columns());
        assertThrows(InvalidInputException.class, () -> recipe.outliers(1).generate());
    }

    @Test
    void swimmerHasThePapersForm() {
        Dataset swimmer = Swimmer.generate();
        List<Double> sums = IntStream.range(0, 220)
                .mapToObj(j -> ColumnArithmetic.normL1(swimmer.matrix().column(j)))
                .toList();
        assertEquals(256, swimmer.matrix().rows());
        assertEquals(
                List.of(48L, 14L, 158L),
                List.of(64.0, 256.0, 0.0).stream()
                        .map(sum -> sums.stream().filter(sum::equals).count())
                        .toList());
        assertEquals(16, swimmer.pureColumns().size());
    }
}
