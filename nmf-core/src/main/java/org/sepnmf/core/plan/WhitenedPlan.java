package org.sepnmf.core.plan;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.sepnmf.api.Method;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.extract.WhitenedLp;
import org.sepnmf.core.noise.NoiseEstimator;
import org.sepnmf.core.noise.NoiseLevel;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.noise.Whitener;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.sweep.Surveyed;

/** The default: the LP on the whitened matrix. With {@code --select typical}, a greedy method may take the LP's place. */
record WhitenedPlan(Problem problem) implements RunPlan {
    @Override
    public boolean setsAside() {
        return true;
    }

    @Override
    public Whitener whitener(Surveyed input, Run run) {
        return new Whitener(new NoiseEstimator(input, setsAside(), run), askedAxes(input));
    }

    private int askedAxes(Surveyed input) {
        return Math.min(input.source().rows(), problem.reduction().orElse(0));
    }

    @Override
    public SearchSpace searchSpace(Surveyed input, OptionalInt known, Whitener whitener, Run run) {
        int rank = known.orElseThrow();
        Whitened whitened = whitener.whitened(rank);
        NoiseModel model = whitened.model();
        int asked = askedAxes(input);
        Whitened searched = whitened;
        if (problem.keepsAllRows() || (asked > 0 && asked != model.keptAxes())) {
            searched = Whitened.of(
                    asked > 0 ? Whitening.onto(model, asked) : Whitening.ofAllRows(model), input.source(), run);
        }
        Optional<SearchSpace.Lp> lp = Optional.empty();
        if (problem.method() == Method.LP) {
            // The level is only reported, so the sample will do.
            double noise = new NoiseLevel(model, problem.model(), problem.norm())
                    .over(input.typical(run), input.survey(), rank);
            lp = Optional.of(new SearchSpace.Lp(WhitenedLp.formulate(searched, rank, run), noise));
        }
        return new SearchSpace(searched.source(), searched.survey(), Optional.of(searched.whitening()), lp);
    }

    /** Faulty columns ask for no fit in the whitened matrix, so it is the noise model that knows the outliers. */
    @Override
    public Proposal propose(SearchSpace space, Extraction extraction, OptionalInt known, Whitener whitener, Run run) {
        int rank = known.orElseThrow();
        Set<Integer> outliers = problem.outliers() == Outliers.OFF
                ? Set.of()
                : Set.copyOf(whitener.whitened(rank).discounts().faulty());
        Candidates candidates = Candidates.of(extraction.weights(), space.source(), rank);
        return new Proposal(candidates.without(outliers), outliers, rank, false);
    }
}
