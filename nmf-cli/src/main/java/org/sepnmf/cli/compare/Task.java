package org.sepnmf.cli.compare;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sepnmf.api.BackendInfo;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.cli.option.InputOptions;
import org.sepnmf.cli.option.OutputOptions;
import org.sepnmf.cli.option.ProblemOptions;
import org.sepnmf.cli.option.SolverOptions;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ReadOptions;
import picocli.CommandLine.Mixin;

/** The options of {@code factorize}, as they apply to each backend. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class Task {
    /** Without a limit, one slow backend would keep the whole table from appearing. */
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(60);

    @Mixin
    private InputOptions input;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private OutputOptions files;

    @Mixin
    private ProblemOptions problem;

    /** Refuses what makes no sense in a comparison, before any JVM is started. */
    void check(List<BackendInfo> backends) {
        Options options = solver.options();
        if (!options.backend().equals(Options.AUTO)) {
            throw new InvalidInputException("compare takes a list: write --backends a,b in place of --backend.");
        }
        if (problem.method() != Method.LP) {
            throw new InvalidInputException("A greedy method uses no backend. Leave out --method, or use factorize.");
        }
        for (String key : options.backendOptions().keySet()) {
            if (backends.stream().noneMatch(backend -> backend.options().containsKey(key))) {
                throw new InvalidInputException(
                        "None of these backends has the option '" + key + "'. 'nmf backends' lists their options.");
            }
        }
    }

    Path inputPath() {
        return input.path();
    }

    List<String> inputOptions() {
        return input.given();
    }

    ReadOptions readOptions() {
        return input.readOptions();
    }

    /** The files named on the command line, which must not be written over. */
    List<Path> inputs() {
        return Stream.concat(Stream.of(input.path()), problem.files().stream()).toList();
    }

    Duration timeLimit() {
        return solver.options().timeLimit().orElse(USUAL_LIMIT);
    }

    ProblemOptions.Posed pose(Supplier<Dataset> source, Terminal terminal) {
        return problem.pose(source, terminal);
    }

    Options optionsFor(BackendInfo backend) {
        return solver.options(backend.options()::containsKey)
                .withBackend(backend.id())
                .withTimeLimit(timeLimit());
    }

    Destination destination() {
        return files.destination();
    }

    /** A folder of the backend's own, and its name in front of the certificate's. */
    Destination destinationFor(String backend) {
        Destination all = destination();
        Path folder = all.folder();
        Path certificate = all.certificate();
        return new Destination(
                folder == null ? null : folder.resolve(backend),
                all.format(),
                all.report(),
                certificate == null ? null : certificate.resolveSibling(backend + "-" + certificate.getFileName()));
    }
}
