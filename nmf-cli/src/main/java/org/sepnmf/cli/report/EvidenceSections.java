package org.sepnmf.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sepnmf.api.Progress;
import org.sepnmf.api.RankProfile;
import org.sepnmf.cli.report.Chart.Style;
import org.sepnmf.cli.result.InputColumns;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.result.RunWording;
import org.sepnmf.cli.result.Terms;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;

/** The part of a report that shows why to believe the answer: the rank, the weights and the bounds. */
final class EvidenceSections {

    private final RunRecord run;
    private final Terms terms;

    EvidenceSections(RunRecord run, Terms terms) {
        this.run = run;
        this.terms = terms;
    }

    void addTo(Page page) {
        run.answer().rankProfile().ifPresent(profile -> addRank(page, profile));
        if (run.hasColumns()) {
            run.answer().certificate().ifPresent(proof -> addProof(page));
        }
    }

    private void addRank(Page page, RankProfile profile) {
        List<RankProfile.Fit> fits = profile.fits();
        double[] ranks = values(fits, RankProfile.Fit::rank);
        Chart chart = new Chart("", "rank", "error (%)")
                .logY()
                .series(
                        "with the data's own " + terms.column() + "s",
                        Style.MARKED,
                        ranks,
                        values(fits, fit -> 100 * fit.relativeError()))
                .series("least possible (SVD)", Style.DASHED, ranks, values(fits, fit -> 100 * fit.svdError()));
        page.section(
                        "How many " + terms.component() + "s there are",
                        "The error falls fast until all are found, and slowly after that. The rank was "
                                + RunWording.originOfRank(run) + ". " + profile.explanation()
                                + (run.problem().rank().isEmpty() ? " To choose another, give --rank." : ""))
                .figures(List.of(chart));
    }

    private void addProof(Page page) {
        List<Progress> rounds = run.answer().rounds();
        List<Chart> charts = new ArrayList<>(List.of(needs()));
        if (rounds.stream().anyMatch(round -> round.gap() > 0 && Double.isFinite(round.gap()))) {
            double[] numbers = values(rounds, Progress::round);
            charts.add(new Chart("The gap, by round", "round", "gap (%)")
                    .logY()
                    .series("gap", Style.MARKED, numbers, values(rounds, round -> 100 * round.gap()))
                    .series(
                            "aim",
                            Style.DASHED,
                            numbers,
                            values(
                                    rounds,
                                    round -> 100 * run.request().options().gap())));
        }
        String reduced = run.isScaled()
                ? " It is solved on the data with its noise made even."
                : run.problem().reduction().isPresent() ? " Here it is for the reduced matrix." : "";
        String column = terms.column();
        page.section(
                        "What is proven",
                        "A convex program scores each " + column
                                + " from 0 to 1 for how much the others need it, and keeps the total as low as it can."
                                + " A score is no amount: a rare " + terms.component()
                                + " is needed as much as a common one. Similar " + column
                                + "s share theirs. The gap is the most that"
                                + " any other scores could save. That is a proof about the program, not that the "
                                + terms.component() + "s are the true ones." + reduced)
                .figures(charts);
        Table table =
                new Table("round", "lower bound", "upper bound", "gap", "candidates", "columns fitted", "seconds");
        rounds.forEach(round -> table.row(
                round.round(),
                Text.number(round.lowerBound(), 6),
                Text.number(round.objective(), 6),
                Text.percent(round.gap()),
                round.atoms(),
                round.columns(),
                Text.number(Text.seconds(round.elapsed()), 2)));
        page.folded("The bounds, by round", table);
    }

    /** One bar for each component, never for single columns beside them: those are parts of the same sums. */
    private Chart needs() {
        List<Double> weights = run.answer().weights();
        return new Chart("How much each " + terms.component() + " is needed", "chosen " + terms.column(), "score")
                .xNames(run.answer().columns().stream()
                        .map(column -> InputColumns.name(run.data().dataset(), column))
                        .toList())
                .series(
                        "score",
                        Style.BARS,
                        IntStream.range(0, weights.size()).asDoubleStream().toArray(),
                        values(weights, weight -> weight));
    }

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
