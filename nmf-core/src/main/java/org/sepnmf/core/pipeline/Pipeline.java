package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Status;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Everything;
import org.sepnmf.core.topics.DocumentShares;

/** The engine's stages on the columns of a source, wherever they are. It reads a problem's settings, never its matrix. */
public final class Pipeline {
    private Pipeline() {}

    /** Runs with the backends on the class path. */
    public static Answer run(Problem problem, ColumnSource source, Options options) {
        try (Run run = new Run(options)) {
            return run(problem, source, Backends.discover(), run);
        }
    }

    public static Answer run(Problem problem, ColumnSource source, Backends backends, Run run) {
        Input input = Input.of(source, run.options().seed());
        Plan plan = Plan.of(problem, input, run);
        Extraction extraction = plan.extractor(problem, backends)
                .extract(plan.searched().source(), plan.searched().survey(), run);
        requireWeights(problem, extraction);
        Optional<Proposal> proposal =
                extraction.hasAnswer() ? Optional.of(Proposal.of(problem, plan, extraction, run)) : Optional.empty();
        Choice choice = proposal.map(found -> Choice.of(problem, input, plan, found, run))
                .orElse(Choice.NONE);
        proposal.ifPresent(found -> Remarks.on(problem, found, choice, run));
        Optional<double[][]> shares = documentShares(problem, input, choice.components(), run);
        return new Answer(
                // A stop may have cut short any stage, and so changed the columns.
                extraction.hasAnswer() && run.wasStopped() ? Status.LIMIT : extraction.status(),
                choice.components(),
                input.survey().largestNorm(),
                choice.weights(),
                proposal.map(Proposal::outliers).orElse(Set.of()).stream()
                        .sorted()
                        .toList(),
                plan.noise(),
                choice.discounts().map(discounts -> discounts),
                proposal.map(Proposal::profile).orElse(plan.profile()),
                extraction.certificate(),
                extraction.backend(),
                shares,
                run.rounds(),
                extraction.time(),
                run.warnings(),
                Provenance.of(problem, run.options(), input.survey(), extraction));
    }

    private static void requireWeights(Problem problem, Extraction extraction) {
        if (extraction.status() == Status.OPTIMAL
                && extraction.weights().isEmpty()
                && problem.noise().isPresent()) {
            throw new InvalidInputException("At noise level " + problem.noise().getAsDouble()
                    + " the whole matrix counts as noise, so no column gets any weight. Lower the noise level, or leave it"
                    + " out to have it estimated.");
        }
    }

    private static Optional<double[][]> documentShares(Problem problem, Input input, List<Column> anchors, Run run) {
        if (!problem.topics() || anchors.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(DocumentShares.of(
                input.sampled().sample(),
                input.source().gather(Column.indices(anchors)),
                !problem.tfIdf(),
                run::shouldStop));
    }

    /** Runs only as far as the rank. */
    public static RankProfile profileRank(Problem problem, ColumnSource source, int maxRank, Run run) {
        Input input = Plan.reduced(problem, Input.of(source, run.options().seed()), run);
        return Plan.profile(problem, input.sampled(), maxRank, run);
    }

    /** The program on all columns, with the noise and the rank estimated as far as it needs them. */
    public static StructuredModel wholeModel(Problem problem, ColumnSource source, Run run) {
        Plan plan = Plan.of(
                problem.withMethod(Method.LP), Input.of(source, run.options().seed()), run);
        List<Column> columns =
                Everything.of(plan.searched().source(), plan.searched().survey());
        return plan.program().orElseThrow().formulation().restrictedTo(columns, columns);
    }
}
