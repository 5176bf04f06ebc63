package org.sepnmf.cli.unmix;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Options;
import org.sepnmf.cli.option.CompositionsOption;
import org.sepnmf.cli.option.FolderOptions;
import org.sepnmf.cli.option.InputOptions;
import org.sepnmf.cli.option.ThreadOption;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.output.SavedBasis;
import org.sepnmf.cli.spectra.Spectra;
import org.sepnmf.cli.spectra.SpectraFile;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Applies a known W. */
@Command(
        name = "unmix",
        header = "Fit the amounts H of known components W in new data.",
        description = {
            "Rows are matched by wavelength or by label, and only the overlap is used. With the result of a corpus,",
            "the rows are new documents, and get their shares of the topics."
        },
        footer = {
            "%nExamples:",
            "  nmf unmix second.hdr --with result --out maps --format tiff",
            "  nmf unmix mixtures.csv --with references.csv --compositions standards.csv --out amounts",
            "  nmf unmix new.mtx --labels vocab.txt --with topics --out shares"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class UnmixCommand implements Callable<Integer> {
    @Mixin
    private InputOptions input;

    @Option(
            names = "--with",
            paramLabel = "SOURCE",
            required = true,
            order = 100,
            description = "A folder that factorize wrote, or a file with a spectrum in each column or row.")
    private Path source;

    @Option(
            names = "--with-var",
            paramLabel = "NAME",
            order = 101,
            description = "That file's variable or sheet, if it has several.")
    private @Nullable String variable;

    @Option(
            names = "--sum-to-one",
            negatable = true,
            order = 112,
            description = "Make each column of H sum to one. Default: as in the result folder.")
    private @Nullable Boolean sumToOne;

    @Option(
            names = "--with-scale",
            paramLabel = "F",
            order = 102,
            description =
                    "Multiply the components by F, to be in the units that the input stores. Default: as the files declare.")
    private @Nullable Double scale;

    @Mixin
    private CompositionsOption compositions;

    @Mixin
    private ThreadOption threads;

    @Mixin
    private FolderOptions files;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        long start = System.nanoTime();
        if (scale != null && !(scale > 0 && Double.isFinite(scale))) {
            throw new InvalidInputException("--with-scale is " + scale + ". Give a number above 0.");
        }
        Options options = threads.options();
        Destination destination = files.destination(null);
        Dataset data = input.read();
        data.notes().forEach(terminal::note);
        data.warnings().forEach(terminal::warn);
        SavedBasis saved =
                SavedBasis.inFolder(source, variable, "--with-var", terminal).orElseGet(() -> inFile(data));
        Output output = Output.protecting(Stream.of(data.files(), saved.files(), compositions.files())
                .flatMap(List::stream)
                .toList());
        destination.check(output);
        Applied outcome = new Application(saved, data, compositions, options, terminal)
                .run(
                        Objects.requireNonNullElse(sumToOne, saved.basis().sumToOne()),
                        scale == null ? OptionalDouble.empty() : OptionalDouble.of(scale));
        new UnmixOutput(outcome, source, start, terminal).write(destination, output);
        return ExitCode.DONE;
    }

    private SavedBasis inFile(Dataset data) {
        Dataset spectra = SpectraFile.readLike(data, source, variable, "--with-var", terminal);
        return new SavedBasis(
                SavedBasis.basisOf(Matrix.ofColumns(Spectra.of(spectra).values()), Boolean.TRUE.equals(sumToOne)),
                spectra,
                spectra.scaleFactor(),
                List.of(),
                List.of(),
                spectra.files(),
                List.of());
    }
}
