package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.NoiseReport;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Stage;
import org.sepnmf.api.Status;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.verify.Claim;

/**
 * The components, with what each stage up to them left. A stop leaves the later ones empty.
 *
 * @param plan what was to be searched
 * @param extraction what the search gave
 * @param proposal what was chosen from
 * @param choice W, in the ascending order of the columns that it stands for
 * @param refined whether W is refined
 */
record FoundComponents(
        Optional<SearchPlan> plan,
        Optional<Extraction> extraction,
        Optional<Proposal> proposal,
        Choice choice,
        boolean refined) {
    static final FoundComponents NONE =
            new FoundComponents(Optional.empty(), Optional.empty(), Optional.empty(), Choice.NONE, false);

    private record Chosen(Proposal proposal, Choice choice) {}

    static FoundComponents of(Problem problem, Surveyed input, Backends backends, Run run) {
        Optional<SearchPlan> plan = run.attempt(Stage.ESTIMATING, () -> SearchPlan.of(problem, input, run));
        Optional<Extraction> extraction =
                plan.flatMap(settled -> run.attempt(Stage.SEARCHING, () -> settled.extract(problem, backends, run)));
        if (extraction.isPresent() && !extraction.get().hasAnswer()) {
            return new FoundComponents(plan, extraction, Optional.empty(), Choice.NONE, false);
        }
        Optional<Chosen> chosen = extraction.flatMap(
                found -> run.attempt(Stage.CHOOSING, () -> choose(problem, input, plan.orElseThrow(), found, run)));
        if (chosen.isEmpty()) {
            Choice salvaged = Salvage.of(
                    input,
                    plan.map(SearchPlan::rank).orElse(problem.rank()),
                    extraction.map(Extraction::weights).orElse(Map.of()),
                    run);
            return new FoundComponents(plan, extraction, Optional.empty(), salvaged.ascending(), false);
        }
        Proposal proposal = chosen.get().proposal;
        Choice choice = chosen.get().choice;
        Optional<Choice> refined = problem.refinement() && !choice.columns().isEmpty()
                ? run.attempt(Stage.REFINING, () -> choice.refined(input, plan.orElseThrow(), proposal.outliers(), run))
                : Optional.empty();
        Remarks.onChoice(problem, proposal, choice, run);
        return new FoundComponents(
                plan, extraction, Optional.of(proposal), refined.orElse(choice).ascending(), refined.isPresent());
    }

    private static Chosen choose(Problem problem, Surveyed input, SearchPlan plan, Extraction extraction, Run run) {
        if (extraction.status() == Status.OPTIMAL
                && extraction.weights().isEmpty()
                && problem.noise().isPresent()) {
            throw new InvalidInputException("At noise level " + problem.noise().getAsDouble()
                    + " the whole matrix counts as noise, so no column gets any weight. Lower the noise level, or leave it"
                    + " out to have it estimated.");
        }
        Proposal proposal = Proposal.of(problem, input, plan, extraction, run);
        return new Chosen(proposal, Choice.of(problem, input, plan, proposal, run));
    }

    List<Integer> outliers() {
        return proposal.map(Proposal::outliers).orElse(Set.of()).stream()
                .sorted()
                .toList();
    }

    Optional<RankProfile> profile() {
        return proposal.map(Proposal::profile).orElse(plan.flatMap(SearchPlan::profile));
    }

    Optional<NoiseReport> noiseReport() {
        return choice.evened().or(() -> plan.flatMap(SearchPlan::evened)).map(Evened::discounts);
    }

    Optional<Claim> claim() {
        return extraction.flatMap(Extraction::outcome).map(outcome -> {
            SearchPlan settled = plan.orElseThrow();
            return new Claim(outcome, settled.searched().map(), settled.rank().orElse(0));
        });
    }
}
