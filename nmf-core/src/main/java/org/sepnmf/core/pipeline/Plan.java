package org.sepnmf.core.pipeline;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.sepnmf.api.Model;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.estimate.NoiseLevel;
import org.sepnmf.core.estimate.RankEstimator;
import org.sepnmf.core.extract.Extractor;
import org.sepnmf.core.extract.GreedyExtractor;
import org.sepnmf.core.extract.ProgramExtractor;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.noise.NoiseStage;
import org.sepnmf.core.prepare.Reduction;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.scale.ScaledProgram;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.tuning.Tuning;

/**
 * All that is settled before any column is proposed.
 *
 * @param searched the matrix to search: scaled, reduced, or as given
 * @param rank empty if it is left to the weights
 * @param profile the evidence, if the rank was estimated
 * @param evened present if the scaled matrix is searched
 * @param program present unless the method is greedy
 */
record Plan(
        Input searched,
        OptionalInt rank,
        Optional<RankProfile> profile,
        Optional<Evened> evened,
        Optional<Program> program) {
    /**
     * A model to solve.
     *
     * @param noise the paper's ε for the matrix, in the data's units
     */
    record Program(Formulation formulation, double noise) {}

    static Plan of(Problem problem, Input input, Run run) {
        return Policy.searchesScaled(problem)
                ? scaled(problem, input.sampled(), run)
                : asGiven(problem, reduced(problem, input, run), run);
    }

    private static Plan scaled(Problem problem, Input.Sampled input, Run run) {
        Optional<RankProfile> profile = problem.rank().isPresent()
                ? Optional.empty()
                : Optional.of(profile(problem, input, Policy.MOST_ESTIMATED_RANK, run));
        int rank = problem.rank().orElseGet(() -> profile.orElseThrow().suggestion());
        Evened evened = Evened.of(problem, input, rank, run);
        warnIfFewer(problem, evened.searched().source().rows(), run);
        Optional<Program> program = Optional.empty();
        if (Policy.solvesProgram(problem)) {
            // The level is only reported, so the sample will do.
            HeldColumns sample =
                    new HeldColumns(input.source().rows(), input.survey().sample(), run.workers());
            double noise =
                    new NoiseLevel(evened.model(), problem.model(), problem.norm()).over(sample, input.survey(), rank);
            program = Optional.of(new Program(ScaledProgram.formulate(evened.searched(), rank, run), noise));
        }
        Input searched = new Input(evened.searched().source(), evened.searched().survey());
        return new Plan(searched, OptionalInt.of(rank), profile, Optional.of(evened), program);
    }

    private static Plan asGiven(Problem problem, Input input, Run run) {
        boolean needsRank =
                !Policy.solvesProgram(problem) || problem.noise().isEmpty() || problem.model() == Model.HOTTOPIXX;
        Optional<RankProfile> profile = needsRank && problem.rank().isEmpty()
                ? Optional.of(profile(problem, input.sampled(), Policy.MOST_ESTIMATED_RANK, run))
                : Optional.empty();
        OptionalInt rank =
                profile.map(found -> OptionalInt.of(found.suggestion())).orElse(problem.rank());
        Optional<Program> program = Optional.empty();
        if (Policy.solvesProgram(problem)) {
            double noise =
                    problem.noise().orElseGet(() -> estimatedNoise(problem, input.sampled(), rank.orElseThrow(), run));
            Formulation formulation = Formulation.of(
                    problem,
                    input.source().rows(),
                    input.survey().count(),
                    noise,
                    rank,
                    run.options().seed());
            program = Optional.of(new Program(formulation, noise));
        }
        return new Plan(input, rank, profile, Optional.empty(), program);
    }

    private static double estimatedNoise(Problem problem, Input.Sampled input, int rank, Run run) {
        NoiseStage stage = new NoiseStage(input.source(), input.sample(), false, run);
        return new NoiseLevel(stage.forRank(rank, 0), problem.model(), problem.norm())
                .over(input.source(), input.survey(), rank);
    }

    static RankProfile profile(Problem problem, Input.Sampled input, int limit, Run run) {
        return RankEstimator.profile(
                input.source(), input.survey(), input.sample(), limit, problem.outliers() != Outliers.OFF, run);
    }

    /** The matrix in its leading singular directions, if that was asked for. */
    static Input reduced(Problem problem, Input input, Run run) {
        if (problem.reduction().isEmpty()) {
            return input;
        }
        int dimensions = Math.min(input.source().rows(), problem.reduction().getAsInt());
        long seed = run.options().seed();
        Reduction reduction = Reduction.of(
                input.source(),
                input.sampled().sample(),
                dimensions,
                input.survey().largestNorm(),
                seed);
        warnIfFewer(problem, reduction.rows(), run);
        return Input.of(input.source().mapped(reduction), seed);
    }

    private static void warnIfFewer(Problem problem, int rows, Run run) {
        if (rows < problem.reduction().orElse(rows)) {
            run.warn("The matrix has only " + rows + " dimensions, so it was reduced to those and not to "
                    + problem.reduction().getAsInt() + ".");
        }
    }

    Extractor extractor(Problem problem, Backends backends) {
        if (program.isPresent()) {
            return new ProgramExtractor(program.get().formulation(), rank, backends);
        }
        // To be chosen from, a greedy method proposes more than the rank, as the program does.
        double spare = Policy.choosesTypical(problem) ? Tuning.DIRECTIONS.value() : 1;
        return new GreedyExtractor(problem.method(), (int) Math.ceil(spare * rank.orElseThrow()));
    }

    OptionalDouble noise() {
        return program.stream().mapToDouble(Program::noise).findAny();
    }
}
