package org.sepnmf.cli.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.option.ComponentOptions;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.spectra.Identification;
import org.sepnmf.cli.spectra.Library;
import org.sepnmf.cli.spectra.Spectra;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Dataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Names components. */
@Command(
        name = "identify",
        header = "Name components by the nearest spectra of a library.",
        description = {
            "The library is resampled to the components' wavelengths, and only their overlap counts. The angle is",
            "in degrees and ignores scale. Above 5.7 a match is called poor."
        },
        footer = {
            "%nExamples:",
            "  nmf identify result --library USGS_1995_Library.mat",
            "  nmf identify result/W.csv --library minerals.sli --top 10 --json"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class IdentifyCommand implements Callable<Integer> {
    @Mixin
    private ComponentOptions components;

    @Mixin
    private Library.Choice choice;

    @Option(
            names = "--top",
            paramLabel = "N",
            order = 120,
            description = "How many matches to give for each. Default: ${DEFAULT-VALUE}.")
    private int count = Identification.USUAL_COUNT;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        if (count < 1) {
            throw new InvalidInputException("--top is " + count + ". Give 1 or more.");
        }
        Dataset file = components.read(terminal);
        Library library = choice.readFor(file, terminal)
                .orElseThrow(() -> new InvalidInputException("There is nothing to compare with. Give --library FILE."));
        Spectra found = Spectra.of(file);
        Identification names = Identification.of(found.values(), library.spectra(), count);
        List<Diagnostic> poor = names.warnings(found::name);
        poor.forEach(terminal::warn);
        terminal.result(
                json -> {
                    json.schemaVersion()
                            .field(
                                    "components",
                                    IntStream.range(0, found.count())
                                            .mapToObj(found::name)
                                            .toList())
                            .field("matches", names.asJson());
                    ResultJson.writeWarnings(
                            json,
                            Stream.of(file.diagnostics(), library.warnings(), poor)
                                    .flatMap(List::stream)
                                    .toList());
                },
                out -> print(out, found, names));
        return ExitCode.DONE;
    }

    private static void print(PrintWriter out, Spectra found, Identification names) {
        Table table = new Table("component", "index", "name", "bands", "angle", "");
        for (int k = 0; k < found.count(); k++) {
            String component = found.name(k);
            for (Identification.Match match : names.matches().get(k)) {
                table.row(
                        component,
                        match.index(),
                        match.name(),
                        match.bands(),
                        String.format(Locale.ROOT, "%.2f°", match.angle()),
                        match.isPoor() ? "poor" : "");
                component = "";
            }
        }
        table.print(out);
    }
}
