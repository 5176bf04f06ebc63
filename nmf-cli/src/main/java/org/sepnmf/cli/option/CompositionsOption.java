package org.sepnmf.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.CleanData;
import org.sepnmf.io.Standards;
import picocli.CommandLine.Option;

/** The mixin for samples whose fractions are known. */
public final class CompositionsOption {
    @Option(
            names = "--compositions",
            paramLabel = "FILE",
            order = 119,
            description =
                    "Samples of known fractions, which set the scales and the names: a table with a sample's label or index in its first column, and a column for each component.")
    private @Nullable Path file;

    /** Reads it, if one was named, and says how. */
    public Optional<Standards> readFor(CleanData data, Terminal terminal) {
        if (file == null) {
            return Optional.empty();
        }
        Standards standards = Standards.read(file, data);
        standards.notes().forEach(terminal::note);
        standards.diagnostics().forEach(terminal::warn);
        return Optional.of(standards);
    }

    public List<Path> files() {
        return Stream.ofNullable(file).toList();
    }
}
