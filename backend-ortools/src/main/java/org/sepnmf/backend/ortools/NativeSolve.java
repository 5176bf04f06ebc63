package org.sepnmf.backend.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.api.spi.ConicProgram;
import org.sepnmf.api.spi.ConicSolution;
import org.sepnmf.api.spi.SolveControl;
import org.sepnmf.api.spi.Supervisor;
import org.sepnmf.api.spi.Termination;

/** One solve in native memory, which is freed before it returns. */
final class NativeSolve {
    private static final long FIRST_SLICE_MILLIS = 250;
    private static final long LONGEST_SLICE_MILLIS = 1_000_000;

    private final MPSolver solver;
    private volatile boolean stopping;

    private NativeSolve(MPSolver solver) {
        this.solver = solver;
    }

    static ConicSolution run(ConicProgram program, SolveControl control) {
        LinearSolver algorithm = LinearSolver.of(control.options());
        MPSolver solver = MPSolver.createSolver(algorithm.name());
        try {
            solver.suppressOutput();
            String error = solver.loadModelFromProto(modelOf(program));
            if (!error.isEmpty()) {
                return ConicSolution.withoutPoint(Termination.FAILED, "OR-Tools rejected the model: " + error);
            }
            solver.setSolverSpecificParametersAsString(algorithm.parameters(control.gap()));
            NativeSolve solve = new NativeSolve(solver);
            return Supervisor.run(
                    control,
                    () -> solve.solution(algorithm == LinearSolver.CLP ? solve.inSlices() : solver.solve()),
                    thread -> solve.stop());
        } finally {
            solver.delete();
        }
    }

    private void stop() {
        stopping = true;
        solver.interruptSolve();
    }

    /**
     * CLP cannot be interrupted, but it has a time limit, and without presolve it goes on from its last basis. At the
     * limit it says FEASIBLE, whether or not its point is.
     */
    private MPSolver.ResultStatus inSlices() {
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            parameters.setIntegerParam(IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
            parameters.setIntegerParam(IntegerParam.LP_ALGORITHM, LpAlgorithmValues.DUAL.swigValue());
            long slice = FIRST_SLICE_MILLIS;
            MPSolver.ResultStatus status;
            do {
                solver.setTimeLimit(slice);
                status = solver.solve(parameters);
                // On a large model a slice may end before the first pivot.
                slice *= solver.iterations() == 0 ? 2 : 1;
            } while (status == MPSolver.ResultStatus.FEASIBLE && !stopping && slice < LONGEST_SLICE_MILLIS);
            return status;
        } finally {
            parameters.delete();
        }
    }

    private ConicSolution solution(MPSolver.ResultStatus status) {
        if (status == MPSolver.ResultStatus.OPTIMAL) {
            MPSolutionResponse response = solver.createSolutionResponseProto();
            return ConicSolution.converged(
                    toArray(response.getVariableValueList()), toArray(response.getDualValueList()));
        }
        if (stopping) {
            return ConicSolution.withoutPoint(Termination.STOPPED, "");
        }
        return ConicSolution.withoutPoint(
                status == MPSolver.ResultStatus.INFEASIBLE ? Termination.INFEASIBLE : Termination.FAILED,
                "OR-Tools ended with the status " + status + ".");
    }

    private static MPModelProto modelOf(ConicProgram program) {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (int v = 0; v < program.objective().length; v++) {
            model.addVariable(MPVariableProto.newBuilder()
                    .setObjectiveCoefficient(program.objective()[v])
                    .setLowerBound(program.lower()[v])
                    .setUpperBound(program.upper()[v]));
        }
        SparseMatrix byRow = program.matrix().transposed();
        for (int row = 0; row < byRow.columns(); row++) {
            MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder()
                    .setLowerBound(program.rowLower()[row])
                    .setUpperBound(program.rowUpper()[row]);
            for (int e = byRow.start(row); e < byRow.start(row + 1); e++) {
                constraint.addVarIndex(byRow.row(e)).addCoefficient(byRow.value(e));
            }
            model.addConstraint(constraint);
        }
        return model.build();
    }

    private static double[] toArray(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
