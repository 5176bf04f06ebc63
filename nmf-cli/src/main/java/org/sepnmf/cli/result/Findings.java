package org.sepnmf.cli.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;

/** What a run found and what that is worth, in the words that the summary and the report share. */
public final class Findings {

    private Findings() {}

    /** The size of the input, in the terms of its field. */
    public static String size(Run run) {
        Dataset dataset = run.data().dataset();
        Matrix matrix = dataset.matrix();
        if (!run.topics().isEmpty()) {
            return Text.count(matrix.rows(), "document") + " x " + Text.count(matrix.columns(), "word");
        }
        return dataset.image()
                .map(image ->
                        image.lines() + " x " + image.samples() + " pixels in " + Text.count(matrix.rows(), "band"))
                .orElse(Text.count(matrix.rows(), "row") + " x " + Text.count(matrix.columns(), "column"));
    }

    /** A row for each selected column. */
    public static Table components(Run run, int topWords) {
        List<Integer> columns = run.answer().columns();
        List<Double> weights = run.answer().weights();
        List<String> headings = new ArrayList<>(weights.isEmpty() ? List.of() : List.of("weight"));
        if (!run.topics().isEmpty()) {
            headings.add("top words");
        }
        return Columns.table(run.data().dataset(), columns, headings, k -> {
            List<String> cells = new ArrayList<>();
            if (!weights.isEmpty()) {
                cells.add(Text.number(weights.get(k), 3));
            }
            if (!run.topics().isEmpty()) {
                cells.add(run.topics().get(k).topWords(topWords));
            }
            return cells;
        });
    }

    /** A line on each thing that applies, by its name. */
    public static Map<String, String> statements(Run run) {
        Factorization answer = run.answer();
        Problem problem = run.problem();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("Status", Text.name(answer.status()) + ": " + meaning(run));
        answer.certificate()
                .filter(proof -> Double.isFinite(proof.objective()))
                .ifPresent(proof -> lines.put(
                        "Bounds",
                        "the optimum lies between " + Text.number(proof.lowerBound(), 6) + " and "
                                + Text.number(proof.objective(), 6)));
        answer.noiseReport()
                .ifPresent(report -> report.directions()
                        .ifPresent(directions -> lines.put(
                                "Scaled",
                                "to even noise, in " + Text.count(directions, "direction")
                                        + (answer.certificate().isPresent() ? "; the proof is for that matrix" : ""))));
        (run.isScaled() ? OptionalInt.empty() : problem.reduction())
                .ifPresent(dimensions -> lines.put(
                        "Reduced",
                        "to " + Text.count(dimensions, "dimension")
                                + (answer.certificate().isPresent()
                                        ? "; the certificate is for the reduced matrix"
                                        : "")));
        if (run.hasColumns()) {
            lines.put("Rank", answer.rank() + ", " + originOfRank(run));
        }
        answer.noise()
                .ifPresent(noise -> lines.put(
                        "Noise",
                        Text.number(noise, 4) + ", " + originOfNoise(run) + " (" + Text.name(problem.model())
                                + " model, " + problem.norm() + " norm"
                                + (run.isScaled() ? ", as --noise takes it)" : ")")));
        Discounted.of(run.request(), answer).ifPresent(discounted -> discounted.addTo(lines));
        if (answer.refined()) {
            lines.put("Refined", "W holds fits to the nearly pure columns, not the selected columns themselves");
        }
        if (!answer.outliers().isEmpty()) {
            lines.put("Outliers", outliers(run));
        }
        answer.relativeError()
                .ifPresent(error -> lines.put(
                        "Error",
                        Text.percent(error) + " of the " + (problem.tfIdf() ? "tf-idf weighted " : "")
                                + "data is not explained"));
        return lines;
    }

    /** What the status says of the answer. */
    public static String meaning(Run run) {
        double gap = run.answer().certificate().map(Certificate::gap).orElse(Double.NaN);
        return switch (run.answer().status()) {
            case OPTIMAL ->
                "the weights are proven within " + Text.percent(Math.max(0, gap)) + " of the model's optimum";
            case LIMIT ->
                Double.isFinite(gap)
                        ? "stopped early; this is the best answer so far, with a gap of " + Text.percent(gap)
                        : "stopped early, before any bound was proven";
            case INFEASIBLE -> "the model is proven to have no solution";
            case FAILED -> "the solver gave no answer";
            case HEURISTIC -> "found by " + run.problem().method() + ", a greedy method with no proof";
        };
    }

    /** Where the rank came from, and how sure it is. */
    public static String originOfRank(Run run) {
        Factorization answer = run.answer();
        if (run.problem().rank().isPresent()) {
            int asked = run.problem().rank().getAsInt();
            return asked == answer.rank() ? "as given" : "though " + asked + " was asked for";
        }
        return answer.rankProfile()
                .map(profile -> "estimated with " + Text.name(profile.confidence()) + " confidence")
                .orElse("estimated from the noise level, and only as sure as that");
    }

    private static String originOfNoise(Run run) {
        if (!run.answer().noiseEstimated()) {
            return "as given";
        }
        return run.problem().rank().isPresent() ? "estimated from the rank" : "estimated, only as sure as the rank";
    }

    private static String outliers(Run run) {
        List<Integer> all = run.answer().outliers();
        return Text.count(all.size(), "column") + " kept out of W: "
                + Discounted.named(all, column -> Columns.name(run.data().dataset(), column));
    }
}
