package org.sepnmf.core.extract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sepnmf.core.Mixture.RUN;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.api.Status;
import org.sepnmf.core.Mixture;
import org.sepnmf.core.run.Run;

class ExtractionTest {
    /** With little noise VCA divides each column by its size, and with much it does not. */
    @ParameterizedTest
    @EnumSource(names = "LP", mode = EnumSource.Mode.EXCLUDE)
    void findsTheVerticesOfASimplex(Method method) {
        for (int seed = 1; seed <= 5; seed++) {
            for (double deviation : new double[] {0, 0.001, 0.06}) {
                Mixture data = Mixture.of(200, 300, 4, deviation, seed);
                Extraction found = Extraction.ofGreedy(method, 4, data.source(), data.survey(), RUN);
                assertEquals(Status.HEURISTIC, found.status());
                assertEquals(
                        List.of(0, 1, 2, 3),
                        data.purity(found.weights().keySet().stream()
                                .mapToInt(j -> j)
                                .toArray()),
                        "seed " + seed + ", deviation " + deviation);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "LP", mode = EnumSource.Mode.EXCLUDE)
    void givesOneColumnIfStoppedAtOnce(Method method) {
        Mixture data = Mixture.of(20, 100, 4, 0.001, 1);
        try (Run stopped = new Run(Options.defaults().withCancellation(() -> true))) {
            Extraction found = Extraction.ofGreedy(method, 4, data.source(), data.survey(), stopped);
            assertEquals(Status.LIMIT, found.status());
            assertEquals(1, found.weights().size());
        }
    }
}
