package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Selection;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Clusters;
import org.sepnmf.core.select.DistinctColumns;
import org.sepnmf.core.select.OutlierFinder;

/**
 * The columns to choose from, and how many to choose.
 *
 * @param candidates in the matrix that was searched, without the outliers
 * @param outliers their indices
 * @param rank at least 1
 * @param fromWeights whether the weights gave the rank
 * @param profile the evidence, if the singular values did, or were looked at
 */
record Proposal(
        Candidates candidates, Set<Integer> outliers, int rank, boolean fromWeights, Optional<RankProfile> profile) {
    /** Weights this far from the optimum show no rank. */
    private static final double MOST_TELLING_GAP = 0.2;

    static Proposal of(Problem problem, Surveyed input, SearchPlan plan, Extraction extraction, Run run) {
        Candidates all = Candidates.of(
                extraction.weights(), plan.searched().source(), plan.rank().orElse(1));
        if (plan.evened().isPresent() || plan.program().isEmpty()) {
            // Faulty columns ask for no fit in the scaled matrix, so it is the noise model that knows them.
            Set<Integer> outliers = Set.copyOf(plan.evened()
                    .filter(evened -> problem.outliers() != Outliers.OFF)
                    .map(evened -> evened.discounts().faulty())
                    .orElse(List.of()));
            return new Proposal(all.without(outliers), outliers, plan.rank().orElseThrow(), false, plan.profile());
        }
        double gap = extraction.outcome().orElseThrow().gap();
        Optional<RankProfile> profile = plan.profile();
        if (plan.rank().isEmpty() && gap > MOST_TELLING_GAP) {
            profile =
                    Optional.of(plan.searched().sampled(input, run).profile(problem, Policy.MOST_ESTIMATED_RANK, run));
        }
        Optional<Integer> rank = problem.rank().isPresent()
                ? Optional.of(problem.rank().getAsInt())
                : profile.map(RankProfile::suggestion);
        Formulation formulation = plan.program().orElseThrow().formulation();
        Set<Integer> outliers = outliers(problem, plan, all, rank.orElse(1), run);
        Candidates candidates = all.without(outliers);
        int count = rank.orElseGet(() -> {
            if (candidates.size() == 0) {
                return 1;
            }
            return problem.selection() == Selection.CLUSTER
                    ? Clusters.count(candidates, run.options().gap())
                    : DistinctColumns.find(candidates, formulation).size();
        });
        return new Proposal(candidates, outliers, count, rank.isEmpty(), profile);
    }

    private static Set<Integer> outliers(Problem problem, SearchPlan plan, Candidates candidates, int kept, Run run) {
        if (problem.outliers() == Outliers.OFF || candidates.size() == 0) {
            return Set.of();
        }
        if (candidates.countAbove(0.5) > OutlierFinder.MOST_HEAVY) {
            run.warn(
                    Diagnostic.Code.MANY_WEIGHTS,
                    "Too many columns have a large weight to tell outliers among them. " + Advice.moreNoise(problem));
        }
        return new OutlierFinder(
                        plan.program().orElseThrow().formulation(),
                        plan.searched().source(),
                        candidates)
                .find(problem.outliers(), kept);
    }
}
