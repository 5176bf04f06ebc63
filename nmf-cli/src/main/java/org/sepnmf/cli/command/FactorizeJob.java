package org.sepnmf.cli.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.result.Solving;
import org.sepnmf.cli.result.TextSummary;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Interruption;
import org.sepnmf.cli.terminal.ProgressLine;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Output;

/**
 * Solves, writes and prints.
 *
 * @param terminal where to speak
 * @param destination which files to write
 * @param output the writer, which knows the inputs that it must spare
 */
record FactorizeJob(Terminal terminal, Destination destination, Output output) {
    /**
     * Returns the exit code.
     *
     * @param earlyWarnings about the arguments
     * @param preface prints what goes above the summary
     */
    int run(RunRecord.Request request, List<Diagnostic> earlyWarnings, BiConsumer<PrintWriter, RunRecord> preface) {
        destination.check(output);
        if (request.problem().topics()) {
            destination.checkForCorpus(output);
        }
        List<Diagnostic> said = new ArrayList<>(earlyWarnings);
        said.forEach(terminal::warn);
        // Ctrl-C stays caught until the answer is safe.
        try (Interruption interruption = Interruption.watch()) {
            RunRecord run = solveAndWrite(request, said, interruption);
            run.warnings().stream()
                    .filter(warning ->
                            !said.contains(warning) && !request.warnings().contains(warning))
                    .forEach(terminal::warn);
            destination.warnOfLeftovers(run.files(), run.data().dataset(), terminal);
            terminal.result(json -> ResultJson.write(json, run), out -> {
                preface.accept(out, run);
                TextSummary.print(out, run, destination.writesReport());
            });
            int code = ExitCode.of(run.answer().status());
            // A solved program may still have no weight that the selection rule accepts.
            return code == ExitCode.DONE && !run.hasColumns() ? ExitCode.NO_ANSWER : code;
        }
    }

    /** Adds what it warns of on the way to what was said. */
    private RunRecord solveAndWrite(RunRecord.Request request, List<Diagnostic> said, Interruption interruption) {
        try (ProgressLine progress = terminal.longProgress()) {
            Options options = request.options()
                    .withStages(stage -> progress.show(Text.name(stage) + "; Ctrl-C keeps the best answer so far"))
                    .withProgress(progress.gapTowards(request.options().gap())
                            .andThen(round -> Slowness.seenIn(round, request.problem())
                                    .filter(warning -> !said.contains(warning))
                                    .ifPresent(warning -> {
                                        said.add(warning);
                                        progress.makeWayFor(() -> terminal.warn(warning));
                                    })))
                    .withCancellation(() -> {
                        boolean stop = interruption.getAsBoolean();
                        if (stop) {
                            progress.show("finishing the best answer so far; Ctrl-C again gives it up");
                        }
                        return stop;
                    });
            RunRecord run = Solving.of(request, Nmf.engine(), options);
            progress.show("writing");
            return destination.write(run.withWarnings(said), output);
        }
    }
}
