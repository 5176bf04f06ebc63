package org.sepnmf.cli.unmix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.output.JsonFile;
import org.sepnmf.cli.report.FactorSections;
import org.sepnmf.cli.report.Factors;
import org.sepnmf.cli.report.Page;
import org.sepnmf.cli.result.ColumnWalk;
import org.sepnmf.cli.result.ComponentWording;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.result.RunWording;
import org.sepnmf.cli.result.Terms;
import org.sepnmf.cli.result.TextSummary;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.ProgressLine;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Output;

/** The files, the JSON and the summary of {@code unmix}. */
final class UnmixOutput {
    private final Applied applied;
    private final Path source;
    private final long startNanos;
    private final Terminal terminal;
    private final Dataset input;
    private final List<Path> files = new ArrayList<>();
    private final List<Diagnostic> warnings;
    private final double[] means;
    private final int[] leads;

    UnmixOutput(Applied applied, Path source, long startNanos, Terminal terminal) {
        this.applied = applied;
        this.source = source;
        this.startNanos = startNanos;
        this.terminal = terminal;
        input = applied.data().dataset();
        warnings = new ArrayList<>(applied.warnings());
        means = new double[applied.basis().rank()];
        leads = new int[means.length];
        ColumnWalk.forEach(applied.documents().orElse(applied.fit()).h(), (column, amounts) -> {
            int largest = 0;
            for (int k = 0; k < means.length; k++) {
                means[k] += amounts[k];
                largest = amounts[k] > amounts[largest] ? k : largest;
            }
            leads[largest] += amounts[largest] > 0 ? 1 : 0;
        });
        int fitted = Math.max(1, IntStream.of(leads).sum());
        Arrays.setAll(means, k -> means[k] / fitted);
    }

    void write(Destination destination, Output output) {
        Path folder = destination.folder();
        if (folder != null) {
            try (ProgressLine progress = terminal.longProgress()) {
                progress.show("writing");
                writeFiles(destination, folder, output);
            }
        }
        warnings.stream().skip(applied.warnings().size()).forEach(terminal::warn);
        destination.warnOfLeftovers(files, input, terminal);
        terminal.result(this::writeJson, out -> {
            out.println(Text.printable(input.name()) + ": " + size());
            out.println();
            components().print(out);
            out.println();
            TextSummary.print(out, statements(), files, destination.writesReport());
        });
    }

    private void writeFiles(Destination destination, Path folder, Output output) {
        Stream.of(
                        applied.columns()
                                .map(fit -> output.writeUnmixed(
                                        applied.data(),
                                        applied.basis(),
                                        fit,
                                        applied.names(),
                                        folder,
                                        destination.format())),
                        applied.documents()
                                .map(fit -> output.writeDocuments(
                                        applied.data(), fit.h(), applied.names(), folder, destination.format())))
                .flatMap(Optional::stream)
                .forEach(written -> {
                    files.addAll(written.files());
                    warnings.addAll(Destination.losses(written));
                });
        files.add(folder.resolve(Destination.RESULT));
        if (destination.report()) {
            files.add(folder.resolve(Destination.REPORT));
            output.writeText(folder.resolve(Destination.REPORT), page().html());
        }
        JsonFile.write(output, folder.resolve(Destination.RESULT), this::writeJson);
    }

    private Terms terms() {
        return applied.documents().isPresent() ? Terms.CORPUS : Terms.of(input);
    }

    private String size() {
        return RunWording.size(input, terms());
    }

    private Table components() {
        boolean corpus = applied.documents().isPresent();
        List<String> headings = new ArrayList<>(List.of(
                terms().component(),
                corpus ? "mean share" : "mean amount",
                (corpus ? terms().row() : terms().column()) + "s where it is largest"));
        if (!corpus) {
            headings.add("mean fraction");
        }
        Table table = new Table(headings);
        for (int k = 0; k < means.length; k++) {
            table.row(Stream.of(applied.name(k), Text.number(means[k], 3), Text.count(leads[k]), Text.percent(share(k)))
                    .limit(headings.size())
                    .toArray());
        }
        return table;
    }

    private double share(int component) {
        return applied.documents().orElse(applied.fit()).meanFractions().get(component);
    }

    private Map<String, String> statements() {
        Map<String, String> lines = new LinkedHashMap<>();
        OptionalDouble before =
                applied.columns().isPresent() ? applied.basis().relativeError() : OptionalDouble.empty();
        lines.put(
                "Misfit",
                Text.percent(applied.fit().relativeError()) + ": the residuals' root mean square over that of the data"
                        + (applied.documents().isPresent() ? ", which is usually high for text" : "")
                        + (before.isPresent()
                                ? "; it was " + Text.percent(before.getAsDouble()) + " where W came from"
                                : ""));
        if (applied.documents().isEmpty()) {
            lines.put(
                    "Used",
                    applied.basis().rows() + " of " + Text.count(input.matrix().rows(), terms().row())
                            + (applied.basis().sumToOne() ? ", with the amounts held to a sum of one" : ""));
            lines.put("Fractions", ComponentWording.scales(applied.fit().scales(), terms()));
        }
        return lines;
    }

    private Page page() {
        Page page = new Page(Text.count(means.length, "known " + terms().component()) + " in "
                        + input.name().replaceAll(".*[/\\\\]", ""))
                .paragraph("The data has " + size().replace(" x ", " × ") + ". The " + terms().component()
                        + "s are those of " + source + ".")
                .table(components())
                .warnings(Diagnostic.messages(warnings));
        statements().forEach((name, text) -> page.paragraph(name + ": " + text + "."));
        applied.columns()
                .ifPresent(fit -> new FactorSections(
                                new Factors(
                                        applied.data(),
                                        applied.basis().w(),
                                        Optional.empty(),
                                        fit,
                                        fit.residuals(),
                                        IntStream.range(0, means.length)
                                                .mapToObj(applied::name)
                                                .toList(),
                                        "as it was given, on the " + terms().row() + "s of this data",
                                        List.of(),
                                        List.of(),
                                        ""),
                                terms())
                        .addTo(page, Optional.empty()));
        return page.section("This run", "This command repeats it, from the folder where it was given.")
                .code(terminal.commandLine());
    }

    private void writeJson(JsonWriter json) {
        Map<String, String> provenance = new TreeMap<>(Map.of(
                "command",
                terminal.commandLine(),
                "input",
                input.name(),
                "with",
                source.toString(),
                "sumToOne",
                "" + applied.basis().sumToOne(),
                "tfIdf",
                "" + applied.basis().tfIdf()));
        json.schemaVersion()
                .object(
                        "shape",
                        shape -> shape.field("rows", input.matrix().rows())
                                .field("columns", input.matrix().columns()))
                .field("rank", means.length)
                .field("labels", applied.names().isEmpty() ? null : applied.names())
                .objects(
                        "components",
                        IntStream.range(0, means.length).boxed().toList(),
                        (item, k) -> item.field("name", applied.name(k)).field("share", share(k)))
                .object(
                        "scales",
                        scales -> ResultJson.writeScales(scales, applied.fit().scales()))
                .field("rowsUsed", applied.data().matrix().rows())
                .field("relativeError", applied.fit().relativeError())
                .field("fittedError", applied.basis().relativeError())
                .field("scaleFactor", input.scaleFactor())
                .object("seconds", seconds -> seconds.field("total", (System.nanoTime() - startNanos) / 1e9))
                .field("files", files)
                .field("notes", input.notes());
        ResultJson.writeWarnings(json, warnings);
        json.field("provenance", provenance);
    }
}
