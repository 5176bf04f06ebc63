package org.sepnmf.cli.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sepnmf.api.Status;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Markdown;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.lab.experiment.Algorithm;
import org.sepnmf.lab.experiment.Plan;
import org.sepnmf.lab.experiment.Published;
import org.sepnmf.lab.experiment.Results;
import org.sepnmf.lab.experiment.SwimmerRun;
import org.sepnmf.lab.generate.DataModel;

/**
 * What a run of the experiments found, as tables and as JSON.
 *
 * @param results of the synthetic models
 * @param swimmer empty if the run was stopped before it
 */
record Reproduction(Results results, List<SwimmerRun> swimmer) {
    record Section(String heading, String explanation, Table table) {}

    List<Section> sections() {
        return List.of(
                new Section(
                        "Tipping points",
                        "The largest noise level tried at which at least 99% of the indices were recovered, on average."
                                + " The paper's figure is in parentheses.",
                        byModel((model, algorithm) -> beside(
                                results.tippingPoint(model, algorithm), Published.tippingPoint(model, algorithm)))),
                new Section(
                        "Recovery at the paper's tipping points",
                        "The mean index recovery at the noise level up to which the paper's LP with rho = 1 reached 99%.",
                        byModel((model, algorithm) -> results.atPublishedTippingPoint(model, algorithm)
                                .map(point -> Text.percent(point.recovery()))
                                .orElse("-"))),
                new Section(
                        "Time",
                        "The mean seconds for one data set on one thread, over all noise levels. The paper's figure, with"
                                + " CPLEX on its own machine, is in parentheses; for SPA and XRAY it is under 0.1.",
                        byModel((model, algorithm) ->
                                beside(results.seconds(model, algorithm), Published.seconds(model, algorithm)))));
    }

    Section swimmerSection() {
        Table table = new Table("Algorithm", "Status", "Columns", "Limb positions", "Error", "Paper's error");
        for (SwimmerRun run : swimmer) {
            table.row(
                    run.title(),
                    Text.name(run.answer().status()),
                    run.answer().rank(),
                    run.limbs(),
                    Text.number(Math.round(run.error() * 100) / 100.0, 3),
                    Text.number(run.publishedError(), 3));
        }
        return new Section(
                "Swimmer",
                "Each algorithm is asked for the 16 limb positions. The error is the Frobenius norm of M - WH. XRAY's"
                        + " answer depends on a tie and Hottopixx's on its random costs; the paper shows runs that failed. There Hottopixx"
                        + " picks a background pixel, which it cannot do here, since zero columns are set aside.",
                table);
    }

    String markdown() {
        return Stream.concat(sections().stream(), Stream.of(swimmerSection()))
                .filter(section -> !section.table().rows().isEmpty())
                .map(section -> Markdown.section(section.heading(), section.explanation(), section.table()))
                .collect(Collectors.joining());
    }

    /** The size of the experiment, in a sentence. */
    String scope() {
        Plan plan = results.plan();
        return Text.count(plan.trials(), "data set") + " of 50 x 100 and rank 10 at each noise level, from seed "
                + plan.seed() + "; " + Text.count(results.finished()) + " of " + Text.count(results.planned(), "run")
                + " finished.";
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (swimmer.isEmpty()) {
            warnings.add("The run was stopped, so these results are partial. The same command goes on from here.");
        }
        for (Algorithm algorithm : algorithms()) {
            Map<Status, Long> counts = results.statuses(algorithm);
            for (Status status : List.of(Status.LIMIT, Status.INFEASIBLE, Status.FAILED)) {
                if (counts.containsKey(status)) {
                    warnings.add(algorithm.title() + ": " + Text.count(counts.get(status), "run") + " had the status '"
                            + Text.name(status) + "'. Each is scored on the columns that it gave, if any.");
                }
            }
        }
        return warnings;
    }

    void writeTo(JsonWriter json) {
        Plan plan = results.plan();
        List<JsonWriter.Fields> curves = new ArrayList<>();
        for (DataModel model : plan.models()) {
            plan.algorithms().forEach(algorithm -> curves.add(item -> writeCurve(item, model, algorithm)));
        }
        json.schemaVersion()
                .field("complete", !swimmer.isEmpty())
                .field("trials", plan.trials())
                .field("seed", plan.seed())
                .field("plannedRuns", results.planned())
                .field("finishedRuns", results.finished())
                .field("curves", curves)
                .objects(
                        "swimmer",
                        swimmer,
                        (item, run) -> item.field("algorithm", run.title())
                                .field("status", run.answer().status())
                                .field("columns", run.answer().columns())
                                .field("limbPositions", run.limbs())
                                .field("error", run.error())
                                .field("paperError", run.publishedError()))
                .field("warnings", warnings());
    }

    private void writeCurve(JsonWriter json, DataModel model, Algorithm algorithm) {
        json.field("model", model)
                .field("algorithm", algorithm)
                .field("tippingPoint", results.tippingPoint(model, algorithm))
                .field("paperTippingPoint", Published.tippingPoint(model, algorithm))
                .field("seconds", results.seconds(model, algorithm))
                .field("paperSeconds", Published.seconds(model, algorithm))
                .objects(
                        "points",
                        results.curve(model, algorithm),
                        (item, point) -> item.field("noise", point.noise())
                                .field("trials", point.trials())
                                .field("recovery", point.recovery())
                                .field("l1Residual", point.residual()));
    }

    private List<Algorithm> algorithms() {
        return results.plan().algorithms().stream()
                .filter(algorithm -> algorithm != Algorithm.TRUTH)
                .toList();
    }

    private Table byModel(BiFunction<DataModel, Algorithm, String> cell) {
        List<DataModel> models = results.plan().models();
        Table table =
                new Table(Stream.concat(Stream.of("Algorithm"), models.stream().map(DataModel::id))
                        .toList());
        for (Algorithm algorithm : algorithms()) {
            table.row(Stream.concat(
                            Stream.of(algorithm.title()), models.stream().map(m -> cell.apply(m, algorithm)))
                    .toArray());
        }
        return table;
    }

    private static String beside(OptionalDouble measured, OptionalDouble published) {
        return Text.number(measured.orElse(Double.NaN), 3)
                + (published.isPresent() ? " (" + Text.number(published.getAsDouble(), 3) + ")" : "");
    }
}
