package org.sepnmf.core.pipeline;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.sepnmf.api.Model;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.estimate.NoiseLevel;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.extract.Extractor;
import org.sepnmf.core.extract.GreedyExtractor;
import org.sepnmf.core.extract.ProgramExtractor;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.scale.ScaledProgram;
import org.sepnmf.core.tuning.Tuning;

/**
 * All that is settled before any column is proposed.
 *
 * @param searched the matrix to search
 * @param rank empty if it is left to the weights
 * @param profile the evidence, if the rank was estimated
 * @param evened present if the scaled matrix is searched
 * @param model the noise model of the matrix as given, if a level had to be estimated from it
 * @param program present unless the method is greedy
 */
record SearchPlan(
        Searched searched,
        OptionalInt rank,
        Optional<RankProfile> profile,
        Optional<Evened> evened,
        Optional<NoiseModel> model,
        Optional<Program> program) {
    /**
     * A model to solve.
     *
     * @param noise the paper's ε for the matrix, in the data's units
     */
    record Program(Formulation formulation, double noise) {}

    static SearchPlan of(Problem problem, Surveyed input, Run run) {
        SearchPlan plan = Policy.searchesScaled(problem) ? scaled(problem, input, run) : asGiven(problem, input, run);
        Remarks.onPlan(problem, plan, run);
        return plan;
    }

    private static SearchPlan scaled(Problem problem, Surveyed input, Run run) {
        Optional<RankProfile> profile = problem.rank().isPresent()
                ? Optional.empty()
                : Optional.of(input.profile(problem, Policy.MOST_ESTIMATED_RANK, run));
        int rank = problem.rank().orElseGet(() -> profile.orElseThrow().suggestion());
        Evened evened = Evened.toSearch(problem, input, rank, run);
        Optional<Program> program = Optional.empty();
        if (Policy.solvesProgram(problem)) {
            // The level is only reported, so the sample will do.
            double noise = new NoiseLevel(evened.model(), problem.model(), problem.norm())
                    .over(input.typical(run), input.survey(), rank);
            program = Optional.of(new Program(ScaledProgram.formulate(evened.searched(), rank, run), noise));
        }
        return new SearchPlan(
                Searched.scaled(evened.searched()),
                OptionalInt.of(rank),
                profile,
                Optional.of(evened),
                Optional.empty(),
                program);
    }

    private static SearchPlan asGiven(Problem problem, Surveyed input, Run run) {
        Searched searched = Searched.unscaled(problem, input, run);
        Surveyed sampled = searched.sampled(input, run);
        boolean needsNoise = Policy.solvesProgram(problem) && problem.noise().isEmpty();
        boolean needsRank = !Policy.solvesProgram(problem) || needsNoise || problem.model() == Model.HOTTOPIXX;
        Optional<RankProfile> profile = needsRank && problem.rank().isEmpty()
                ? Optional.of(sampled.profile(problem, Policy.MOST_ESTIMATED_RANK, run))
                : Optional.empty();
        OptionalInt rank =
                profile.map(found -> OptionalInt.of(found.suggestion())).orElse(problem.rank());
        Optional<NoiseModel> model =
                needsNoise ? Optional.of(sampled.noiseModel(rank.orElseThrow(), 0, false, run)) : Optional.empty();
        Optional<Program> program = Optional.empty();
        if (Policy.solvesProgram(problem)) {
            double noise = problem.noise()
                    .orElseGet(() -> new NoiseLevel(model.orElseThrow(), problem.model(), problem.norm())
                            .over(searched.source(), searched.survey(), rank.orElseThrow()));
            program = Optional.of(new Program(
                    Formulation.of(
                            problem,
                            searched.source().rows(),
                            searched.survey().count(),
                            noise,
                            rank,
                            run.options().seed()),
                    noise));
        }
        return new SearchPlan(
                searched,
                rank,
                profile,
                Optional.empty(),
                searched.map().isEmpty() ? model : Optional.empty(),
                program);
    }

    Extraction extract(Problem problem, Backends backends, Run run) {
        return extractor(problem, backends).extract(searched.source(), searched.survey(), run);
    }

    private Extractor extractor(Problem problem, Backends backends) {
        if (program.isPresent()) {
            return new ProgramExtractor(program.get().formulation(), rank, backends, Advice.moreNoise(problem));
        }
        // To be chosen from, a greedy method proposes more than the rank, as the program does.
        double spare = Policy.choosesTypical(problem) ? Tuning.DIRECTIONS.value() : 1;
        return new GreedyExtractor(problem.method(), (int) Math.ceil(spare * rank.orElseThrow()));
    }

    /** The matrix with its noise made even, from as much as is already known. */
    Evened evened(Surveyed input, int components, Run run) {
        return evened.orElseGet(
                () -> Evened.toChoose(model.orElseGet(() -> input.noiseModel(components, 0, false, run)), input, run));
    }

    OptionalDouble noise() {
        return program.stream().mapToDouble(Program::noise).findAny();
    }
}
