package org.sepnmf.core.refine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.scale.Cloud;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Dense;

/**
 * Components without their noise, from a few noise-weighted alternating steps on the scaled matrix. They reach a little
 * beyond the data where no column is quite pure.
 */
public final class Refinement {
    private final List<Column> start;
    final Step last;

    private Refinement(List<Column> start, Step last) {
        this.start = start;
        this.last = last;
    }

    /** Refines these scaled columns. */
    public static Refinement of(List<Column> start, Cloud cloud, NoiseModel model) {
        double reach =
                Tuning.VARIANT_REACH.value() * model.spectrum().varyingShare(model.rank()) / model.directionalShare();
        Step step = Step.of(Cloud.directions(start), cloud, reach);
        for (int done = 0; done < Tuning.REFINING_STEPS.count(); done++) {
            double[][] coefficients = step.coefficients(cloud.directions(), cloud.doubts());
            double[][] says = new double[cloud.size()][];
            Arrays.setAll(says, j -> Step.say(coefficients[j], cloud.weights()[j]));
            double[][] solved = new Moments(
                            Moments.summed(says, coefficients, start.size()),
                            Moments.summed(says, cloud.directions(), start.size()))
                    .solvedFrom(step.components());
            step = Step.of(Arrays.stream(solved).map(Dense::direction).toArray(double[][]::new), cloud, reach);
        }
        return new Refinement(start, step);
    }

    /** The components in the scaled matrix. Each keeps the index of the column that it began as. */
    public List<Column> components() {
        return IntStream.range(0, start.size())
                .mapToObj(k -> Column.of(start.get(k).index(), 1, last.components()[k]))
                .toList();
    }
}
