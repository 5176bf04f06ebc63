package org.sepnmf.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.core.greedy.Extremes;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Order;

/**
 * The default selection, and the refinement, whichever method proposed the columns.
 *
 * @param matrix the columns as given
 * @param whitened the same, whitened
 * @param barred the indices of columns that count for nothing
 */
public record TypicalSelection(ColumnSource matrix, Whitened whitened, Set<Integer> barred, Run run) {
    /**
     * Finds the corners of the data, and names a typical column for each.
     *
     * @param searched the matrix that the candidates are columns of
     */
    public Choice select(Candidates proposed, int rank, ColumnSource searched) {
        List<Column> heaviest = proposed.top(Math.max(run.tuning().candidates, 6 * rank));
        List<Column> columns = new ArrayList<>(whitened.source().fetch(Column.indices(heaviest)));
        if (columns.size() < rank) {
            greedyPicks(rank).stream()
                    .filter(pick -> heaviest.stream().noneMatch(known -> known.index() == pick.index()))
                    .forEach(columns::add);
        }
        Coreset coreset = Coreset.around(columns, whitened, barred, run);
        Candidates candidates = new Candidates(columns, Arrays.copyOf(proposed.weights(), columns.size()));
        Refinement refinement = new Corners(coreset, whitened.model(), rank, run).among(candidates);
        Choice choice = standingFor(refinement.components(), proposed, searched);
        return new Choice(
                choice.columns(), choice.signals(), choice.weights(), Optional.of(refinement), choice.noise(), false);
    }

    /** A typical column for each of these whitened components. */
    public Choice standingFor(List<Column> components, Candidates proposed, ColumnSource searched) {
        Representatives typical = Representatives.of(components, whitened, matrix, barred);
        return new Choice(
                matrix.fetch(typical.indices()),
                whitened.whitening().restored(Column.units(components)),
                proposed.sharedAmong(searched, typical.indices()),
                Optional.empty(),
                Order.quantile(typical.noise(), 0.5),
                false);
    }

    /** The chosen columns in the whitened matrix, refined. The default selection has done that already. */
    public Refinement refinement(Choice choice) {
        return choice.refinement().orElseGet(() -> {
            List<Column> start = whitened.source().fetch(Column.indices(choice.columns()));
            return Refinement.of(start, Coreset.around(start, whitened, barred, run), whitened.model());
        });
    }

    /** What these known spectra change among so many components. */
    public Refinement holding(List<Column> known, Refinement free, boolean open, int rank) {
        if (known.size() > free.coreset().size()) {
            throw new InvalidInputException(
                    "There are more known spectra than columns with data. To fit those, use unmix.");
        }
        int most = Math.min(
                free.coreset().size(),
                Math.max(known.size(), Math.max(rank, free.start().size())));
        return known.isEmpty()
                ? free
                : new Corners(free.coreset(), whitened.model(), most, run).holding(whiten(known), free, open);
    }

    /** The directions of spectra in the whitened matrix.  */
    public List<Column> whiten(List<Column> spectra) {
        Whitening whitening = whitened.whitening();
        double[][] directions =
                whitening.directions(whitening.model().frame().project(Panel.of(matrix.rows(), spectra)));
        return IntStream.range(0, directions.length)
                .mapToObj(k -> Column.of(spectra.get(k).index(), 1, directions[k]))
                .toList();
    }

    /** The refined components, with all their rows, in place of the columns that stand for them. */
    public Choice restored(Choice standing, Refinement refinement) {
        List<Column> restored = new Restoration(refinement.last(), whitened.whitening(), Set.copyOf(barred))
                .over(matrix, standing.columns());
        double[][] signals = standing.noise() > 0 ? standing.signals() : Column.units(restored);
        return new Choice(restored, signals, standing.weights(), Optional.empty(), 0, true);
    }

    /** The default selection among a greedy method's picks from the survey, which takes no LP. */
    public List<Column> selectWithoutLp(int rank) {
        List<Column> picks = greedyPicks((int) Math.ceil(run.tuning().axesPerComponent * rank));
        double[] weights = new double[picks.size()];
        Arrays.fill(weights, 1);
        return select(new Candidates(picks, weights), rank, whitened.source()).columns();
    }

    private List<Column> greedyPicks(int rank) {
        List<Column> sample = whitened.survey().sample().stream()
                .filter(column -> !barred.contains(column.index()))
                .toList();
        double[] errors = sample.stream().mapToDouble(Whitened::standardError).toArray();
        return Extremes.among(sample, errors, whitened.source().rows(), rank, run.workers());
    }
}
