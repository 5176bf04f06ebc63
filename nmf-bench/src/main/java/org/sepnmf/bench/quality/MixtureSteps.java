package org.sepnmf.bench.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.api.PureSide;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;

/** What each step of refinement adds on the real mixtures, and how much its constants matter. */
public final class MixtureSteps {
    private static final List<String> CONSTANTS = List.of(
            "overshoot",
            "variant-overshoot",
            "widening-steps",
            "tightening-sweeps",
            "first-slack",
            "last-slack",
            "face-band",
            "crowding",
            "side-margin",
            "signed-share",
            "noisy-row",
            "bright-column",
            "least-scale");

    /** A factor for the overshoot under which every cone holds its columns. */
    private static final double NEVER_WIDEN = 1e9;

    private record Outcome(MixtureSet set, double error, double fractionsError) {}

    private MixtureSteps() {}

    public static void steps(Bench bench) {
        UnaryOperator<Problem> columns = problem -> problem.withRefinement(true).withPureSide(PureSide.COLUMNS);
        UnaryOperator<Problem> either = problem -> problem.withRefinement(true);
        Table table = new Table("Step", "Scenes", "Tables", "All");
        addStep(table, "The selected columns", measure(bench, problem -> problem, false));
        addStep(table, "Refined", Sensitivity.with("overshoot", NEVER_WIDEN, () -> measure(bench, columns, false)));
        addStep(
                table,
                "H weighted by the rows' noise",
                Sensitivity.with("overshoot", NEVER_WIDEN, () -> measure(bench, columns, true)));
        addStep(
                table,
                "Widened by least squares",
                Sensitivity.with("tightening-sweeps", 0, () -> measure(bench, columns, true)));
        addStep(table, "Least volume, where faces have crowds", measure(bench, columns, true));
        addStep(table, "Pure rows, where they are purer", measure(bench, either, true));
        bench.report(
                "What each step adds",
                "Geometric means of the error in degrees. Each row keeps the steps above it.",
                table);
    }

    public static void constants(Bench bench) {
        UnaryOperator<Problem> refined = problem -> problem.withRefinement(true);
        List<Outcome> plain = measure(bench, refined, true);
        Table table = new Table("Constant", "Halved", "Halved, fractions", "Doubled", "Doubled, fractions");
        for (String name : CONSTANTS.subList(0, bench.size(CONSTANTS.size(), 1))) {
            List<Object> cells = new ArrayList<>(List.of(name));
            for (double factor : new double[] {0.5, 2}) {
                List<Outcome> changed = Sensitivity.with(name, factor, () -> measure(bench, refined, true));
                cells.add(change(error(changed, set -> true) / error(plain, set -> true)));
                cells.add(change(fractionsError(changed) / fractionsError(plain)));
            }
            bench.log(cells.toString());
            table.row(cells.toArray());
        }
        bench.report(
                "The constants of refinement",
                "The change in the mixtures' mean error, and in the fractions' RMSE.",
                table);
    }

    private static List<Outcome> measure(Bench bench, UnaryOperator<Problem> settings, boolean weighted) {
        return MixtureSet.all(bench.mixtures()).parallelStream()
                .map(set -> {
                    Problem problem = settings.apply(set.problem()).withEvidence(false);
                    Factorization answer =
                            Contender.ENGINE.factorize(problem, Contender.OPTIONS.withSeed(bench.seed()));
                    Matrix h = weighted
                            ? answer.h()
                            : Contender.ENGINE
                                    .unmix(Basis.of(answer.w()), problem.matrix())
                                    .h();
                    return new Outcome(
                            set,
                            set.error(answer.w(), h),
                            set.hasFractions() ? set.fractionsError(answer) : Double.NaN);
                })
                .toList();
    }

    private static void addStep(Table table, String step, List<Outcome> outcomes) {
        table.row(
                step,
                Contender.degrees(error(outcomes, MixtureSet::isScene)),
                Contender.degrees(error(outcomes, set -> !set.isScene())),
                Contender.degrees(error(outcomes, set -> true)));
    }

    private static double error(List<Outcome> outcomes, Predicate<MixtureSet> counts) {
        return SuiteSet.geometricMean(
                outcomes.stream().filter(one -> counts.test(one.set)).mapToDouble(Outcome::error));
    }

    private static double fractionsError(List<Outcome> outcomes) {
        return SuiteSet.geometricMean(
                outcomes.stream().mapToDouble(Outcome::fractionsError).filter(Double::isFinite));
    }

    private static String change(double ratio) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
    }
}
