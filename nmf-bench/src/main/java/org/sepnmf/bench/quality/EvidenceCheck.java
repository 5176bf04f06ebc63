package org.sepnmf.bench.quality;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.lab.generate.Dataset;
import org.sepnmf.lab.generate.SpectralLibrary;
import org.sepnmf.lab.score.Matching;

/** Whether the stated uncertainties, and the warning of a missing component, hold against the truth. */
public final class EvidenceCheck {
    private record Case(String group, Problem problem, Matrix truth) {}

    /** Each component's true error and stated uncertainty, and whether one was said to be missing. */
    private record Outcome(String group, List<double[]> components, boolean missing, boolean missingIfTooFew) {}

    private EvidenceCheck() {}

    public static void run(Bench bench) {
        SpectralLibrary library = Scenes.library(bench);
        List<Case> scenes = Scenes.recipes(bench).stream()
                .map(recipe -> {
                    Dataset scene = recipe.generate(library);
                    return new Case(
                            recipe.snr() + " dB", Problem.of(scene.matrix()).withRank(recipe.rank()), scene.w());
                })
                .toList();
        List<Case> suite = SuiteSet.all(bench.suite(), "angles").stream()
                .map(set -> new Case("", set.problem(), set.truth()))
                .toList();
        Table table = new Table(
                "Data",
                "W",
                "Error within twice the uncertainty",
                "Median uncertainty over median error",
                "Missing, at the true rank",
                "Missing, at one less");
        addRows(table, "Scenes", "Default", scenes, problem -> problem);
        addRows(table, "Scenes", "Refined", scenes, problem -> problem.withRefinement(true));
        addRows(table, "Scenes", "SNPA", scenes, problem -> problem.withMethod(Method.SNPA));
        addRows(table, "The suite", "Default", suite, problem -> problem);
        addRows(table, "The suite", "Refined", suite, problem -> problem.withRefinement(true));
        bench.report(
                "The evidence",
                "On the USGS scenes and the suite. The last two columns are the runs that say that a component seems to be missing.",
                table);
    }

    private static void addRows(Table table, String data, String w, List<Case> cases, UnaryOperator<Problem> settings) {
        List<Outcome> outcomes = cases.parallelStream()
                .map(one -> measure(one, settings.apply(one.problem)))
                .toList();
        addRow(table, data, w, outcomes);
        if (w.equals("Refined")) {
            outcomes.stream()
                    .filter(outcome -> !outcome.group.isEmpty())
                    .collect(Collectors.groupingBy(Outcome::group, TreeMap::new, Collectors.toList()))
                    .forEach((group, some) -> addRow(table, data + " at " + group, w, some));
        }
    }

    private static Outcome measure(Case one, Problem problem) {
        Factorization answer = Contender.ENGINE.factorize(problem, Contender.OPTIONS);
        Factorization fewer =
                Contender.ENGINE.factorize(problem.withRank(problem.rank().orElseThrow() - 1), Contender.OPTIONS);
        List<double[]> components = Matching.of(answer.w(), one.truth).pairs().stream()
                .map(pair -> new double[] {
                    pair.angle(),
                    answer.components().get(pair.found()).uncertainty().orElseThrow()
                })
                .toList();
        return new Outcome(one.group, components, saysMissing(answer), saysMissing(fewer));
    }

    private static boolean saysMissing(Factorization answer) {
        return answer.diagnostics().stream().anyMatch(warning -> warning.code() == Diagnostic.Code.MISSING_COMPONENT);
    }

    private static void addRow(Table table, String data, String w, List<Outcome> outcomes) {
        List<double[]> all = outcomes.stream()
                .flatMap(outcome -> outcome.components.stream())
                .toList();
        table.row(
                data,
                w,
                share(all, pair -> pair[0] <= 2 * pair[1]),
                Text.number(median(all, 1) / median(all, 0), 2),
                share(outcomes, Outcome::missing),
                share(outcomes, Outcome::missingIfTooFew));
    }

    static <T> String share(List<T> items, Predicate<T> test) {
        return Math.round(100.0 * items.stream().filter(test).count() / items.size()) + "%";
    }

    static double median(List<double[]> pairs, int side) {
        return pairs.stream().mapToDouble(pair -> pair[side]).sorted().toArray()[pairs.size() / 2];
    }
}
