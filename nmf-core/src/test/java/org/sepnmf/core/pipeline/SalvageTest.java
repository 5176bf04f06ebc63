package org.sepnmf.core.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Options;
import org.sepnmf.core.Mixture;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.MatrixColumns;

class SalvageTest {
    private static final int RANK = 3;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 10})
    void aStopPastItsGraceGivesEveryComponentHoweverFewColumnsHaveWeight(int weighted) {
        Matrix data = Matrix.ofColumns(Mixture.of(20, 200, RANK, 0.01, 1).columns());
        Map<Integer, Double> weights = IntStream.range(0, weighted)
                .boxed()
                .collect(Collectors.toMap(column -> column, column -> 1.0 / (1 + column)));
        AtomicBoolean cancelled = new AtomicBoolean();
        try (Run run = new Run(Options.defaults().withCancellation(cancelled::get), Duration.ZERO)) {
            Surveyed input = Surveyed.of(new MatrixColumns(data, run.workers()), run);
            cancelled.set(true);

            Choice choice = Salvage.of(input, OptionalInt.of(RANK), weights, run);

            assertEquals(
                    RANK,
                    IntStream.of(Column.indices(choice.columns())).distinct().count());
        }
    }
}
