package org.sepnmf.core.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.sepnmf.api.PurePoint;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Whitening;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/** How far a true component may lie from ours for reasons other than noise. */
public final class Ambiguity {
    private static final int MOST_COMPARED = 64;

    private Ambiguity() {}

    /**
     * For each component, in degrees, the larger of two angles. Its nearly pure columns are variants of it, any of which may be
     * the user's. And the truth may lie anywhere between the two sides' answers, nearer to the side that fixes it better.
     *
     * @param alternative W as the other side gives it, in the same order; or no columns
     * @param doubt the share of the way to that
     */
    public static List<OptionalDouble> of(
            Surveyed input, List<Column> w, Fit fit, NoiseModel model, List<Column> alternative, double doubt) {
        List<OptionalDouble> angles = new ArrayList<>();
        Whitening whitening = Whitening.of(model);
        for (int k = 0; k < w.size(); k++) {
            double[] component = w.get(k).unit();
            int[] pure = Order.thinned(
                    fit.pureColumns().get(k).stream().mapToInt(PurePoint::index).toArray(), MOST_COMPARED);
            Arrays.sort(pure);
            DoubleStream.Builder spread = DoubleStream.builder();
            input.source().visit(pure, panel -> {
                for (double[] signal : whitening.signals(model.frame().project(panel))) {
                    spread.add(Dense.angle(signal, component));
                }
            });
            double far =
                    pure.length == 0 ? 0 : Order.quantile(spread.build().toArray(), 1 - model.tuning().farVariants);
            double apart =
                    alternative.isEmpty() ? 0 : Dense.angle(alternative.get(k).unit(), component);
            angles.add(OptionalDouble.of(Math.toDegrees(Math.max(model.varyingPart() * far, doubt * apart))));
        }
        return List.copyOf(angles);
    }
}
