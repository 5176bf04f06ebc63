package org.sepnmf.cli.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.PurePoint;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.Scales;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;

/** The components and their fractions, in the words that the summary and the report share. */
public final class ComponentWording {
    private static final int NAMED_ROWS = 3;

    private ComponentWording() {}

    /** A row for each component, with its evidence. */
    public static Table table(RunRecord run, int topWords) {
        Factorization answer = run.answer();
        Dataset dataset = run.data().dataset();
        Map<String, IntFunction<String>> cells = new LinkedHashMap<>();
        if (run.request().given().hasNames()) {
            cells.put("name", run.names()::get);
        }
        if (hasFractions(run)) {
            cells.put("mean fraction", k -> Text.percent(answer.meanFractions().get(k)));
        }
        if (answer.pureSide() == PureSide.ROWS) {
            List<List<PurePoint>> pure = answer.pureRows();
            int[] rows = run.data().keptRows();
            cells.put(pureRow(dataset) + "s", k -> Text.count(pure.get(k).size()));
            cells.put(
                    "purest",
                    k -> Text.firstOf(
                            pure.get(k).stream()
                                    .limit(NAMED_ROWS)
                                    .map(point -> rowName(dataset, rows[point.index()]))
                                    .toList(),
                            NAMED_ROWS));
        } else {
            cells.put(
                    "nearly pure " + Terms.of(run).column() + "s",
                    k -> Text.count(answer.components().get(k).pureColumns()));
        }
        IntFunction<String> uncertainty = k -> answer.known().contains(k)
                ? "held"
                : degrees(answer.components().get(k).uncertainty());
        if (hasAmbiguity(run)) {
            cells.put("may be off by", k -> answer.known().contains(k) ? "held" : degrees(run.possibleError(k)));
        }
        cells.put(hasAmbiguity(run) ? "from noise" : "uncertainty", uncertainty);
        run.identification()
                .ifPresent(found -> cells.put("best match", k -> found.best(k).describe()));
        if (!run.topics().isEmpty()) {
            cells.put("top words", k -> run.topics().get(k).topWords(topWords));
        }
        return InputColumns.table(
                dataset,
                Terms.of(run),
                answer.columns(),
                List.copyOf(cells.keySet()),
                k -> cells.values().stream().map(cell -> cell.apply(k)).toList());
    }

    /** How to read that table. */
    public static String legend(RunRecord run) {
        Terms terms = Terms.of(run);
        String point = run.answer().pureSide() == PureSide.ROWS
                ? "The column is the one most like it, and need not be pure. A "
                        + pureRow(run.data().dataset())
                : "A nearly pure " + terms.column();
        return point + " is at least 90% one " + terms.component()
                + (hasAmbiguity(run)
                        ? ". It may be off by the larger of two angles: that from noise, and what the data leaves open."
                        : ". The uncertainty is its likely angle to the true one, from noise alone.");
    }

    public static boolean hasAmbiguity(RunRecord run) {
        return run.answer().ambiguities().stream().anyMatch(OptionalDouble::isPresent);
    }

    /** The words of a corpus have none, unless compositions ask for them. */
    public static boolean hasFractions(RunRecord run) {
        return run.topics().isEmpty() || !run.answer().parts().isEmpty();
    }

    public static String degrees(OptionalDouble angle) {
        return angle.isPresent() ? Text.number(angle.getAsDouble(), 2) + "°" : "-";
    }

    /** Which pure points the components rest on. */
    static String side(RunRecord run) {
        Terms terms = Terms.of(run);
        String origin = run.problem()
                        .pureSide()
                        .filter(side -> side == run.answer().pureSide())
                        .isPresent()
                ? ", as given"
                : "";
        Factorization answer = run.answer();
        String components = "the " + terms.component() + "s ";
        String points = (terms == Terms.TABLE ? "sample" : terms.column()) + "s";
        if (answer.known().size() == answer.rank()) {
            return components + "are all known, so no " + points + " need be pure";
        }
        if (answer.pureSide() == PureSide.ROWS) {
            return "rows" + origin + ": " + components + "rest on "
                    + pureRow(run.data().dataset()) + "s, so no " + terms.column() + " need be pure";
        }
        return "columns" + origin + ": " + components
                + switch (answer.provenance().getOrDefault("widening", "")) {
                    case "least volume" -> "rest on " + points + " that lack some of them";
                    case "least squares" ->
                        "were moved outwards from the purest " + points + ", which are mixtures too";
                    default -> "rest on the purest " + points;
                };
    }

    /** What a row that holds one component alone is called in the user's field. */
    public static String pureRow(Dataset dataset) {
        if (dataset.hasGeneRows()) {
            return "marker gene";
        }
        return "pure "
                + (dataset.image().isPresent() ? "band" : dataset.wavelengths().isEmpty() ? "row" : "channel");
    }

    private static String rowName(Dataset dataset, int row) {
        if (!dataset.rowLabels().isEmpty()) {
            return dataset.rowLabels().get(row);
        }
        return dataset.wavelengths().isEmpty()
                ? Integer.toString(row)
                : Text.number(dataset.wavelengths().get(row), 6);
    }

    /** What the fractions rest on. */
    public static String scales(Scales scales, Terms terms) {
        return switch (scales.source()) {
            case CLOSURE ->
                "scaled as if every " + terms.column()
                        + " held the same total; --compositions scales them by known samples";
            case COMPOSITIONS -> "scaled by the samples of known composition";
            case UNITS -> "H over its sum, as if each spectrum of W were the same amount of its " + terms.component();
            case SIGNAL -> "shares of the signal";
        };
    }

    /** The headings of the compositions that were matched to a known spectrum of another name, to end a sentence. */
    static String aliases(RunRecord run) {
        List<String> parts = run.request().given().parts();
        List<String> names = run.answer().parts().stream().map(run.names()::get).toList();
        return IntStream.range(0, names.size())
                .filter(part -> !names.get(part).equalsIgnoreCase(parts.get(part)))
                .mapToObj(part -> "; '" + parts.get(part) + "' was taken to be '" + names.get(part) + "'")
                .collect(Collectors.joining());
    }
}
