package org.sepnmf.cli.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;

/** What a run found and what that is worth, in the words that the summary and the report share. */
public final class RunWording {

    private RunWording() {}

    /** The size of the input, in the terms of its field. */
    public static String size(Dataset dataset, Terms terms) {
        Matrix matrix = dataset.matrix();
        if (terms == Terms.CORPUS) {
            return Text.count(matrix.rows(), "document") + " x " + Text.count(matrix.columns(), "word");
        }
        return dataset.image()
                .map(image ->
                        image.lines() + " x " + image.samples() + " pixels in " + Text.count(matrix.rows(), "band"))
                .orElse(Text.count(matrix.rows(), "row") + " x " + Text.count(matrix.columns(), "column"));
    }

    /** A line on each thing that applies, by its name. */
    public static Map<String, String> statements(RunRecord run) {
        Factorization answer = run.answer();
        Problem problem = run.problem();
        Map<String, String> lines = new LinkedHashMap<>();
        if (run.hasColumns()) {
            lines.put("Rank", answer.rank() + ", " + originOfRank(run));
        }
        answer.relativeError().ifPresent(error -> lines.put("Misfit", Text.percent(error) + ": " + misfit(run)));
        answer.noise()
                .ifPresent(noise -> lines.put(
                        "Noise",
                        Text.number(noise, 4) + ", " + originOfNoise(run) + " (" + Text.name(problem.model())
                                + " model, " + problem.norm() + " norm"
                                + (run.isScaled() ? ", as --noise takes it)" : ")")));
        Discounted.of(run.request(), answer).ifPresent(discounted -> discounted.addTo(lines));
        if (answer.refined()) {
            lines.put("Pure", ComponentWording.side(run));
            lines.put(
                    "Refined",
                    "W holds " + (answer.known().isEmpty() ? "" : "the known spectra and ")
                            + "fits to the data, not the selected columns themselves");
        }
        if (run.hasColumns() && ComponentWording.hasFractions(run)) {
            lines.put(
                    "Fractions",
                    ComponentWording.scales(answer.scales(), Terms.of(run)) + ComponentWording.aliases(run));
        }
        if (!answer.outliers().isEmpty()) {
            lines.put("Outliers", outliers(run));
        }
        addProof(run, lines);
        return lines;
    }

    private static void addProof(RunRecord run, Map<String, String> lines) {
        Factorization answer = run.answer();
        lines.put("Status", Text.name(answer.status()) + ": " + meaning(run));
        answer.certificate()
                .filter(proof -> Double.isFinite(proof.objective()))
                .ifPresent(proof -> lines.put(
                        "Bounds",
                        "that program's optimum lies between " + Text.number(proof.lowerBound(), 6) + " and "
                                + Text.number(proof.objective(), 6)));
        answer.ofRows()
                .ifPresent(rows -> lines.put(
                        "Rows",
                        "the program on the rows is " + Text.name(rows.status())
                                + rows.certificate()
                                        .filter(proof -> Double.isFinite(proof.objective()))
                                        .map(proof -> ", between " + Text.number(proof.lowerBound(), 6) + " and "
                                                + Text.number(proof.objective(), 6))
                                        .orElse("")));
        String proven = answer.certificate().isPresent() ? "; the proof is for that matrix" : "";
        if (run.isScaled()) {
            lines.put(
                    "Scaled",
                    "to even noise, in "
                            + Text.count(
                                    answer.noiseReport()
                                            .orElseThrow()
                                            .directions()
                                            .orElseThrow(),
                                    "direction") + proven);
        } else {
            boolean capped = answer.diagnostics().stream()
                    .anyMatch(warning -> warning.code() == Diagnostic.Code.REDUCTION_CAPPED);
            run.problem()
                    .reduction()
                    .ifPresent(dimensions -> lines.put(
                            "Reduced",
                            "to " + (capped ? "all its dimensions" : Text.count(dimensions, "dimension")) + proven));
        }
    }

    /** What the relative error is. */
    public static String misfit(RunRecord run) {
        return "the residuals' root mean square over that of the "
                + (run.problem().tfIdf() ? "tf-idf weighted " : "") + "data"
                + (run.problem().sumToOne() ? ", with the amounts held to a sum of one" : "")
                + (run.topics().isEmpty()
                        ? ", noise"
                                + (run.answer()
                                                .noiseReport()
                                                .filter(report ->
                                                        !report.setAside().isEmpty())
                                                .isPresent()
                                        ? " and the columns set aside"
                                        : "")
                                + " included"
                        : ", which is usually high for text");
    }

    /** What the status says of the answer. */
    public static String meaning(RunRecord run) {
        double gap = run.answer().certificate().map(Certificate::gap).orElse(Double.NaN);
        Terms terms = Terms.of(run);
        return switch (run.answer().status()) {
            case OPTIMAL ->
                "the program that shortlists the " + terms.column() + "s is solved to within "
                        + Text.percent(Math.max(0, gap)) + ". That does not prove the " + terms.component() + "s true";
            case LIMIT ->
                "stopped early (" + Text.name(run.answer().stopReason()) + ")"
                        + (run.hasColumns() ? "; this is the best answer so far" : "")
                        + (Double.isFinite(gap)
                                ? ", with the program solved to within " + Text.percent(gap)
                                : ", with no proof");
            case INFEASIBLE -> "the model is proven to have no solution";
            case FAILED -> "the solver gave no answer";
            case HEURISTIC -> "found by " + run.problem().method() + ", a greedy method with no proof";
        };
    }

    /** Where the rank came from, and how sure it is. */
    public static String originOfRank(RunRecord run) {
        Factorization answer = run.answer();
        if (run.problem().rank().isPresent()) {
            int asked = run.problem().rank().getAsInt();
            return asked == answer.rank() ? "as given" : "though " + asked + " was asked for";
        }
        if (answer.rankProfile()
                .filter(profile -> profile.suggestion() != answer.rank())
                .isPresent()) {
            return "though the estimate was "
                    + answer.rankProfile().orElseThrow().suggestion();
        }
        return answer.rankProfile()
                .map(profile -> "estimated with " + Text.name(profile.confidence()) + " confidence")
                .orElse("estimated from the noise level, and only as sure as that");
    }

    private static String originOfNoise(RunRecord run) {
        if (!run.answer().noiseEstimated()) {
            return "as given";
        }
        return run.problem().rank().isPresent() ? "estimated from the rank" : "estimated, only as sure as the rank";
    }

    private static String outliers(RunRecord run) {
        List<Integer> all = run.answer().outliers();
        return Text.count(all.size(), "column") + " kept out of W: "
                + Text.firstOf(all, column -> InputColumns.name(run.data().dataset(), column));
    }
}
