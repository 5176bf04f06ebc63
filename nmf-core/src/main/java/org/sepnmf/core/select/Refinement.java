package org.sepnmf.core.select;

import java.util.List;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Moments;

/**
 * Components without their noise, from noise-weighted alternating steps on the whitened matrix. They reach a little beyond
 * the data where no column is quite pure.
 */
public record Refinement(List<Column> start, Coreset coreset, Step last) {

    /** Refines these whitened columns. */
    public static Refinement of(List<Column> start, Coreset coreset, NoiseModel model) {
        Tuning tuning = model.tuning();
        double reach = tuning.variantReach * model.varyingPart();
        Step first = Step.of(Column.directions(start), coreset, reach, tuning.purityPower, tuning);
        return new Refinement(start, coreset, first).after(tuning.refiningSteps);
    }

    /** From these unit vectors, with steps of plain alternating least squares, in which mixed columns count in full. */
    public Refinement plainFrom(double[][] components) {
        return new Refinement(start, coreset, Step.of(components, coreset, 0, 0, last.tuning()));
    }

    /** After many such steps from these components. */
    public Refinement widened() {
        return plainFrom(last.components()).after(last.tuning().wideningSteps);
    }

    private Refinement after(int steps) {
        Step step = last;
        for (int done = 0; done < steps; done++) {
            double[][] coefficients = step.coefficients(coreset.directions(), coreset.standardErrors());
            double[][] weights = step.weights(coefficients, coreset.weights());
            double[][] mixing = Moments.summed(weights, coefficients, start.size());
            double[][] sums = Moments.summed(weights, coreset.directions(), start.size());
            double[][] solved = Dense.directions(new Moments(mixing, sums).solvedFrom(step.components()));
            step = Step.of(solved, coreset, last.reach(), last.power(), last.tuning());
        }
        return new Refinement(start, coreset, step);
    }

    /** The components in the whitened matrix. Each keeps the index of the column that it began as. */
    public List<Column> components() {
        return Column.inPlaceOf(start, last.components());
    }
}
