package org.sepnmf.core.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.Status;
import org.sepnmf.api.StopReason;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredSolution;
import org.sepnmf.api.spi.Termination;
import org.sepnmf.core.certify.CheckedPoint;
import org.sepnmf.core.certify.Checker;
import org.sepnmf.core.certify.LowerBound;
import org.sepnmf.core.certify.PricingAndSeparation;
import org.sepnmf.core.certify.Solution;
import org.sepnmf.core.certify.Violations;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.linalg.Checkpoint;

/**
 * The loop of column and constraint generation, for one model.
 *
 * <p>Most rounds price and separate only a pool of candidates from earlier sweeps. All columns are swept only when
 * the gap on the pool has fallen far enough, and only such a sweep moves the bounds that are reported.
 */
final class Search {
    /** Steps of the box fit for a column outside the pool. */
    private static final int SWEEP_STEPS = 64;
    /** More binding columns than this mean a noise level below the real noise, and an n × n problem. */
    private static final int MOST_ATOMS = 1200;

    /** Tests on the upper and the lower bound: whether they are good enough, and which gap to aim at next. */
    record Goal(BiPredicate<Double, Double> reached, DoubleBinaryOperator gap) {}

    private final Formulation formulation;
    private final ModelSolver context;
    private final Run run;

    /** With a trace: feasible weights of a smaller sum, to mix with. */
    private final Solution slack;

    private Solution best = Solution.NONE;
    private @Nullable LowerBound bound;
    private boolean poolSeeded;
    private int sweeps;
    private StopReason reason = StopReason.STALLED;

    Search(Formulation formulation, ModelSolver context, Solution slack) {
        this.formulation = formulation;
        this.context = context;
        this.slack = slack;
        run = context.run;
    }

    /** Searches until the goal is reached, or a limit. Rounds are reported as progress if asked. */
    Outcome until(Goal goal, boolean report) {
        try {
            return rounds(goal, report);
        } catch (Checkpoint.Abandoned overdue) {
            return outcome();
        }
    }

    private Outcome rounds(Goal goal, boolean report) {
        DoubleSupplier wanted = () -> goal.gap.applyAsDouble(best.cost(), lower());
        Schedule schedule = new Schedule(!run.options().workingSet(), wanted.getAsDouble());
        Optional<CheckedPoint> answer = Optional.empty();
        while (!schedule.isExhausted()) {
            answer = solve(answer, schedule.solveGap());
            if (answer.isEmpty()) {
                return outcome();
            }
            CheckedPoint point = answer.get();
            Violations violations = priceAndSeparate(point, schedule, wanted.getAsDouble());
            if (report) {
                double gap = Outcome.gap(best.cost(), lower());
                run.report(best.cost(), lower(), gap, point.atoms.size(), point.targets.size());
            }
            if (goal.reached.test(best.cost(), lower()) && best.complete()) {
                return new Outcome(formulation, Status.OPTIMAL, StopReason.CONVERGED, best, bound);
            }
            if (run.shouldStop()) {
                if (bound == null) {
                    // Only a sweep of all columns gives bounds, and under a stop the first one is made at once.
                    priceAndSeparate(point, schedule, wanted.getAsDouble());
                }
                return outcome();
            }
            double gap = gapOf(point, violations);
            if (context.set.grow(point, violations, gap)) {
                schedule.grew(gap, wanted.getAsDouble());
            } else {
                schedule.addedNothing(wanted.getAsDouble(), !context.poolIsAll());
            }
        }
        run.warn(
                Code.STALLED,
                "The backend " + context.solver.id() + " could not close the gap any further. Allow a gap above "
                        + run.options().gap() + ", or choose another backend.");
        return outcome();
    }

    /** Prices and separates the pool, and the other columns if that is due. Only then can it improve the bounds. */
    private Violations priceAndSeparate(CheckedPoint point, Schedule schedule, double wanted) {
        Violations violations = new PricingAndSeparation(point, List.of(), Checker.MOST_STEPS, run).over(context.pool);
        if (!context.poolIsAll()) {
            double poolGap = gapOf(point, violations);
            if (!poolSeeded && !run.shouldStop() && !context.survey.complete()) {
                seedPool(point, violations);
                return violations;
            }
            if (run.shouldStop() ? sweeps > 0 : !schedule.sweepIsDue(poolGap, wanted)) {
                return violations;
            }
            sweep(point, violations);
            schedule.swept(poolGap, gapOf(point, violations), wanted);
        }
        LowerBound found = LowerBound.of(point, violations);
        bound = found.value() >= lower() ? found : bound;
        Solution solution = solution(point, violations);
        boolean listable = solution.complete() && !best.complete() && Outcome.gap(solution.cost(), lower()) <= wanted;
        best = solution.cost() < best.cost() || listable ? solution : best;
        return violations;
    }

    /** Has the backend solve the restricted problem from the last point; empty, after a warning, if it gives no point. */
    private Optional<CheckedPoint> solve(Optional<CheckedPoint> last, double gap) {
        RestrictedProblem set = context.set;
        StructuredModel model = formulation.restrictedTo(set.atoms(), set.targets());
        String id = context.solver.id();
        Optional<String> tooLarge =
                model.atoms().length > MOST_ATOMS && !formulation.norm().entrywise() && !context.poolIsAll()
                        ? Optional.of("The search stopped with " + model.atoms().length
                                + " columns in play: the model takes too little of the data for noise. "
                                + context.moreNoise)
                        : context.solver
                                .checkSupport(model.shape(), run.options().backendOptions())
                                .map(refusal -> "The working set outgrew the backend " + id + ". " + refusal);
        if (tooLarge.isPresent()) {
            reason = StopReason.SIZE_LIMIT;
            run.warn(Code.SIZE_LIMIT, tooLarge.get());
            return Optional.empty();
        }
        StructuredSolution solution = context.solver.solve(model, last.map(set::warmStart), run.control(gap));
        if (solution.point().isEmpty() || solution.termination() == Termination.FAILED) {
            if (solution.termination() == Termination.INFEASIBLE) {
                run.warn(
                        Code.BACKEND_FAILED,
                        "The backend " + id + " called a feasible model infeasible. Choose another backend.");
            } else if (!run.shouldStop()) {
                run.warn(Code.BACKEND_FAILED, "The backend " + id + " gave no answer. " + solution.message());
            }
            return Optional.empty();
        }
        return solution.point()
                .map(point -> new CheckedPoint(formulation, set.atoms(), set.targets(), point, context.expectedRank));
    }

    /** Fills the pool from the sample, since the first point is too poor to be worth a sweep. */
    private void seedPool(CheckedPoint point, Violations violations) {
        poolSeeded = true;
        HeldColumns sample = new HeldColumns(formulation.rows(), context.survey.sample(), run.workers());
        violations.add(new PricingAndSeparation(point, context.pool.columns(), 0, run).over(sample));
        context.pool.addAll(sample.fetch(named(violations).filter(sample::holds).toArray()));
    }

    /** Prices and separates the columns outside the pool, and takes the most promising into it. */
    private void sweep(CheckedPoint point, Violations violations) {
        // The first sweep starts far from the optimum, where a careful fit of each column would be wasted.
        int steps = sweeps++ == 0 ? 0 : SWEEP_STEPS;
        violations.add(new PricingAndSeparation(point, context.pool.columns(), steps, run).over(context.source));
        context.hold(named(violations).toArray());
    }

    private static IntStream named(Violations violations) {
        return Stream.concat(violations.mostViolated().stream(), violations.bestPriced().stream())
                .mapToInt(Shortlist.Entry::index);
    }

    private Solution solution(CheckedPoint point, Violations violations) {
        Solution repaired = Solution.repaired(point, violations);
        return formulation.hasTrace() ? repaired.mixedToTrace(formulation, slack) : repaired;
    }

    private double gapOf(CheckedPoint point, Violations violations) {
        return Outcome.gap(
                solution(point, violations).cost(),
                LowerBound.of(point, violations).value());
    }

    private double lower() {
        return bound != null ? bound.value() : formulation.hasTrace() ? Double.NEGATIVE_INFINITY : 0;
    }

    private Outcome outcome() {
        boolean answered = Double.isFinite(best.cost()) || run.wasStopped();
        if (Double.isFinite(best.cost()) && !best.complete()) {
            run.warn(
                    Code.CERTIFICATE_INCOMPLETE,
                    "The solution so far has too many small weights to list, so the certificate holds the largest.");
        }
        return new Outcome(formulation, answered ? Status.LIMIT : Status.FAILED, reason, best, bound);
    }
}
