package ilog.cplex;

import ilog.concert.IloColumnArray;
import ilog.concert.IloException;
import ilog.concert.IloLPMatrix;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.sepnmf.api.spi.ConicBackend;
import org.sepnmf.api.spi.ConicProgram;
import org.sepnmf.api.spi.ConicSolution;
import org.sepnmf.api.spi.SolveControl;
import org.sepnmf.api.spi.Termination;
import org.sepnmf.backend.joptimizer.JOptimizerBackend;
import org.sepnmf.backend.ortools.OrToolsBackend;

/**
 * A stand-in for the part of IBM's API that the backend calls. It rebuilds the model from those calls and solves it.
 * Like the real one, it prints unless told not to, and holds a resource until {@link #end()}.
 */
public final class IloCplex {
    public static final AtomicInteger OPEN = new AtomicInteger();
    public static final Map<IntParam, Integer> LAST_SETTINGS = new ConcurrentHashMap<>();
    /** The Community Edition has 1,000. */
    public static final AtomicInteger MOST_VARIABLES = new AtomicInteger(Integer.MAX_VALUE);

    public record IntParam(String name) {}

    public static final class Param {
        public static final IntParam Threads = new IntParam("Threads");
        public static final IntParam RootAlgorithm = new IntParam("RootAlgorithm");

        private Param() {}
    }

    public static final class Algorithm {
        public static final int Auto = 0;
        public static final int Primal = 1;
        public static final int Dual = 2;
        public static final int Barrier = 4;

        private Algorithm() {}
    }

    public enum Status {
        Optimal,
        Feasible,
        Infeasible,
        Unknown
    }

    public static final class Aborter {
        private volatile boolean aborted;

        public void abort() {
            aborted = true;
        }
    }

    private record Variable(int index) implements IloNumVar {}

    private record Columns(int count) implements IloColumnArray {}

    private record Linear(double[] factors) implements IloNumExpr {}

    private record Squares(Map<Integer, Double> factors) implements IloNumExpr {}

    private final Model model = new Model();
    private Aborter aborter = new Aborter();
    private OutputStream log = System.out;
    private OutputStream warnings = System.err;
    private ConicSolution solution;

    /** As IBM's does, it prints why it has no library once, and then fails in a method. */
    private static final boolean LINKED = link();

    private static boolean link() {
        if (Boolean.getBoolean("stand-in.unlinked")) {
            System.out.println("java.lang.UnsatisfiedLinkError: no cplex2211 in java.library.path\nadvice");
            return false;
        }
        return true;
    }

    public IloCplex() {
        if (!LINKED) {
            throw new UnsatisfiedLinkError("ilog.cplex.Cplex.CPXopenCPLEX([I)J");
        }
        OPEN.incrementAndGet();
    }

    public void end() {
        OPEN.decrementAndGet();
    }

    public String getVersion() {
        return "stand-in";
    }

    public void setOut(OutputStream stream) {
        log = stream;
    }

    public void setWarning(OutputStream stream) {
        warnings = stream;
    }

    public void setParam(IntParam parameter, int value) {
        LAST_SETTINGS.put(parameter, value);
    }

    public Aborter use(Aborter given) {
        aborter = given;
        return given;
    }

    public IloLPMatrix addLPMatrix() {
        return model;
    }

    public IloColumnArray columnArray(IloLPMatrix matrix, int count) {
        return new Columns(count);
    }

    public IloNumVar[] numVarArray(IloColumnArray columns, double[] lower, double[] upper) throws IloException {
        model.lower = Model.bounds(lower);
        model.upper = Model.bounds(upper);
        return IntStream.range(0, ((Columns) columns).count())
                .mapToObj(Variable::new)
                .toArray(IloNumVar[]::new);
    }

    public IloNumExpr scalProd(double[] factors, IloNumVar[] variables) {
        double[] byIndex = new double[model.lower.length];
        for (int k = 0; k < factors.length; k++) {
            byIndex[((Variable) variables[k]).index()] += factors[k];
        }
        return new Linear(byIndex);
    }

    public IloNumExpr prod(double factor, IloNumVar one, IloNumVar other) throws IloException {
        if (!one.equals(other)) {
            throw new IloException("The stand-in knows squares only.");
        }
        return new Squares(Map.of(((Variable) one).index(), factor));
    }

    /** A wider overload, which the backend must pass over as a compiler would. */
    public IloNumExpr prod(double factor, IloNumExpr one, IloNumExpr other) {
        return new Squares(Map.of());
    }

    public IloNumExpr sum(IloNumExpr[] terms) {
        Map<Integer, Double> total = new TreeMap<>();
        for (IloNumExpr term : terms) {
            ((Squares) term).factors().forEach((variable, factor) -> total.merge(variable, factor, Double::sum));
        }
        return new Squares(total);
    }

    public void addMinimize(IloNumExpr objective) {
        model.objective = ((Linear) objective).factors();
    }

    public void addLe(IloNumExpr expression, double bound) throws IloException {
        if (bound != 0) {
            throw new IloException("A cone has the right-hand side 0.");
        }
        model.addCone(((Squares) expression).factors());
    }

    public boolean solve() throws IloException, IOException {
        log.write('#');
        warnings.write('!');
        ConicProgram program = model.program();
        if (program.objective().length > MOST_VARIABLES.get()) {
            throw new IloException("CPLEX Error  1016: Community Edition. Problem size limits exceeded.\n");
        }
        ConicBackend solver = program.cones().isEmpty() ? new OrToolsBackend() : new JOptimizerBackend();
        solution = solver.solve(program, new Control(1e-6, 1, Map.of(), Optional.empty(), aborter));
        return solution.values().isPresent();
    }

    public Status getStatus() {
        if (solution.values().isPresent()) {
            return solution.termination() == Termination.CONVERGED ? Status.Optimal : Status.Feasible;
        }
        return solution.termination() == Termination.INFEASIBLE ? Status.Infeasible : Status.Unknown;
    }

    public double[] getValues(IloLPMatrix matrix) throws IloException {
        return solution.values().orElseThrow(IloCplex::noSolution);
    }

    public double[] getDuals(IloLPMatrix matrix) throws IloException {
        return solution.rowDuals().orElseThrow(IloCplex::noSolution);
    }

    private static IloException noSolution() {
        return new IloException("CPLEX Error  1217: No solution exists.");
    }

    private record Control(
            double gap, int threads, Map<String, String> options, Optional<Duration> timeLeft, Aborter aborter)
            implements SolveControl {
        @Override
        public boolean shouldStop() {
            return aborter.aborted;
        }
    }
}
