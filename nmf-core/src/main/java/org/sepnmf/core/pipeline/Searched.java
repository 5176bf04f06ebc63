package org.sepnmf.core.pipeline;

import java.util.Optional;
import org.sepnmf.api.Problem;
import org.sepnmf.core.prepare.Reduction;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.scale.ScaledView;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;

/**
 * The matrix in which the columns are sought: scaled, reduced, or as given.
 *
 * @param source its columns
 * @param survey its survey
 * @param map how it follows from the matrix, unless it is that
 */
record Searched(ColumnSource source, Survey survey, Optional<ColumnMap> map) {
    /** The matrix as given, or in its leading singular directions if that was asked for. */
    static Searched unscaled(Problem problem, Surveyed input, Run run) {
        if (problem.reduction().isEmpty()) {
            return new Searched(input.source(), input.survey(), Optional.empty());
        }
        int dimensions = Math.min(input.source().rows(), problem.reduction().getAsInt());
        long seed = run.options().seed();
        Reduction reduction = Reduction.of(
                input.source(),
                input.standIn().sample(),
                dimensions,
                input.survey().largestNorm(),
                seed);
        ColumnSource reduced = input.source().mapped(reduction);
        return new Searched(reduced, Survey.of(reduced, seed), Optional.of(reduction));
    }

    static Searched scaled(ScaledView view) {
        return new Searched(view.source(), view.survey(), Optional.of(view.scaling()));
    }

    /** This matrix with its sample. */
    Surveyed sampled(Surveyed input, Run run) {
        return map.isEmpty() ? input : Surveyed.of(source, survey, run);
    }
}
