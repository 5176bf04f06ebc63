package org.sepnmf.core.extract;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;
import org.sepnmf.api.StopReason;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.greedy.NFindr;
import org.sepnmf.core.greedy.Vca;
import org.sepnmf.core.run.Advice;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.solve.ModelSolver;
import org.sepnmf.core.solve.Outcome;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;

/**
 * What a method proposes.
 *
 * @param reason why it ended, unless it was told to
 * @param weights by column; 1 for each pick of a greedy method
 * @param outcome the LP's bounds, unless the backend failed
 * @param backend the backend's id, for the LP
 * @param backendVersion its version, or empty text
 */
public record Extraction(
        Status status,
        StopReason reason,
        Map<Integer, Double> weights,
        Optional<Outcome> outcome,
        Optional<String> backend,
        String backendVersion,
        Duration time) {
    /** Weights this far from the optimum show no rank. */
    private static final double MOST_TELLING_GAP = 0.2;

    /** Solves the space's LP, and certifies it on all columns. The rank, if known, is a hint for the first working set. */
    public static Extraction ofLp(SearchSpace space, Problem problem, OptionalInt rank, Backends backends, Run run) {
        Duration began = run.elapsed();
        Formulation formulation = space.lp().orElseThrow().formulation();
        String moreNoise = Advice.moreNoise(problem);
        var model = new ModelSolver(formulation, space.source(), space.survey(), rank, backends, moreNoise, run);
        Outcome outcome = model.solve();
        return new Extraction(
                outcome.status(),
                outcome.reason(),
                outcome.weights(),
                outcome.status() == Status.FAILED ? Optional.empty() : Optional.of(outcome),
                Optional.of(model.solver.id()),
                model.solver.version(),
                run.elapsed().minus(began));
    }

    /** Takes this many picks by a method that has no proof. */
    public static Extraction ofGreedy(Method method, int count, ColumnSource source, Survey survey, Run run) {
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
        Status status = run.wasStopped() ? Status.LIMIT : Status.HEURISTIC;
        Duration time = run.elapsed().minus(began);
        return new Extraction(status, StopReason.CONVERGED, weights, Optional.empty(), Optional.empty(), "", time);
    }

    /** Whether the weights are near enough to the optimum to count components by. */
    public boolean showsRank() {
        return outcome.filter(bounds -> bounds.gap() <= MOST_TELLING_GAP).isPresent();
    }

    /** Whether columns can be chosen from it. */
    public boolean hasAnswer() {
        return status != Status.INFEASIBLE && status != Status.FAILED;
    }
}
