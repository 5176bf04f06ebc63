package org.sepnmf.core.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Status;
import org.sepnmf.api.StopReason;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.backend.Solver;
import org.sepnmf.core.certify.Checker;
import org.sepnmf.core.certify.Solution;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Pivoting;

/** Solves one model on all columns: chooses the backend, sets up the first restricted problem, and runs the search. */
public final class ModelSolver {
    /** A matrix with no more columns than this is its own pool. */
    private static final int SMALL = 500;
    /** The relative amount by which Hottopixx's weights may exceed the rank, where no smaller sum is found. */
    private static final double TRACE_TOLERANCE = 1e-5;

    private static final int MOST_ANCHORS = 64;
    /** The share of an entrywise radius that the first atoms must reach. */
    private static final double ROOM = 0.97;

    private final Formulation formulation;
    public final Solver solver;
    final ColumnSource source;
    final Survey survey;
    /** The number of pure columns, or 0 if that is not known. */
    final int expectedRank;

    final String moreNoise;
    final Run run;
    /** The candidates for atoms and targets, which are held in memory. */
    final HeldColumns pool;

    final RestrictedProblem set;

    /**
     * Prepares the solve.
     *
     * @param moreNoise what the user can do to have more of the data count as noise
     * @throws org.sepnmf.api.BackendException if no backend takes the model
     */
    public ModelSolver(
            Formulation formulation,
            ColumnSource source,
            Survey survey,
            OptionalInt rank,
            Backends backends,
            String moreNoise,
            Run run) {
        this.formulation = formulation;
        this.source = source;
        this.survey = survey;
        this.moreNoise = moreNoise;
        this.run = run;
        expectedRank = rank.orElse(0);
        int count = survey.count();
        if (formulation.trace() > count) {
            throw new InvalidInputException("Hottopixx cannot have rank " + rank.orElseThrow() + " with only " + count
                    + " columns that are not zero. Give a lower rank.");
        }
        // SPA's picks from the sample: as many as the rank, or without one as many as stand out from the noise.
        List<Column> sample = survey.sample();
        List<Column> anchors = new Pivoting(Column.units(sample), formulation.rows())
                .takeDistinct(sample, formulation.euclideanRadii(sample), rank.orElse(1), rank.orElse(MOST_ANCHORS));
        boolean allAtoms = !run.options().workingSet();
        boolean allTargets = allAtoms || formulation.norm().entrywise();
        // The size that the restricted problem usually reaches, so that a slow backend declines now and not later.
        ModelShape shape = new ModelShape(
                formulation.norm(),
                formulation.hasTrace(),
                formulation.rows(),
                allAtoms ? count : Math.min(count, Math.max(30, 4 * anchors.size())),
                allTargets ? count : Math.min(count, Math.max(20, 2 * anchors.size())));
        solver = backends.choose(shape, run.options());
        if (!solver.canStop() && run.options().timeLimit().isPresent()) {
            run.warn(
                    Code.BACKEND_CANNOT_STOP,
                    "The backend " + solver.id() + " cannot stop in the middle of a round, so the time limit applies"
                            + " between rounds.");
        }
        List<Column> held = allTargets || count <= SMALL
                ? survey.allColumns(
                        source,
                        formulation.norm().entrywise() ? "Use a per-column norm, such as 2" : "Turn the working set on")
                : anchors;
        pool = new HeldColumns(formulation.rows(), held, run.workers());
        set = new RestrictedProblem(pool, solver.isGeneral());
        (allAtoms ? held : anchors).forEach(set::addAtom);
        (allTargets ? held : anchors).forEach(set::addTarget);
    }

    /** Adds atoms until an entrywise model, whose targets are all columns, is feasible with room to spare. */
    private void makeFeasible() {
        List<Column> targets = set.targets();
        while (!run.shouldStop()) {
            List<Column> atoms = set.atoms();
            double[] ratios = new Checker(formulation, atoms, expectedRank).leastRatios(targets, run.workers());
            Map<Integer, Integer> places = Column.positions(targets);
            atoms.forEach(atom -> ratios[Objects.requireNonNull(places.get(atom.index()))] = 0);
            if (Dense.norm(ratios, formulation.norm().q()) <= ROOM * formulation.spread()) {
                return;
            }
            int[] worst = Order.descending(ratios);
            for (int k = 0; k < Math.min(targets.size(), 4 + atoms.size() / 2); k++) {
                set.addAtom(targets.get(worst[k]));
            }
        }
    }

    boolean poolIsAll() {
        return pool.size() == survey.count();
    }

    /** Takes these columns into the pool, and returns them. */
    List<Column> hold(int... indices) {
        int[] missing = Arrays.stream(indices)
                .filter(index -> !pool.holds(index))
                .distinct()
                .toArray();
        if (missing.length > 0) {
            pool.addAll(source.fetch(missing));
        }
        return pool.fetch(indices);
    }

    public Outcome solve() {
        if (formulation.norm().entrywise() && run.options().workingSet()) {
            makeFeasible();
        }
        return formulation.hasTrace() ? solveWithTrace() : closeGap(formulation, Solution.NONE);
    }

    private Outcome closeGap(Formulation model, Solution slack) {
        double wanted = run.options().gap();
        Search.Goal goal =
                new Search.Goal((upper, lower) -> Outcome.gap(upper, lower) <= wanted, (upper, lower) -> wanted);
        return new Search(model, this, slack).until(goal, true);
    }

    /**
     * First finds the least sum of weights, with the trace left out. A lower bound above r proves Hottopixx infeasible: h −
     * Σ(g − 1)₊ > r puts h above the sum of the r largest g. Otherwise those weights keep every later round feasible.
     */
    private Outcome solveWithTrace() {
        double rank = formulation.trace();
        Formulation leastSum = formulation.withCosts((index, radius) -> 1, 0);
        Outcome first = new Search(leastSum, this, Solution.NONE).until(deciding(rank), false);
        if (first.lowerBound() > rank * (1 + 1e-9)) {
            run.warn(
                    Code.INFEASIBLE,
                    String.format(
                            Locale.ROOT,
                            "Hottopixx is infeasible: at this noise level the weights must sum to at least %.6g, but the rank is"
                                    + " %.0f. %s A higher rank would help too.",
                            first.lowerBound(),
                            rank,
                            moreNoise));
            return new Outcome(formulation, Status.INFEASIBLE, StopReason.CONVERGED, Solution.NONE, first.bound());
        }
        boolean nearlyFeasible = first.solution().complete() && first.objective() <= rank * (1 + TRACE_TOLERANCE / 2);
        if (!nearlyFeasible || run.wasStopped()) {
            return new Outcome(
                    formulation,
                    first.status() == Status.FAILED ? Status.FAILED : Status.LIMIT,
                    first.status() == Status.OPTIMAL ? StopReason.STALLED : first.reason(),
                    first.solution().withoutCost(),
                    null);
        }
        // With no room under the trace the multipliers are unbounded, and too inexact to prove anything.
        double trace = first.objective() <= rank * (1 - TRACE_TOLERANCE)
                ? rank
                : Math.min(survey.count(), rank * (1 + TRACE_TOLERANCE));
        if (trace > rank) {
            run.warn(
                    Code.BARELY_FEASIBLE,
                    String.format(
                            Locale.ROOT,
                            "Hottopixx is barely feasible at this noise level, so its weights sum to the rank plus %.1e.",
                            trace - rank));
        }
        Formulation model = formulation.withCosts(formulation.costs(), trace);
        Solution found = first.solution();
        hold(found.weights().keySet().stream().mapToInt(index -> index).toArray())
                .forEach(set::pinAtom);
        Solution slack = Solution.of(index -> model.cost(pool.fetch(index).get(0)), found.weights(), found.witness());
        List<Column> cheapest = survey.sample().stream()
                .sorted(Comparator.comparingDouble(model::cost))
                .limit((long) trace + 2)
                .toList();
        pool.addAll(cheapest);
        cheapest.forEach(set::pinAtom);
        return closeGap(model, slack);
    }

    /** Reached when the least sum is proven above the rank, or known to lie below it with most of its slack found. */
    private static Search.Goal deciding(double rank) {
        return new Search.Goal(
                (upper, lower) -> lower > rank * (1 + 1e-9)
                        || rank - upper >= upper - lower
                        || upper - lower <= rank * TRACE_TOLERANCE / 2,
                (upper, lower) -> {
                    double distance = lower > 0 ? Math.abs(rank - lower) / rank : 1;
                    return Math.max(TRACE_TOLERANCE / 4, Math.min(0.03, distance / 3));
                });
    }
}
