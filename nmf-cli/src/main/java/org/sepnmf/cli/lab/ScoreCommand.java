package org.sepnmf.cli.lab;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.option.ComponentOptions;
import org.sepnmf.cli.output.SavedBasis;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.spectra.Spectra;
import org.sepnmf.cli.spectra.SpectraFile;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Alignment;
import org.sepnmf.io.Dataset;
import org.sepnmf.lab.score.Matching;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nmf score}. */
@Command(
        name = "score",
        header = "Measure how close components are to the true ones.",
        description = "Pairs the components one to one, so that the sum of the spectral angles is least. The angle is"
                + " in degrees and ignores scale. MRSA, from 0 to 100, also ignores an offset. Lower is better. Rows"
                + " are matched by wavelength or by label, and those missing on either side are left out.",
        footer = {
            "%nExamples:",
            "  nmf score result/W.csv scene.W.csv",
            "  nmf score result/W.csv end3.mat --truth-var M"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ScoreCommand implements Callable<Integer> {
    /** The matching takes time in proportion to the cube of this. */
    private static final int MOST = 3000;

    @Mixin
    private ComponentOptions components;

    @Parameters(index = "1", paramLabel = "TRUTH", description = "The true components, in columns or in rows.")
    private Path truthFile;

    @Option(
            names = "--truth-var",
            paramLabel = "NAME",
            order = 401,
            description = "That of the truth. Default: the only matrix with W's bands, or else the obvious one.")
    private @Nullable String truthVariable;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        Dataset foundFile = components.read(terminal);
        Dataset trueFile = Files.isDirectory(truthFile)
                ? SavedBasis.read(truthFile, terminal).components()
                : SpectraFile.readLike(foundFile, truthFile, truthVariable, "--truth-var", terminal);
        Alignment alignment = SpectraFile.align(trueFile, foundFile, terminal);
        Spectra found = Spectra.of(foundFile);
        Spectra truth = Spectra.of(alignment.matrix(), trueFile);
        if (Math.max(found.count(), truth.count()) > MOST) {
            throw new InvalidInputException(
                    "One side has " + Text.count(Math.max(found.count(), truth.count()), "component") + ", and at most "
                            + Text.count(MOST) + " can be matched. Choose another variable, or try --transpose.");
        }
        int rows = foundFile.matrix().rows();
        int[] bands = IntStream.range(0, rows)
                .filter(band -> found.has(band) && truth.has(band))
                .toArray();
        if (bands.length == 0) {
            throw new InvalidInputException("No band has a value in every column of both " + foundFile.name() + " and "
                    + truthFile + ". Remove the columns with gaps.");
        }
        List<Diagnostic> warnings = new ArrayList<>();
        if (bands.length < rows) {
            warnings.add(new Diagnostic(
                    Diagnostic.Code.MISSING_DATA,
                    "Left out " + Text.count(rows - bands.length, "band") + " with missing values."));
        }
        Matching matching = Matching.of(found.on(bands), truth.on(bands));
        if (!matching.missed().isEmpty() || !matching.extra().isEmpty()) {
            warnings.add(new Diagnostic(
                    Diagnostic.Code.INPUT_SKIPPED,
                    "There are " + Text.count(found.count(), "component") + " for " + Text.count(truth.count())
                            + " true ones. The means cover only the "
                            + Text.count(matching.pairs().size(), "pair") + "."));
        }
        warnings.forEach(terminal::warn);
        warnings.addAll(0, alignment.diagnostics());
        terminal.result(
                json -> {
                    write(json, matching, found, truth, bands.length);
                    ResultJson.writeWarnings(json, warnings);
                },
                out -> print(out, matching, found, truth));
        return ExitCode.DONE;
    }

    private static void write(JsonWriter json, Matching matching, Spectra found, Spectra truth, int bands) {
        json.schemaVersion()
                .field("bands", bands)
                .field("meanAngle", matching.meanAngle())
                .field("meanMrsa", matching.meanMrsa())
                .objects(
                        "pairs",
                        matching.pairs(),
                        (item, pair) -> item.field("truth", truth.indices().get(pair.truth()))
                                .field("truthLabel", truth.label(pair.truth()))
                                .field("component", found.indices().get(pair.found()))
                                .field("componentLabel", found.label(pair.found()))
                                .field("angle", pair.angle())
                                .field("mrsa", pair.mrsa()))
                .field(
                        "unmatchedTruth",
                        matching.missed().stream().map(truth.indices()::get).toList())
                .field(
                        "unmatchedComponents",
                        matching.extra().stream().map(found.indices()::get).toList());
    }

    private static void print(PrintWriter out, Matching matching, Spectra found, Spectra truth) {
        Table table = new Table(List.of("Truth", "Component", "Angle", "MRSA"));
        for (Matching.Pair pair : matching.pairs()) {
            table.row(
                    name(truth, pair.truth()),
                    name(found, pair.found()),
                    rounded(pair.angle()) + "°",
                    rounded(pair.mrsa()));
        }
        table.row("mean", "", rounded(matching.meanAngle()) + "°", rounded(matching.meanMrsa()))
                .print(out);
    }

    private static String name(Spectra side, int k) {
        return side.indices().get(k)
                + side.label(k).map(label -> " (" + label + ")").orElse("");
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
