package org.sepnmf.core.pipeline;

import java.util.Optional;
import java.util.OptionalInt;
import org.sepnmf.api.Problem;
import org.sepnmf.core.noise.Discounts;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Screening;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.scale.ScaledView;
import org.sepnmf.core.scale.Scaling;
import org.sepnmf.core.scale.Scan;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;

/**
 * The matrix with its noise made even, for one rank.
 *
 * @param view where columns are chosen and refined
 * @param searched where they are proposed, if that is the scaled matrix: the same, unless its size was asked for
 * @param discounts what counts for less in it
 */
record Evened(ScaledView view, ScaledView searched, Discounts discounts) {
    /** For a search in the scaled matrix. */
    static Evened toSearch(Problem problem, Surveyed input, int rank, Run run) {
        int asked = Math.min(input.source().rows(), problem.reduction().orElse(0));
        NoiseModel model = input.noiseModel(rank, asked, true, run);
        Optional<Scaling> other = problem.keepsAllRows()
                ? Optional.of(Scaling.ofAllRows(model))
                : asked > 0 && asked != model.directions() ? Optional.of(Scaling.onto(model, asked)) : Optional.empty();
        return of(model, other, OptionalInt.of(other.map(Scaling::rows).orElse(model.directions())), input, run);
    }

    /** For choosing and refining after a search in the matrix as given. */
    static Evened toChoose(NoiseModel model, Surveyed input, Run run) {
        return of(model, Optional.empty(), OptionalInt.empty(), input, run);
    }

    private static Evened of(
            NoiseModel model, Optional<Scaling> other, OptionalInt directions, Surveyed input, Run run) {
        long seed = run.options().seed();
        Scaling scaling = Scaling.onto(model, model.directions());
        ColumnSource.Mapped<Screening.Lists> scan = input.source().mapped(new Scan(scaling, new Screening(model)));
        ScaledView view = new ScaledView(scaling, scan.source(), Survey.of(scan.source(), seed));
        return new Evened(
                view,
                other.map(asked -> ScaledView.of(asked, input.source(), seed)).orElse(view),
                Discounts.of(model, scan.found(), directions));
    }

    NoiseModel model() {
        return view.scaling().model();
    }
}
