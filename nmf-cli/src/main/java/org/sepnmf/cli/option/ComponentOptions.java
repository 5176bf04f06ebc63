package org.sepnmf.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.output.SavedBasis;
import org.sepnmf.cli.spectra.SpectraFile;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Dataset;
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

    public Dataset read(Terminal terminal) {
        if (!Files.isDirectory(path)) {
            return SpectraFile.read(path, variable, transpose, terminal);
        }
        if (variable != null || transpose) {
            throw new InvalidInputException(
                    path + " is a result folder. Leave out --var and --transpose, or name a file in it.");
        }
        return SavedBasis.read(path).components();
    }
}
