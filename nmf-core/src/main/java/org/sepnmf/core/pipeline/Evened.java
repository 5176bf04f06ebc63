package org.sepnmf.core.pipeline;

import java.util.OptionalInt;
import org.sepnmf.api.Problem;
import org.sepnmf.core.noise.Discounts;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.NoiseStage;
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
    static Evened of(Problem problem, Input.Sampled input, int rank, Run run) {
        boolean searches = Policy.searchesScaled(problem);
        int asked =
                searches ? Math.min(input.source().rows(), problem.reduction().orElse(0)) : 0;
        NoiseModel model = new NoiseStage(input.source(), input.sample(), searches, run).forRank(rank, asked);
        long seed = run.options().seed();
        ScaledView view = ScaledView.of(Scaling.onto(model, model.directions()), input.source(), seed);
        ScaledView searched = view;
        if (searches && problem.keepsAllRows()) {
            searched = ScaledView.of(Scaling.ofAllRows(model), input.source(), seed);
        } else if (asked > 0) {
            searched = ScaledView.of(Scaling.onto(model, asked), input.source(), seed);
        }
        OptionalInt directions = searches ? OptionalInt.of(searched.source().rows()) : OptionalInt.empty();
        return new Evened(view, searched, Discounts.of(model, input.source(), input.sample(), directions));
    }

    NoiseModel model() {
        return view.scaling().model();
    }
}
