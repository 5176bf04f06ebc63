package org.sepnmf.cli.spectra;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Alignment;
import org.sepnmf.io.Dataset;
import picocli.CommandLine.Option;

/**
 * A spectral library on the rows of some data.
 *
 * @param files those that were read
 * @param warnings on how the rows were matched
 */
public record Library(Spectra spectra, List<Path> files, List<Diagnostic> warnings) {
    /** The mixin that names one. */
    public static final class Choice {
        @Option(
                names = "--library",
                paramLabel = "FILE",
                order = 115,
                description =
                        "Spectra to name the components by: an ENVI library, a table with a spectrum in each column or row, or the USGS file.")
        private @Nullable Path file;

        @Option(
                names = "--library-var",
                paramLabel = "NAME",
                order = 116,
                description = "The library's variable or sheet, in a file with several.")
        private @Nullable String variable;

        /** Empty if none was named. */
        public Optional<Library> readFor(Dataset data, Terminal terminal) {
            if (file == null) {
                if (variable != null) {
                    throw new InvalidInputException("--library-var is given, but no library. Add --library FILE.");
                }
                return Optional.empty();
            }
            Dataset library = SpectraFile.readLike(data, file, variable, "--library-var", terminal);
            Alignment alignment = SpectraFile.align(library, data, terminal);
            return Optional.of(
                    new Library(Spectra.of(alignment.matrix(), library), library.files(), alignment.diagnostics()));
        }
    }
}
