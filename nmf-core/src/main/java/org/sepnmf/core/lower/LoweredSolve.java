package org.sepnmf.core.lower;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.spi.ConicBackend;
import org.sepnmf.api.spi.ConicProgram;
import org.sepnmf.api.spi.ConicSolution;
import org.sepnmf.api.spi.SolveControl;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.api.spi.StructuredSolution;
import org.sepnmf.api.spi.Termination;
import org.sepnmf.core.certify.Duals;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;

/** Solves a structured model on a general solver. Where its duals are missing or poor, it solves the dual too. */
public final class LoweredSolve {
    private static final double GREATEST_MARGIN = 1e-5;

    private LoweredSolve() {}

    public static StructuredSolution run(ConicBackend backend, StructuredModel model, SolveControl control) {
        StructuredModel aimedAt = withMargin(model, Math.min(GREATEST_MARGIN, control.gap() / 100));
        Lowering lowering = new Lowering(aimedAt);
        ConicProgram program = lowering.program();
        ConicSolution solution = backend.solve(program, control);
        if (solution.values().isEmpty()) {
            return new StructuredSolution(solution.termination(), Optional.empty(), solution.message());
        }
        double[] values = solution.values().get();
        if (!Dense.isFinite(values, program.objective().length)) {
            return new StructuredSolution(
                    Termination.FAILED, Optional.empty(), "It returned values of the wrong length, or not finite.");
        }
        int rows = program.rowLower().length;
        Optional<double[]> rowDuals = solution.rowDuals().filter(y -> Dense.isFinite(y, rows));
        StructuredPoint point = lowering.pointOf(values, rowDuals.orElseGet(() -> new double[rows]));
        double gap = dualityGap(aimedAt, point);
        if (gap > control.gap() && solution.termination() == Termination.CONVERGED && !control.shouldStop()) {
            DualProgram dual = DualProgram.of(program);
            point = backend.solve(dual.program(), control)
                    .values()
                    .filter(v -> Dense.isFinite(v, dual.program().objective().length))
                    .map(v -> lowering.pointOf(values, dual.rowDualsOf(v)))
                    .filter(recovered -> dualityGap(aimedAt, recovered) < gap)
                    .orElse(point);
        }
        return new StructuredSolution(solution.termination(), Optional.of(point), solution.message());
    }

    /** Shrinks the radii where columns share a bound or the trace is fixed: a slight violation is costly to repair there. */
    private static StructuredModel withMargin(StructuredModel model, double margin) {
        if (!model.norm().entrywise() && model.trace().isEmpty()) {
            return model;
        }
        double[] radii = Arrays.stream(model.radii())
                .map(radius -> radius * (1 - margin))
                .toArray();
        return new StructuredModel(
                model.atoms(), model.costs(), model.targets(), radii, model.ownAtoms(), model.norm(), model.trace());
    }

    /** How far the bound from U lies below pᵀt on this model, over the larger magnitude. It tells poor duals from good. */
    private static double dualityGap(StructuredModel model, StructuredPoint point) {
        int rows = model.shape().rows();
        double[] costs = model.costs();
        Duals duals = Duals.of(rows, model.norm(), columns(model.targets()), model.radii(), point.duals());
        double[] reducedCosts = duals.prices(Block.of(rows, columns(model.atoms())));
        Arrays.setAll(reducedCosts, i -> costs[i] - reducedCosts[i]);
        double bound = duals.bound(reducedCosts, model.trace().orElse(0));
        double objective = IntStream.range(0, costs.length)
                .mapToDouble(i -> costs[i] * point.weights()[i])
                .sum();
        double scale = Math.max(Math.abs(objective), Math.abs(bound));
        return scale < 1e-12 ? 0 : (objective - bound) / scale;
    }

    private static List<Column> columns(double[][] units) {
        return IntStream.range(0, units.length)
                .mapToObj(j -> new Column(j, 1, Dense.padded(units[j])))
                .toList();
    }
}
