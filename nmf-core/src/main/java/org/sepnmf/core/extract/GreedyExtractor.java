package org.sepnmf.core.extract;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sepnmf.api.Method;
import org.sepnmf.api.Status;
import org.sepnmf.api.StopReason;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.greedy.NFindr;
import org.sepnmf.core.greedy.Vca;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;

/**
 * Runs a method that has no proof.
 *
 * @param method any but the program
 */
public record GreedyExtractor(Method method, int count) implements Extractor {
    @Override
    public Extraction extract(ColumnSource source, Survey survey, Backends backends, Run run) {
        Duration began = run.elapsed();
        int[] picks = switch (method) {
            case SPA -> Column.indices(Greedy.successiveProjections(source, count, run::shouldStop));
            case SNPA -> Column.indices(Greedy.nonnegativeProjections(source, count, run::shouldStop));
            case XRAY -> Column.indices(Greedy.extremeRays(source, count, run::shouldStop));
            case VCA -> Vca.pick(source, survey, count, run);
            case NFINDR -> NFindr.pick(source, survey, count, run);
            case LP -> throw new IllegalArgumentException("The LP is not greedy.");
        };
        Map<Integer, Double> weights = new LinkedHashMap<>();
        for (int pick : picks) {
            weights.put(pick, 1.0);
        }
        return new Extraction(
                run.wasStopped() ? Status.LIMIT : Status.HEURISTIC,
                StopReason.CONVERGED,
                weights,
                Optional.empty(),
                Optional.empty(),
                "",
                run.elapsed().minus(began));
    }
}
