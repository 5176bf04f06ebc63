package org.sepnmf.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.sepnmf.core.greedy.Extremes;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.linalg.Order;

/**
 * The default selection, and the refinement, whichever method proposed the columns.
 *
 * @param matrix the columns as given
 * @param whitened the same, whitened
 * @param proposal its outliers count for nothing
 * @param searched the matrix that its candidates are columns of
 */
public record TypicalSelection(
        ColumnSource matrix, Whitened whitened, Proposal proposal, ColumnSource searched, Run run) {
    /** The selection among a greedy method's picks from the survey, which takes no LP. */
    public static List<Column> withoutLp(ColumnSource matrix, Whitened whitened, int rank, Run run) {
        List<Column> picks =
                greedyPicks(whitened, Set.of(), (int) Math.ceil(run.tuning().axesPerComponent * rank), run);
        Candidates alike =
                new Candidates(picks, picks.stream().mapToDouble(pick -> 1).toArray());
        var selection = new TypicalSelection(
                matrix, whitened, new Proposal(alike, Set.of(), rank, false), whitened.source(), run);
        return selection.standingFor(selection.corners().components()).columns();
    }

    /** Finds the corners of the data, in the whitened matrix. */
    public Refinement corners() {
        int rank = proposal.rank();
        List<Column> heaviest = proposal.candidates().top(Math.max(run.tuning().candidates, 6 * rank));
        List<Column> columns = new ArrayList<>(whitened.source().fetch(Column.indices(heaviest)));
        if (columns.size() < rank) {
            greedyPicks(whitened, proposal.outliers(), rank, run).stream()
                    .filter(pick -> heaviest.stream().noneMatch(known -> known.index() == pick.index()))
                    .forEach(columns::add);
        }
        double[] weights = Arrays.copyOf(proposal.candidates().weights(), columns.size());
        return new Corners(around(columns), whitened.model(), rank, run).among(new Candidates(columns, weights));
    }

    private Coreset around(List<Column> columns) {
        return Coreset.around(columns, whitened, proposal.outliers(), run);
    }

    /** A typical column for each of these whitened components. */
    public Choice standingFor(List<Column> components) {
        Representatives typical = Representatives.of(components, whitened, matrix, proposal.outliers());
        return new Choice(
                matrix.fetch(typical.indices()),
                whitened.whitening().restored(Column.units(components)),
                proposal.candidates().sharedAmong(searched, typical.indices()),
                Order.quantile(typical.noise(), 0.5),
                false);
    }

    /** The columns that another rule chose, in the whitened matrix and refined. */
    public Refinement refinementOf(Choice choice) {
        List<Column> start = whitened.source().fetch(Column.indices(choice.columns()));
        return Refinement.of(start, around(start), whitened.model());
    }

    /** The refined components, with all their rows, in place of the columns that stand for them. */
    public Choice restored(Choice standing, Refinement refinement) {
        Restoration restoration =
                new Restoration(refinement.last(), whitened.whitening(), Set.copyOf(proposal.outliers()));
        return standing.refinedTo(restoration.over(matrix, standing.columns()));
    }

    private static List<Column> greedyPicks(Whitened whitened, Set<Integer> barred, int rank, Run run) {
        List<Column> sample = whitened.survey().sample().stream()
                .filter(column -> !barred.contains(column.index()))
                .toList();
        int rows = whitened.source().rows();
        return Extremes.among(sample, Whitened.standardErrors(sample), rows, rank, run.workers());
    }
}
