package org.sepnmf.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.output.SavedBasis;
import org.sepnmf.cli.spectra.Lineup;
import org.sepnmf.cli.spectra.SpectraFile;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import picocli.CommandLine.Option;

/** The mixin for spectra that are held while the others are found. */
public final class KnownOptions {
    @Option(
            names = "--known",
            paramLabel = "FILE",
            order = 117,
            description =
                    "Spectra that are components, held as given: a table, a library or a result folder. They count towards --rank. Implies --refine.")
    private @Nullable Path source;

    @Option(
            names = "--known-var",
            paramLabel = "NAME",
            order = 118,
            description = "That file's variable or sheet, if it has several.")
    private @Nullable String variable;

    /** The spectra on the rows of the input, and the files that they came from. */
    record Known(Lineup lineup, List<Path> files, List<Diagnostic> warnings) {}

    Optional<Known> readFor(Dataset input, Terminal terminal) {
        if (source == null) {
            if (variable != null) {
                throw new InvalidInputException("--known-var is given, but no spectra. Add --known FILE.");
            }
            return Optional.empty();
        }
        Optional<SavedBasis> saved = SavedBasis.inFolder(source, variable, "--known-var", terminal);
        Dataset spectra = saved.isPresent()
                ? saved.get().components()
                : SpectraFile.readLike(input, source, variable, "--known-var", terminal);
        Lineup lineup =
                Lineup.of(spectra, saved.map(SavedBasis::scaleFactor).orElse(spectra.scaleFactor()), input, terminal);
        long lacking = IntStream.range(0, input.matrix().rows())
                .filter(row -> !lineup.spectra().has(row))
                .count();
        if (lacking > 0 && lineup.warnings().isEmpty()) {
            terminal.note("Left out " + Text.count(lacking, "row") + " in which " + spectra.name() + " has no value.");
        }
        return Optional.of(new Known(
                lineup,
                saved.map(SavedBasis::files).orElse(spectra.files()),
                Stream.concat(saved.map(SavedBasis::warnings).orElse(List.of()).stream(), lineup.warnings().stream())
                        .toList()));
    }

    /** The file, if it is one. */
    List<Path> files() {
        return Stream.ofNullable(source).filter(Files::isRegularFile).toList();
    }
}
