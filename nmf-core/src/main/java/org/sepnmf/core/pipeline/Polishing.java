package org.sepnmf.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.sepnmf.core.greedy.Extremes;
import org.sepnmf.core.refine.Refinement;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.scale.Cloud;
import org.sepnmf.core.scale.ScaledView;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Corners;
import org.sepnmf.core.sweep.Column;

/**
 * Choosing and refining in the scaled matrix, whichever method proposed the columns.
 *
 * @param view the scaled matrix
 * @param barred the indices of columns that count for nothing
 * @param run the seed and the threads
 */
record Polishing(ScaledView view, Set<Integer> barred, Run run) {
    /** Chooses the corners among the candidates, and refines them. */
    Refinement fromCandidates(Candidates proposed, int rank) {
        List<Column> heaviest = proposed.top(Corners.compared(rank));
        List<Column> columns = new ArrayList<>(view.source().fetch(Column.indices(heaviest)));
        if (columns.size() < rank) {
            extremes(rank).stream()
                    .filter(extreme -> heaviest.stream().noneMatch(known -> known.index() == extreme.index()))
                    .forEach(columns::add);
        }
        Cloud cloud = Cloud.around(columns, view, barred, run.options().seed());
        Candidates scaled = new Candidates(columns, Arrays.copyOf(proposed.weights(), columns.size()));
        return refined(new Corners(cloud, run).select(scaled, rank), cloud);
    }

    /** Refines columns that are already chosen. */
    Refinement fromColumns(int[] indices) {
        List<Column> columns = view.source().fetch(indices);
        return refined(
                columns, Cloud.around(columns, view, barred, run.options().seed()));
    }

    private Refinement refined(List<Column> start, Cloud cloud) {
        return Refinement.of(start, cloud, view.scaling().model());
    }

    private List<Column> extremes(int rank) {
        List<Column> sample = view.survey().sample().stream()
                .filter(column -> !barred.contains(column.index()))
                .toList();
        double[] doubts = sample.stream().mapToDouble(ScaledView::doubt).toArray();
        return Extremes.among(sample, doubts, view.source().rows(), rank, run.workers());
    }
}
