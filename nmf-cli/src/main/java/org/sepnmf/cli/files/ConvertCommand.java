package org.sepnmf.cli.files;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.option.Choices;
import org.sepnmf.cli.option.InputOptions;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Format;
import org.sepnmf.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One matrix, from one format to another. */
@Command(
        name = "convert",
        header = "Write the stored values of a file, unchanged, in another format.",
        description = {
            "A cube becomes bands x pixels, except in ENVI and GeoTIFF, which keep the image and its",
            "georeferencing, gains, offsets and mask. Bad bands, NaN and no-data values stay as they are.",
            "What --keep-rows, --drop-rows, --drop-columns or --mask leaves out becomes NaN, or 0 if sparse."
        },
        footer = {
            "%nExamples:",
            "  nmf convert scene.hdr scene.npy",
            "  nmf convert spectra.xlsx spectra.mat --transpose",
            "  nmf convert data.mat scene.tif --var V --shape 95x95"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ConvertCommand implements Callable<Integer> {
    @Mixin
    private InputOptions input;

    @Parameters(
            index = "1",
            paramLabel = "OUTPUT",
            description = "The file to write: .csv, .tsv, .npy, .mat, .mtx, .tif, or for ENVI .img, .bsq, .bil and"
                    + " .sli. A final .gz compresses it.")
    private Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 500,
            converter = Formats.class,
            completionCandidates = Formats.class,
            description = "The format, if the name does not say it: ${COMPLETION-CANDIDATES}.")
    private @Nullable Format format;

    @Mixin
    private Terminal terminal;

    static final class Formats extends Choices<Format> {
        Formats() {
            super(Format.class);
        }
    }

    @Override
    public Integer call() {
        Format chosen = format != null ? format : Format.of(output);
        Dataset dataset = input.read();
        dataset.notes().forEach(terminal::note);
        dataset.warnings().forEach(terminal::warn);
        Output.Written written = Output.protecting(dataset.files()).writeMatrix(dataset, output, chosen);
        written.warnings().forEach(terminal::warn);

        Matrix matrix = dataset.matrix();
        List<String> files = written.files().stream().map(Path::toString).toList();
        terminal.result(
                json -> {
                    Inspection.writeHead(json, dataset);
                    json.field("files", files).field("notes", dataset.notes());
                    ResultJson.writeWarnings(
                            json,
                            Stream.concat(dataset.diagnostics().stream(), Destination.losses(written).stream())
                                    .toList());
                },
                out -> {
                    // With no file, the output was a device, perhaps this very stream.
                    if (!files.isEmpty()) {
                        out.println("Wrote " + matrix.rows() + " x " + matrix.columns() + " to "
                                + String.join(" and ", files) + ".");
                    }
                });
        return ExitCode.DONE;
    }
}
