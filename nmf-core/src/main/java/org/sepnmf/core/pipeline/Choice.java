package org.sepnmf.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Problem;
import org.sepnmf.core.noise.Discounts;
import org.sepnmf.core.refine.Refinement;
import org.sepnmf.core.refine.Representatives;
import org.sepnmf.core.refine.Restoration;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Order;

/**
 * The chosen columns, and the components that they stand for.
 *
 * @param components ascending: the columns of the matrix, or if asked their refinement
 * @param weights the program's weight that each stands for; empty for a greedy method
 * @param discounts present if the noise model had a part in it
 * @param noise the median column's noise over its signal; 0 if that was not measured
 */
record Choice(List<Column> components, List<Double> weights, Optional<Discounts> discounts, double noise) {
    static final Choice NONE = new Choice(List.of(), List.of(), Optional.empty(), 0);

    static Choice of(Problem problem, Input input, Plan plan, Proposal proposal, Run run) {
        return Policy.choosesTypical(problem)
                ? typical(problem, input, plan, proposal, run)
                : amongProposed(problem, input, plan, proposal, run);
    }

    private static Choice typical(Problem problem, Input input, Plan plan, Proposal proposal, Run run) {
        Evened evened = plan.evened().orElseGet(() -> Evened.of(problem, input.sampled(), proposal.rank(), run));
        Refinement refinement = new Polishing(evened.view(), proposal.outliers(), run)
                .fromCandidates(proposal.candidates(), proposal.rank());
        Representatives best =
                Representatives.of(refinement.components(), evened.view(), input.source(), proposal.outliers());
        List<Column> columns = input.source().fetch(best.indices());
        double[] weights = proposal.candidates().sharedAmong(plan.searched().source(), best.indices());
        List<Column> components =
                problem.refinement() ? restored(refinement, evened, input, proposal, columns) : columns;
        return ascending(plan, components, weights, Optional.of(evened), Order.quantile(best.noise(), 0.5));
    }

    private static Choice amongProposed(Problem problem, Input input, Plan plan, Proposal proposal, Run run) {
        int[] indices = Column.indices(new ByWeights(problem, plan, proposal, run).choose());
        double[] weights = proposal.candidates().weightsOf(indices);
        List<Column> columns = input.source().fetch(indices);
        if (!problem.refinement() || columns.isEmpty()) {
            return ascending(plan, columns, weights, plan.evened(), 0);
        }
        Evened evened = plan.evened().orElseGet(() -> Evened.of(problem, input.sampled(), indices.length, run));
        Refinement refinement = new Polishing(evened.view(), proposal.outliers(), run).fromColumns(indices);
        return ascending(plan, restored(refinement, evened, input, proposal, columns), weights, Optional.of(evened), 0);
    }

    private static List<Column> restored(
            Refinement refinement, Evened evened, Input input, Proposal proposal, List<Column> columns) {
        return new Restoration(refinement, evened.view().scaling(), proposal.outliers()).over(input.source(), columns);
    }

    private static Choice ascending(
            Plan plan, List<Column> components, double[] weights, Optional<Evened> evened, double noise) {
        int[] order = Order.descending(
                components.stream().mapToDouble(column -> -column.index()).toArray());
        return new Choice(
                IntStream.of(order).mapToObj(components::get).toList(),
                plan.program().isPresent()
                        ? Arrays.stream(order).mapToObj(k -> weights[k]).toList()
                        : List.of(),
                evened.map(Evened::discounts),
                noise);
    }
}
