package org.sepnmf.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.option.InputOptions;
import org.sepnmf.cli.option.OutputOptions;
import org.sepnmf.cli.option.ProblemOptions;
import org.sepnmf.cli.option.SolverOptions;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.result.Loaded;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.spectra.Library;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The main job. */
@Command(
        name = "factorize",
        header = "Find the pure columns W and the weights H of a matrix, with a proof of optimality.",
        description = {
            "The columns of the input are the data points: pixels, words, time points. Indices start at 0.",
            "Give the rank, the noise level, both or neither. Ctrl-C keeps the best answer so far."
        },
        footer = {
            "%nExamples:",
            "  nmf factorize scene.hdr --rank 5 --refine --out result --format envi",
            "  nmf factorize spectra.csv --rank 3 --refine --compositions standards.csv --out result",
            "  nmf factorize docword.txt --labels vocab.txt --rank 10 --out topics",
            "  nmf factorize data.mat --var X --model relative --noise 0.1 --json"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class FactorizeCommand implements Callable<Integer> {

    @Mixin
    private InputOptions input;

    @Mixin
    private ProblemOptions problemOptions;

    @Mixin
    private Library.Choice names;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private OutputOptions files;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        // What can be refused without the data is refused before reading it.
        Options options = solver.options();
        Destination destination = files.destination();
        List<Diagnostic> warnings = idleOptions(destination).stream()
                .map(message -> new Diagnostic(Diagnostic.Code.IDLE_OPTION, message))
                .toList();
        destination.check(Output.protecting(Stream.concat(Stream.of(input.path()), problemOptions.files().stream())
                .toList()));

        ProblemOptions.Posed posed = problemOptions.pose(input::read, terminal);
        Loaded loaded = posed.input();
        Problem problem = posed.problem();
        List<Path> inputs = new ArrayList<>(loaded.data().dataset().files());
        inputs.addAll(posed.given().files());
        Optional<Library> library = names.readFor(loaded.data().dataset(), terminal);
        library.ifPresent(spectra -> inputs.addAll(spectra.files()));
        return new FactorizeJob(terminal, destination, Output.protecting(inputs))
                .run(
                        new RunRecord.Request(
                                loaded,
                                problem,
                                options,
                                terminal.commandLine(),
                                input.given(),
                                library,
                                posed.given()),
                        Stream.concat(warnings.stream(), Slowness.of(problem, options).stream())
                                .toList(),
                        (out, run) -> {});
    }

    /** A warning for an output option that can have no effect, or an error if one promises a file. */
    private List<String> idleOptions(Destination destination) {
        List<String> warnings = new ArrayList<>();
        if (destination.folder() == null && !destination.report()) {
            warnings.add("--no-report has no effect without --out.");
        }
        if (problemOptions.method() != Method.LP && destination.certificate() != null) {
            throw new InvalidInputException("--method " + Text.name(problemOptions.method())
                    + " proves nothing. Leave out --certificate, or use --method lp.");
        }
        return warnings;
    }
}
