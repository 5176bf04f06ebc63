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
        List<BackendOutcome> timed = comparison.entries().stream()
                .filter(entry -> Double.isFinite(entry.seconds()))
                .toList();
        if (!timed.isEmpty()) {
            Table columns = new Table("backend", "columns");
            timed.forEach(entry -> columns.row(entry.backend(), String.join(", ", entry.texts("columns"))));
            page.section("Columns", "What each backend's weights select, as indices of the input from 0.")
                    .table(columns)
                    .section("Time", "To formulate, solve and certify: one run each, in turn, in a fresh JVM.")
                    .figures(List.of(times(timed)));
        }
        return page.section("Command", "").code(command).html();
    }

    private static Table table(Comparison comparison) {
        Table table = new Table("backend", "status", "objective", "lower bound", "gap", "seconds", "columns");
        for (BackendOutcome entry : comparison.entries()) {
            table.row(
                    entry.backend(),
                    entry.status(),
                    Text.number(entry.number("objective"), 7),
                    Text.number(entry.number("lowerBound"), 7),
                    Text.number(entry.number("gap"), 2),
                    Text.number(entry.seconds(), 3),
                    agreement(entry, comparison.yardstick().orElse(entry)));
        }
        return table;
    }

    private static String agreement(BackendOutcome entry, BackendOutcome yardstick) {
        List<String> columns = entry.selection();
        List<String> others = yardstick.selection();
        if (columns.isEmpty()) {
            return "-";
        }
        if (entry.backend().equals(yardstick.backend())) {
            return columns.size() + " selected";
        }
        if (columns.equals(others)) {
            return entry.texts("columns").equals(yardstick.texts("columns")) ? "the same" : "the same, or exact copies";
        }
        return columns.size() + " selected, "
                + columns.stream().filter(others::contains).count() + " shared with " + yardstick.backend();
    }

    private static List<String> reasons(Comparison comparison) {
        return comparison.entries().stream()
                .flatMap(entry -> entry.reason().map(reason -> entry.backend() + ": " + reason).stream())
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
                        .map(entry -> " agree on the optimum and on the columns: "
                                + String.join(", ", entry.texts("columns")) + ".")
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
                        settled.size() + " of " + comparison.entries().size(),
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
