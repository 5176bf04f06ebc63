package org.sepnmf.core.plan;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Model;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.noise.NoiseLevel;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Whitener;
import org.sepnmf.core.prepare.Reduction;
import org.sepnmf.core.rules.OutlierFinder;
import org.sepnmf.core.rules.PaperRules;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.Surveyed;

/** One of the paper's models, as the user stated it, on the matrix as given. */
record StatedPlan(Problem problem) implements RunPlan {
    @Override
    public boolean needsRank() {
        return problem.noise().isEmpty() || problem.model() == Model.HOTTOPIXX;
    }

    @Override
    public SearchSpace searchSpace(Surveyed input, OptionalInt rank, Whitener whitener, Run run) {
        Optional<ColumnMap> reduction = Reduction.of(input, problem.reduction(), run);
        Surveyed searched = reduction
                .map(map -> Surveyed.of(input.source().mapped(map), run))
                .orElse(input);
        double noise = problem.noise().orElseGet(() -> {
            NoiseModel model = (reduction.isPresent() ? whitener(searched, run) : whitener).model(rank.orElseThrow());
            return new NoiseLevel(model, problem.model(), problem.norm())
                    .over(searched.source(), searched.survey(), rank.orElseThrow());
        });
        int rows = searched.source().rows();
        long seed = run.options().seed();
        Formulation formulation =
                Formulation.of(problem, rows, searched.survey().count(), noise, rank, seed);
        double least = formulation.leastBudget(searched.survey().largestNorm()) / problem.rho();
        if (noise < least) {
            run.warn(
                    Diagnostic.Code.NOISE_FLOOR,
                    String.format(
                            Locale.ROOT,
                            "A noise level of %.3g is too small to compute with, so columns were allowed up to %.3g, about a millionth of their size. The lower bound holds for both levels, and the upper only for the larger.",
                            noise,
                            least));
        }
        SearchSpace.Lp lp = new SearchSpace.Lp(formulation, noise);
        return new SearchSpace(searched.source(), searched.survey(), reduction, Optional.of(lp));
    }

    /** The weights show the outliers and, unless it is known, the rank. */
    @Override
    public Proposal propose(SearchSpace space, Extraction extraction, OptionalInt known, Whitener whitener, Run run) {
        if (extraction.status() == Status.OPTIMAL
                && extraction.weights().isEmpty()
                && problem.noise().isPresent()) {
            throw new InvalidInputException("At noise level " + problem.noise().getAsDouble()
                    + " the whole matrix counts as noise, so no column gets any weight. Lower the noise level, or leave it"
                    + " out to have it estimated.");
        }
        Formulation formulation = extraction.outcome().orElseThrow().formulation();
        Candidates all = Candidates.of(extraction.weights(), space.source(), known.orElse(1));
        Set<Integer> outliers = problem.outliers() == Outliers.OFF || all.size() == 0
                ? Set.of()
                : new OutlierFinder(formulation, space.source(), all, run).find(problem, known.orElse(1));
        Candidates candidates = all.without(outliers);
        int rank = known.orElseGet(() -> PaperRules.rankShownBy(candidates, formulation, problem.selection(), run));
        return new Proposal(candidates, outliers, rank, known.isEmpty());
    }
}
