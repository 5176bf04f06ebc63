package org.sepnmf.core.extract;

import java.util.Arrays;
import java.util.List;
import org.sepnmf.api.Norm;
import org.sepnmf.core.formulate.CostRule;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.greedy.Extremes;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/** The paper's absolute ℓ1 model on the whitened matrix. */
public final class WhitenedLp {

    private WhitenedLp() {}

    public static Formulation formulate(Whitened view, int rank, Run run) {
        int rows = view.source().rows();
        double reach = reach(view);
        return new Formulation(
                rows,
                Norm.L1,
                true,
                reach * Math.sqrt(rows),
                1,
                Math.max(Formulation.TOLERANCE, unseenNoise(view, rank, reach, run)),
                CostRule.seeded(run.options().seed()).wary(run.tuning().reliableRadius),
                0);
    }

    /** The ℓ2 length allowed for a column's noise. At low counts it is cut, or every column would pass for noise. */
    private static double reach(Whitened view) {
        NoiseModel model = view.model();
        int rank = model.rank();
        double white = 1 - model.varyingPart();
        int extra = Math.max(0, view.source().rows() - model.keptAxes());
        double reach = (1 + model.tuning().room) * Math.sqrt(rank + extra * white * white);
        double[] standardErrors = Whitened.standardErrors(view.survey().sample());
        Arrays.sort(standardErrors);
        return Math.min(
                reach, model.tuning().reliableRadius / standardErrors[Math.min(rank, standardErrors.length - 1)]);
    }

    /**
     * The least radius. Noise within the signal's subspace leaves no residual, nor does any where rows are few. It shows in
     * how far the columns lie outside a cone of r of them, beyond what their known noise explains.
     */
    private static double unseenNoise(Whitened view, int rank, double reach, Run run) {
        List<Column> sample = view.survey().sample();
        int rows = view.source().rows();
        double[] radii = Whitened.standardErrors(sample);
        Dense.scale(reach, radii);
        List<Column> corners = Extremes.among(sample, radii, rows, rank, run.workers());
        double[] misfits = Greedy.misfits(corners, rows, sample);
        Dense.addScaled(-1, radii, misfits);
        return run.tuning().unseenNoise * Order.quantile(misfits, 1 - run.tuning().outlyingShare);
    }
}
