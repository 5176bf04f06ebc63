package org.sepnmf.core.plan;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.sepnmf.api.Problem;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.noise.Whitener;
import org.sepnmf.core.prepare.Reduction;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.core.sweep.Surveyed;

/** A greedy method on the matrix as given. Its picks are the answer. */
record GreedyPlan(Problem problem) implements RunPlan {
    @Override
    public boolean selectsTypical() {
        return false;
    }

    @Override
    public SearchSpace searchSpace(Surveyed input, OptionalInt rank, Whitener whitener, Run run) {
        Optional<ColumnMap> reduction = Reduction.of(input, problem.reduction(), run);
        ColumnSource source = reduction.map(input.source()::mapped).orElse(input.source());
        Survey survey = reduction.isPresent() ? Survey.of(source, run) : input.survey();
        return new SearchSpace(source, survey, reduction, Optional.empty());
    }

    @Override
    public Proposal propose(SearchSpace space, Extraction extraction, OptionalInt known, Whitener whitener, Run run) {
        int rank = known.orElseThrow();
        return new Proposal(Candidates.of(extraction.weights(), space.source(), rank), Set.of(), rank, false);
    }
}
