package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.linalg.LeastSquares;

/** The columns to give when a stop has left no time to choose: SPA's picks from what is at hand. */
final class Salvage {
    /** At high ranks it has a quarter of a grace of its own. At low ones it takes no time, and always ends. */
    private static final double GRACES = 1.25;

    private Salvage() {}

    /** Picks from the heaviest columns, or if they are too few from the sample. With no rank either, there is no answer. */
    static Choice of(Surveyed input, OptionalInt known, Map<Integer, Double> weights, Run run) {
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
        return Choice.plain(
                standIn.rows().isEmpty() ? picks : input.source().fetch(Column.indices(picks)),
                picks.stream()
                        .mapToDouble(pick -> weights.getOrDefault(pick.index(), 0.0))
                        .toArray(),
                Optional.empty());
    }
}
