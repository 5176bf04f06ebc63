package org.sepnmf.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Selection;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.BestFit;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Clusters;
import org.sepnmf.core.select.Hybrid;
import org.sepnmf.core.select.SelectionRule;
import org.sepnmf.core.select.Threshold;
import org.sepnmf.core.select.TopWeights;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;

/** Chooses among the proposed columns themselves, by the rule that the problem names. A greedy method keeps its picks. */
record ByWeights(Problem problem, SearchPlan plan, Proposal proposal, Run run) {
    /** Columns of the matrix that was searched. */
    List<Column> choose() {
        Candidates candidates = proposal.candidates();
        if (plan.program().isEmpty()) {
            return candidates.columns();
        }
        if (problem.selection() == Selection.THRESHOLD) {
            return aboveThreshold();
        }
        return candidates.size() < proposal.rank() ? filledUp() : rule().select(candidates, proposal.rank());
    }

    private SelectionRule rule() {
        Searched searched = plan.searched();
        Clusters clusters = new Clusters(
                plan.program().orElseThrow().formulation(),
                problem.rho(),
                !proposal.fromWeights() || problem.selection() == Selection.HYBRID);
        return switch (problem.selection()) {
            case CLUSTER -> clusters;
            case HYBRID -> new Hybrid(clusters, searched.source(), searched.survey());
            case BEST_FIT -> new BestFit(searched.survey(), searched.source().rows(), proposal.outliers(), run);
            default -> new TopWeights();
        };
    }

    private List<Column> aboveThreshold() {
        Threshold rule = new Threshold(problem.rho());
        List<Column> chosen = rule.select(proposal.candidates(), proposal.rank());
        if (chosen.isEmpty() || (!proposal.fromWeights() && chosen.size() != proposal.rank())) {
            run.warn(
                    Diagnostic.Code.THRESHOLD_MISMATCH,
                    String.format(
                            Locale.ROOT,
                            "%d weights are above the threshold of %.3g%s. Leave the selection rule out%s.",
                            chosen.size(),
                            rule.value(),
                            proposal.fromWeights() ? "" : ", but the rank is " + proposal.rank(),
                            problem.noise().isPresent() ? ", or change the noise level" : ""));
        }
        return chosen;
    }

    /** Adds greedy picks where too few columns have weight. */
    private List<Column> filledUp() {
        ColumnSource source = plan.searched().source();
        // A stated model's outliers lie outside the cone, and would be picked. The scaled one may have thousands.
        int[] passed = plan.evened().isPresent()
                ? new int[0]
                : proposal.outliers().stream().mapToInt(index -> index).sorted().toArray();
        List<Column> known = new ArrayList<>(source.fetch(passed));
        known.addAll(proposal.candidates().columns());
        List<Column> columns = Greedy.extend(known, source, proposal.rank() + passed.length);
        if (columns.size() > known.size() && !run.wasStopped()) {
            run.warn(
                    Diagnostic.Code.FEW_WEIGHTS,
                    "Only " + proposal.candidates().size()
                            + " columns have weight, so the others were chosen greedily. "
                            + Advice.fewerComponents(problem));
        }
        return columns.stream()
                .filter(column -> !proposal.outliers().contains(column.index()))
                .toList();
    }
}
