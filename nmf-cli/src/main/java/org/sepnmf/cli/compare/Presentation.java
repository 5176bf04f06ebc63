package org.sepnmf.cli.compare;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.cli.report.Chart;
import org.sepnmf.cli.report.Page;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;

/** A comparison for people to read, on the terminal or as a page. */
final class Presentation {
    private Presentation() {}

    static void print(PrintWriter out, Comparison comparison) {
        table(comparison).print(out);
        out.println();
        reasons(comparison).forEach(reason -> out.println(Text.printable(reason)));
        out.println(verdict(comparison));
    }

    static String page(Comparison comparison, String command) {
        Page page = new Page("Backends compared")
                .facts(facts(comparison))
                .warnings(comparison.warnings())
                .section("Answers", verdict(comparison))
                .table(table(comparison));
        reasons(comparison).forEach(page::paragraph);
        List<BackendOutcome> timed = comparison.outcomes().stream()
                .filter(outcome -> Double.isFinite(outcome.seconds()))
                .toList();
        if (!timed.isEmpty()) {
            Table columns = new Table("backend", "columns");
            timed.forEach(outcome -> columns.row(outcome.backend(), String.join(", ", outcome.texts("columns"))));
            page.section("Columns", "What each backend's weights select, as indices of the input from 0.")
                    .table(columns)
                    .section("Time", "To formulate, solve and certify: one run each, in turn, in a fresh JVM.")
                    .figures(List.of(times(timed)));
        }
        return page.section("Command", "").code(command).html();
    }

    private static Table table(Comparison comparison) {
        Table table = new Table("backend", "status", "objective", "lower bound", "gap", "seconds", "columns");
        for (BackendOutcome outcome : comparison.outcomes()) {
            table.row(
                    outcome.backend(),
                    outcome.status(),
                    Text.number(outcome.number("objective"), 7),
                    Text.number(outcome.number("lowerBound"), 7),
                    Text.number(outcome.number("gap"), 2),
                    Text.number(outcome.seconds(), 3),
                    agreement(outcome, comparison.yardstick().orElse(outcome)));
        }
        return table;
    }

    private static String agreement(BackendOutcome outcome, BackendOutcome yardstick) {
        List<String> columns = outcome.selection();
        List<String> others = yardstick.selection();
        if (columns.isEmpty()) {
            return "-";
        }
        if (outcome.backend().equals(yardstick.backend())) {
            return columns.size() + " selected";
        }
        if (columns.equals(others)) {
            return outcome.texts("columns").equals(yardstick.texts("columns"))
                    ? "the same"
                    : "the same, or exact copies";
        }
        return columns.size() + " selected, "
                + columns.stream().filter(others::contains).count() + " shared with " + yardstick.backend();
    }

    private static List<String> reasons(Comparison comparison) {
        return comparison.outcomes().stream()
                .flatMap(outcome -> outcome.reason().map(reason -> outcome.backend() + ": " + reason).stream())
                .toList();
    }

    private static String verdict(Comparison comparison) {
        List<String> settled =
                comparison.settled().stream().map(BackendOutcome::backend).toList();
        if (!comparison.boundsAgree()) {
            return "The backends disagree: their bounds contradict each other. That is a fault in nmf; please report it.";
        }
        if (!comparison.columnsAgree()) {
            return "The backends disagree on the columns, though they agree on the optimum within their gaps. Some"
                    + " columns are nearly tied; a smaller --gap may decide between them.";
        }
        if (settled.size() < 2) {
            return (settled.isEmpty() ? "No backend" : "Only " + settled.get(0))
                    + " finished, so there is nothing to compare.";
        }
        String names =
                String.join(", ", settled.subList(0, settled.size() - 1)) + " and " + settled.get(settled.size() - 1);
        return names
                + comparison
                        .yardstick()
                        .map(outcome -> " agree on the optimum and on the columns: "
                                + String.join(", ", outcome.texts("columns")) + ".")
                        .orElse(" agree that the model is infeasible.");
    }

    private static List<Page.Fact> facts(Comparison comparison) {
        List<BackendOutcome> settled = comparison.settled();
        String agreement = settled.size() < 2 ? "-" : "yes";
        BackendOutcome fastest = settled.stream()
                .min(Comparator.comparingDouble(BackendOutcome::seconds))
                .orElse(null);
        return List.of(
                new Page.Fact("Agreement", comparison.agree() ? agreement : "no", "on the optimum and the columns"),
                new Page.Fact(
                        "Finished",
                        settled.size() + " of " + comparison.outcomes().size(),
                        "with a proof"),
                new Page.Fact(
                        "Fastest",
                        fastest == null ? "-" : fastest.backend(),
                        fastest == null ? "" : Text.number(fastest.seconds(), 3) + " s"));
    }

    private static Chart times(List<BackendOutcome> timed) {
        return new Chart("Time to solve", "backend", "seconds")
                .xNames(timed.stream().map(BackendOutcome::backend).toList())
                .series(
                        "seconds",
                        Chart.Style.BARS,
                        IntStream.range(0, timed.size()).asDoubleStream().toArray(),
                        timed.stream().mapToDouble(BackendOutcome::seconds).toArray());
    }
}
