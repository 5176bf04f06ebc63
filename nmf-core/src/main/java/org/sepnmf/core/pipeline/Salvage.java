package org.sepnmf.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Stage;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Choice;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.linalg.LeastSquares;

/** What makes a whole answer of a run that was stopped. */
final class Salvage {
    /** The exact H has half a grace of its own. */
    private static final double FITTING_GRACES = 1.5;

    /** At high ranks the choice has a quarter of a grace of its own. At low ones it takes no time, and always ends. */
    private static final double GRACES = 1.25;

    private Salvage() {}

    /** The chosen columns, or if the stop left no time to choose, SPA's picks from what is at hand. */
    static Choice columns(Findings found, Run run) {
        Extraction extraction = found.extraction;
        if (found.input == null || found.proposal != null || (extraction != null && !extraction.hasAnswer())) {
            return found.choice;
        }
        return picks(found.input, found.rank, extraction == null ? Map.of() : extraction.weights(), run);
    }

    /** An answer needs its H, so no stop ends that pass. At high ranks one makes it rough. */
    static Fit amounts(Surveyed input, Findings found, Problem problem, Run run) {
        List<Column> w = found.choice.columns();
        boolean noisy = found.noiseReport()
                .filter(report -> !report.noisyRows().isEmpty())
                .isPresent();
        double[] rowFactors = problem.refinement() || noisy ? found.rowWeights() : new double[0];
        int rows = input.source().rows();
        Fitter.Limit limit = Fitter.Limit.of(problem.sumToOne());
        List<Fit> exact = new ArrayList<>();
        run.untilStopped(LeastSquares.isQuick(w.size()) ? Double.POSITIVE_INFINITY : FITTING_GRACES, () -> {
            run.begin(Stage.FITTING);
            exact.add(Fit.of(problem, input, new Fitter(w, rows, limit, false, rowFactors), found.known, run));
        });
        if (exact.isEmpty()) {
            run.warn(
                    Diagnostic.Code.ROUGH_FIT,
                    "The stop left no time for the least-squares H, so H is a rough fit, and the error larger than W needs.");
            return Fit.of(problem, input, new Fitter(w, rows, limit, true, rowFactors), found.known, run);
        }
        return exact.get(0);
    }

    /** Picks from the heaviest columns, or if they are too few from the sample. With no rank either, there is no answer. */
    static Choice picks(Surveyed input, OptionalInt known, Map<Integer, Double> weights, Run run) {
        int rank = known.orElse(
                (int) Math.ceil(weights.values().stream().mapToDouble(t -> t).sum()));
        int[] heaviest = weights.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(2L * rank)
                .mapToInt(Map.Entry::getKey)
                .toArray();
        // Of a tall matrix few whole columns are at hand, so the picks are made in its sampled rows.
        Surveyed.StandIn standIn = input.standIn();
        List<Column> pool = heaviest.length < rank
                ? standIn.survey().sample()
                : standIn.source().fetch(heaviest);
        List<Column> picks = pool.size() <= rank
                ? pool
                : Greedy.successiveProjections(
                        new HeldColumns(standIn.source().rows(), pool, run.workers()),
                        rank,
                        () -> !LeastSquares.isQuick(rank) && run.isOverdue(GRACES));
        return Choice.of(
                standIn.rows().isEmpty() ? picks : input.source().fetch(Column.indices(picks)),
                picks.stream()
                        .mapToDouble(pick -> weights.getOrDefault(pick.index(), 0.0))
                        .toArray());
    }
}
