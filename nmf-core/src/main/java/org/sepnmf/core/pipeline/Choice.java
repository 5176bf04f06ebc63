package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sepnmf.api.Problem;
import org.sepnmf.core.refine.Refinement;
import org.sepnmf.core.refine.Representatives;
import org.sepnmf.core.refine.Restoration;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Order;

/**
 * The chosen columns.
 *
 * @param columns of the matrix, in any order
 * @param signals for each, its direction with as little noise as is known
 * @param weights the program's weight that each stands for
 * @param evened present if the noise model had a part in it
 * @param refinement the same components in the scaled matrix, if choosing went that far
 * @param noise the median column's noise over its signal; 0 if that was not measured
 */
record Choice(
        List<Column> columns,
        double[][] signals,
        double[] weights,
        Optional<Evened> evened,
        Optional<Refinement> refinement,
        double noise) {
    static final Choice NONE = plain(List.of(), new double[0], Optional.empty());

    static Choice plain(List<Column> columns, double[] weights, Optional<Evened> evened) {
        return new Choice(columns, Column.units(columns), weights, evened, Optional.empty(), 0);
    }

    static Choice of(Problem problem, Surveyed input, SearchPlan plan, Proposal proposal, Run run) {
        if (!Policy.choosesTypical(problem)) {
            int[] indices = Column.indices(new ByWeights(problem, plan, proposal, run).choose());
            return plain(input.source().fetch(indices), proposal.candidates().weightsOf(indices), plan.evened());
        }
        Evened evened = plan.evened(input, proposal.rank(), run);
        Refinement refinement = new Polishing(evened.view(), proposal.outliers(), run)
                .fromCandidates(proposal.candidates(), proposal.rank());
        Representatives best =
                Representatives.of(refinement.components(), evened.view(), input.source(), proposal.outliers());
        return new Choice(
                input.source().fetch(best.indices()),
                evened.view().scaling().restored(Column.units(refinement.components())),
                proposal.candidates().sharedAmong(plan.searched().source(), best.indices()),
                Optional.of(evened),
                Optional.of(refinement),
                Order.quantile(best.noise(), 0.5));
    }

    /** The same with refined components in place of the columns. Each keeps its index. */
    Choice refined(Surveyed input, SearchPlan plan, Set<Integer> outliers, Run run) {
        Evened even = evened.orElseGet(() -> plan.evened(input, columns.size(), run));
        Refinement scaled = refinement.orElseGet(
                () -> new Polishing(even.view(), outliers, run).fromColumns(Column.indices(columns)));
        List<Column> restored = new Restoration(scaled, even.view().scaling(), outliers).over(input.source(), columns);
        return new Choice(
                restored,
                refinement.isPresent() ? signals : Column.units(restored),
                weights,
                Optional.of(even),
                Optional.of(scaled),
                0);
    }

    /** In the order of the columns' indices, and without the refinement, whose order that is not. */
    Choice ascending() {
        int[] order = Order.descending(
                columns.stream().mapToDouble(column -> -column.index()).toArray());
        return new Choice(
                IntStream.of(order).mapToObj(columns::get).toList(),
                IntStream.of(order).mapToObj(k -> signals[k]).toArray(double[][]::new),
                IntStream.of(order).mapToDouble(k -> weights[k]).toArray(),
                evened,
                Optional.empty(),
                noise);
    }
}
