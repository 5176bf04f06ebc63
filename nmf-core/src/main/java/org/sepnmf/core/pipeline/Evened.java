package org.sepnmf.core.pipeline;

import java.util.OptionalInt;
import org.sepnmf.api.Problem;
import org.sepnmf.core.noise.Discounts;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.scale.ScaledView;
import org.sepnmf.core.scale.Scaling;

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
        ScaledView view = view(Scaling.onto(model, model.directions()), input, run);
        ScaledView searched = view;
        if (problem.keepsAllRows()) {
            searched = view(Scaling.ofAllRows(model), input, run);
        } else if (asked > 0 && asked != model.directions()) {
            searched = view(Scaling.onto(model, asked), input, run);
        }
        return new Evened(
                view,
                searched,
                Discounts.of(
                        model,
                        input.source(),
                        input.sample(),
                        OptionalInt.of(searched.source().rows())));
    }

    /** For choosing and refining after a search in the matrix as given. */
    static Evened toChoose(NoiseModel model, Surveyed input, Run run) {
        ScaledView view = view(Scaling.onto(model, model.directions()), input, run);
        return new Evened(view, view, Discounts.of(model, input.source(), input.sample(), OptionalInt.empty()));
    }

    private static ScaledView view(Scaling scaling, Surveyed input, Run run) {
        return ScaledView.of(scaling, input.source(), run.options().seed());
    }

    NoiseModel model() {
        return view.scaling().model();
    }
}
