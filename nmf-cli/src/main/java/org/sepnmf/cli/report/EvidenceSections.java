package org.sepnmf.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Progress;
import org.sepnmf.api.RankProfile;
import org.sepnmf.cli.report.Chart.Style;
import org.sepnmf.cli.result.Columns;
import org.sepnmf.cli.result.Findings;
import org.sepnmf.cli.result.Run;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;

/** The part of a report that shows why to believe the answer: the rank, the weights and the bounds. */
final class EvidenceSections {
    private static final int MOST_WEIGHTS = 40;

    private final Run run;
    private final Terms terms;

    EvidenceSections(Run run, Terms terms) {
        this.run = run;
        this.terms = terms;
    }

    void addTo(Page page) {
        run.answer().rankProfile().ifPresent(profile -> addRank(page, profile));
        if (run.hasColumns()) {
            run.answer().certificate().ifPresent(proof -> addProof(page, proof));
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
                                + Findings.originOfRank(run) + ". " + profile.explanation()
                                + " To choose another, give --rank.")
                .figures(List.of(chart));
    }

    private void addProof(Page page, Certificate proof) {
        List<Progress> rounds = run.answer().rounds();
        List<Chart> charts = new ArrayList<>(List.of(weights(proof.weights())));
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
                        "Why these " + column + "s",
                        "A convex program gives each " + column + " a weight from 0 to 1 for how much the others need"
                                + " it, and spends as little weight as it can. Similar " + column + "s share theirs,"
                                + " and the most typical of a group is then chosen, with the weight of the group. The gap is the most that any other"
                                + " weights could save. That is a proof about the program, not that the "
                                + terms.component()
                                + "s are the true ones." + reduced)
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

    /** The heaviest columns and the chosen ones, by falling weight. */
    private Chart weights(Map<Integer, Double> own) {
        List<Integer> chosen = run.answer().columns();
        Map<Integer, Double> weights = new HashMap<>(own);
        for (int k = 0; k < chosen.size(); k++) {
            weights.put(chosen.get(k), run.answer().weights().get(k));
        }
        Comparator<Integer> heavierFirst = Comparator.comparingDouble(column -> -weights.getOrDefault(column, 0.0));
        List<Integer> shown = Stream.concat(
                        own.keySet().stream().sorted(heavierFirst).limit(MOST_WEIGHTS), chosen.stream())
                .distinct()
                .sorted(heavierFirst)
                .toList();
        double[] places = IntStream.range(0, shown.size()).asDoubleStream().toArray();
        String title = own.size() > MOST_WEIGHTS
                ? "The largest of " + Text.count(own.size(), "weight") + " above 0"
                : "The weights above 0";
        return new Chart(title, terms.column() + ", by falling weight", "weight")
                .xNames(shown.stream()
                        .map(column -> Columns.name(run.data().dataset(), column))
                        .toList())
                .series(
                        "chosen",
                        Style.BARS,
                        places,
                        values(
                                shown,
                                column -> chosen.contains(column) ? weights.getOrDefault(column, 0.0) : Double.NaN))
                .series(
                        "others",
                        Style.MUTED_BARS,
                        places,
                        values(
                                shown,
                                column -> chosen.contains(column) ? Double.NaN : weights.getOrDefault(column, 0.0)));
    }

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
