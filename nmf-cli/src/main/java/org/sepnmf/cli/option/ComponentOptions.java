package org.sepnmf.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.output.SavedBasis;
import org.sepnmf.cli.spectra.SpectraFile;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ReadOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for components that were found before, which are the first parameter. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ComponentOptions {
    @Parameters(
            index = "0",
            paramLabel = "W",
            description = "A result folder, or a file with a component in each column.")
    private Path path;

    @Option(names = "--var", paramLabel = "NAME", order = 400, description = "The variable or sheet that holds W.")
    private @Nullable String variable;

    @Option(names = "--transpose", order = 402, description = "W has a component in each row, as H does.")
    private boolean transpose;

    @Option(
            names = {"--drop-rows", "--drop-bands"},
            paramLabel = "LIST",
            order = 403,
            description =
                    "Leave out these rows of W: indices from 0, ranges, names, or wavelengths with a unit (1340-1450nm).")
    private List<String> droppedRows = new ArrayList<>();

    public Dataset read(Terminal terminal) {
        if (!Files.isDirectory(path)) {
            ReadOptions options = SpectraFile.options(variable).withTranspose(transpose);
            return SpectraFile.read(
                    path,
                    droppedRows.isEmpty() ? options : options.withDroppedRows(String.join(",", droppedRows)),
                    terminal);
        }
        if (variable != null || transpose || !droppedRows.isEmpty()) {
            throw new InvalidInputException(
                    path + " is a result folder. Leave out --var, --transpose and --drop-bands, or name its W file.");
        }
        return SavedBasis.read(path, terminal).components();
    }
}
