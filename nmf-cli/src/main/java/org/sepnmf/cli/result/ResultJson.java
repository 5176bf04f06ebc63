package org.sepnmf.cli.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Component;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Scales;
import org.sepnmf.cli.spectra.Identification;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;

/** The JSON that scripts rely on. Fields may be added, but none changes its meaning within a schema version. */
public final class ResultJson {
    private ResultJson() {}

    public static void write(JsonWriter json, RunRecord run) {
        Factorization answer = run.answer();
        Dataset dataset = run.data().dataset();
        List<Integer> columns = answer.columns();
        Optional<Certificate> proof = answer.certificate();
        List<String> names = run.names();
        run.request().input().writeHead(json);
        json.field("rank", answer.rank())
                .field("columns", columns)
                .field(
                        "labels",
                        dataset.columnLabels().isEmpty()
                                ? null
                                : columns.stream()
                                        .map(dataset.columnLabels()::get)
                                        .toList())
                .field("weights", proof.map(ignored -> answer.weights()))
                .objects("components", IntStream.range(0, answer.rank()).boxed().toList(), (item, k) -> {
                    Component component = answer.components().get(k);
                    item.field("column", component.column())
                            .field("name", names.get(k))
                            .field("share", answer.meanFractions().get(k))
                            .field("known", answer.known().contains(k))
                            .field("pureColumns", component.pureColumns())
                            .field("uncertainty", component.uncertainty())
                            .field("ambiguity", run.ambiguity(k));
                })
                .field("pureSide", answer.pureSide())
                .field(
                        "scales",
                        run.hasColumns() ? (JsonWriter.Fields) fields -> writeScales(fields, answer.scales()) : null)
                .field("matches", run.identification().map(Identification::asJson))
                .field("outliers", answer.outliers())
                .field("noise", answer.noise());
        writeProgram(json, answer);
        json.field("rowProgram", answer.ofRows().<JsonWriter.Fields>map(rows -> fields -> writeProgram(fields, rows)))
                .field("relativeError", answer.relativeError())
                .object(
                        "seconds",
                        seconds -> seconds.field(
                                        "read",
                                        Text.seconds(run.request().input().readTime()))
                                .field("solve", Text.seconds(answer.solveTime()))
                                .field("total", Text.seconds(run.totalTime())));
        writeCircumstances(json, run);
        writeWarnings(json, run.warnings());
        json.field("provenance", provenance(run));
    }

    private static void writeProgram(JsonWriter json, Factorization answer) {
        Optional<Certificate> proof = answer.certificate();
        json.field("backend", answer.backend())
                .field("status", answer.status())
                .field("stopReason", answer.stopReason())
                .field("objective", proof.map(Certificate::objective))
                .field("lowerBound", proof.map(Certificate::lowerBound))
                .field("gap", proof.map(Certificate::gap));
    }

    public static void writeScales(JsonWriter json, Scales scales) {
        json.field("source", scales.source()).field("factors", scales.factors());
    }

    /** The messages alone, and again with their codes. */
    public static void writeWarnings(JsonWriter json, List<Diagnostic> warnings) {
        json.field("warnings", Diagnostic.messages(warnings)).objects("diagnostics", warnings, (item, warning) -> {
            item.field("code", warning.code()).field("message", warning.message());
            if (!warning.columns().isEmpty()) {
                item.field("columns", warning.columns());
            }
        });
    }

    private static void writeCircumstances(JsonWriter json, RunRecord run) {
        Factorization answer = run.answer();
        Dataset dataset = run.data().dataset();
        json.field("method", run.problem().method())
                .field("rankEstimated", run.problem().rank().isEmpty())
                .field(
                        "rankProfile",
                        answer.rankProfile().<JsonWriter.Fields>map(profile -> fields -> writeProfile(fields, profile)))
                .field("noiseEstimated", answer.noise().isPresent() ? answer.noiseEstimated() : null)
                .field("scaled", run.isScaled())
                .field("noiseModel", Discounted.of(run.request(), answer).<JsonWriter.Fields>map(found -> found::write))
                .field("refined", answer.refined())
                .field("scaleFactor", dataset.scaleFactor())
                .field("reducedTo", run.problem().reduction())
                .field(
                        "pixels",
                        dataset.image()
                                .map(image -> answer.columns().stream()
                                        .map(column -> List.of(image.line(column), image.sample(column)))
                                        .toList()));
        if (run.topics().isEmpty()) {
            json.field("topics", null);
        } else {
            json.objects(
                    "topics",
                    run.topics(),
                    (item, topic) -> item.field("anchor", topic.anchor()).field("words", topic.words()));
        }
        json.field("files", run.files()).field("notes", dataset.notes());
    }

    public static void writeProfile(JsonWriter json, RankProfile profile) {
        json.field("suggestion", profile.suggestion())
                .field("confidence", profile.confidence())
                .field("explanation", profile.explanation())
                .objects(
                        "fits",
                        profile.fits(),
                        (item, fit) -> item.field("rank", fit.rank())
                                .field("relativeError", fit.relativeError())
                                .field("svdError", fit.svdError()));
    }

    /** The engine's record of the run, with what only the command line knows. */
    public static Map<String, String> provenance(RunRecord run) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("command", run.request().command());
        all.put("input", run.data().dataset().name());
        run.data().dataset().variable().ifPresent(variable -> all.put("variable", variable));
        all.putAll(run.answer().provenance());
        return all;
    }
}
