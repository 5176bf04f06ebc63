package org.sepnmf.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sepnmf.api.Model;
import org.sepnmf.api.Problem;
import org.sepnmf.linalg.Order;

/** A stated model's optimum from GLOP alone, with none of the engine's code. Each round cuts off the norm's worst breaches. */
final class CuttingPlanes {
    private final Problem problem;
    private final double[][] units;
    private final double[] radii;
    private final MPSolver solver;
    private final MPVariable[][] x;

    private CuttingPlanes(Problem problem, MPSolver solver) {
        this.problem = problem;
        this.solver = solver;
        units = Fixtures.columnsOf(problem.matrix());
        radii = new double[units.length];
        x = new MPVariable[units.length][];
        MPVariable[] t = solver.makeNumVarArray(units.length, 0, 1);
        double[] costs = problem.costs().orElseThrow();
        for (int j = 0; j < units.length; j++) {
            double[] column = units[j];
            double norm = Arrays.stream(column).map(Math::abs).sum();
            Arrays.setAll(column, i -> column[i] / norm);
            radii[j] = problem.rho() * problem.noise().orElseThrow() / (problem.model() == Model.ABSOLUTE ? norm : 1);
            x[j] = solver.makeNumVarArray(units.length, 0, 1);
            solver.objective().setCoefficient(t[j], costs[j]);
            for (int i = 0; i < units.length; i++) {
                MPConstraint within = solver.makeConstraint(-MPSolver.infinity(), 0);
                within.setCoefficient(x[j][i], 1);
                within.setCoefficient(t[i], -1);
            }
        }
        if (problem.model() == Model.HOTTOPIXX) {
            MPConstraint trace = solver.makeConstraint(
                    problem.rank().orElseThrow(), problem.rank().orElseThrow());
            Arrays.stream(t).forEach(weight -> trace.setCoefficient(weight, 1));
        }
    }

    /** The optimum with radii up to 0.01% too large; infinite if there is none. */
    static double optimum(Problem problem) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("GLOP");
        try {
            solver.setSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");
            CuttingPlanes planes = new CuttingPlanes(problem, solver);
            for (int round = 0; round < 5000; round++) {
                MPSolver.ResultStatus status = solver.solve();
                if (status == MPSolver.ResultStatus.INFEASIBLE) {
                    return Double.POSITIVE_INFINITY;
                }
                assertEquals(MPSolver.ResultStatus.OPTIMAL, status);
                double value = solver.objective().value();
                if (!planes.cut()) {
                    return value;
                }
            }
            throw new AssertionError("The cuts did not settle.");
        } finally {
            solver.delete();
        }
    }

    private boolean cut() {
        double q = problem.norm().q();
        double[][] ratios = new double[units.length][];
        Arrays.setAll(ratios, this::residualOverRadius);
        int[] all = IntStream.range(0, units.length).toArray();
        boolean cut = false;
        for (int[] bound : problem.norm().entrywise()
                ? new int[][] {all}
                : IntStream.of(all).mapToObj(j -> new int[] {j}).toArray(int[][]::new)) {
            double[] entries = IntStream.of(bound)
                    .mapToObj(j -> ratios[j])
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .toArray();
            double norm = Double.isInfinite(q)
                    ? Arrays.stream(entries).max().orElseThrow()
                    : Math.pow(
                            Arrays.stream(entries)
                                    .map(value -> Math.pow(value, q))
                                    .sum(),
                            1 / q);
            if (norm > 1 + 1e-4) {
                addTangent(bound, ratios, norm);
                cut = true;
            }
        }
        return cut;
    }

    private double[] residualOverRadius(int j) {
        double[] fit = Fixtures.mix(
                units,
                Arrays.stream(x[j]).mapToDouble(MPVariable::solutionValue).toArray());
        return IntStream.range(0, fit.length)
                .mapToDouble(i -> (units[j][i] - fit[i]) / radii[j])
                .toArray();
    }

    /** Σ uᵀ(a − Ax)/δ ≤ 1, for the norm's gradient u. */
    private void addTangent(int[] columns, double[][] ratios, double norm) {
        double q = problem.norm().q();
        MPConstraint tangent = solver.makeConstraint();
        double least = -1;
        for (int j : columns) {
            double[] u = Arrays.stream(ratios[j])
                    .map(value ->
                            Math.signum(value) * (Double.isInfinite(q) ? 0 : Math.pow(Math.abs(value) / norm, q - 1)))
                    .toArray();
            if (Double.isInfinite(q)) {
                int worst =
                        Order.largest(Arrays.stream(ratios[j]).map(Math::abs).toArray());
                u[worst] = Math.signum(ratios[j][worst]);
            }
            for (int i = 0; i < units.length; i++) {
                double[] atom = units[i];
                double product = IntStream.range(0, u.length)
                                .mapToDouble(k -> u[k] * atom[k])
                                .sum()
                        / radii[j];
                tangent.setCoefficient(x[j][i], product);
                least += i == j ? product : 0;
            }
        }
        tangent.setLb(least);
    }
}
