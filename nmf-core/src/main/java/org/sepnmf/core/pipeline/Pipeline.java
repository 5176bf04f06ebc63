package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Optional;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Stage;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.AllColumns;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;

/** The engine's stages on the columns of a source, wherever they are. It reads a problem's settings, never its matrix. */
public final class Pipeline {
    private Pipeline() {}

    /** Runs with the backends on the class path, and keeps no H. */
    public static Answer run(Problem problem, ColumnSource source, Options options) {
        try (Run run = new Run(options)) {
            return run(problem, source, 0, Backends.discover(), run);
        }
    }

    /**
     * Runs all stages.
     *
     * @param columns as for {@link Fit#of}
     */
    public static Answer run(Problem problem, ColumnSource source, int columns, Backends backends, Run run) {
        Optional<Surveyed> input = run.attempt(Stage.SURVEYING, () -> Surveyed.of(source, run));
        run.reserveElapsed();
        FoundComponents finding = input.map(surveyed -> FoundComponents.of(problem, surveyed, backends, run))
                .orElse(FoundComponents.NONE);
        Optional<Completion> completion = input.filter(
                        surveyed -> !finding.choice().columns().isEmpty())
                .map(surveyed -> Completion.of(problem, surveyed, finding.choice(), columns, run));
        Remarks.onRun(problem, finding, run);
        return new Answer(
                finding,
                completion,
                Provenance.of(problem, run.options(), input.map(Surveyed::survey), finding.extraction()),
                run);
    }

    /** Runs only as far as the rank. */
    public static RankProfile profileRank(Problem problem, ColumnSource source, int maxRank, Run run) {
        return run.attempt(Stage.SURVEYING, () -> Surveyed.of(source, run))
                .flatMap(input -> run.attempt(
                        Stage.ESTIMATING,
                        () -> Searched.unscaled(problem, input, run)
                                .sampled(input, run)
                                .profile(problem, maxRank, run)))
                .orElse(new RankProfile(
                        List.of(), 1, RankProfile.Confidence.LOW, "The run was stopped before any rank was judged."));
    }

    /** The program on all columns, with the noise and the rank estimated as far as it needs them. */
    public static StructuredModel wholeModel(Problem problem, ColumnSource source, Run run) {
        SearchPlan plan = SearchPlan.of(problem.withMethod(Method.LP), Surveyed.of(source, run), run);
        List<Column> columns =
                AllColumns.of(plan.searched().source(), plan.searched().survey(), "Use fewer columns");
        return plan.program().orElseThrow().formulation().restrictedTo(columns, columns);
    }
}
