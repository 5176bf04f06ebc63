package org.sepnmf.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.BackendInfo;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Nmf;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.output.JsonFile;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Interruption;
import org.sepnmf.cli.terminal.ProgressLine;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs one model on several backends. The same command, with two hidden options, is the child that runs one. */
@Command(
        name = "compare",
        header = "Solve one model on every backend, and compare the answers and times.",
        description = {
            "The backends run in turn, each in a JVM of its own, so that a crash or a hang spares the others.",
            "--time-limit is for each, and is 60 seconds unless given. A --backend-option goes to those that take it.",
            "--out gets compare.json, report.html and a folder for each backend. Exit 1 means that they disagree."
        },
        footer = {
            "%nExamples:",
            "  nmf compare data.csv --noise 0.2",
            "  nmf compare data.csv --rank 5 --backends admm,ortools --backend-option solver=clp --out result"
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CompareCommand implements Callable<Integer> {
    private static final String RESULT = "compare.json";
    private static final String REPORT = Destination.REPORT;

    @Option(
            names = "--backends",
            paramLabel = "ID",
            split = ",",
            order = 299,
            description = "The backends to run, with commas between. Default: all that 'nmf backends' lists.")
    private List<String> named = new ArrayList<>();

    @Option(names = ChildRun.BACKEND_OPTION, hidden = true)
    private @Nullable String childBackend;

    @Option(names = ChildRun.FOLDER_OPTION, hidden = true)
    private @Nullable Path childFolder;

    @Mixin
    private Task task;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (childBackend != null && childFolder != null) {
            new ChildRun(task, terminal, childBackend, new Scratch(childFolder)).run();
            return ExitCode.DONE;
        }
        List<BackendInfo> backends = chosen(Nmf.engine().backends());
        task.check(backends);
        Destination destination = task.destination();
        Output output = Output.protecting(task.inputs());
        Path folder = destination.folder();
        if (folder != null) {
            output.check(folder.resolve(RESULT));
            output.check(folder.resolve(REPORT));
        }
        Comparison comparison = runAll(backends);
        comparison.notes().forEach(terminal::note);
        comparison.warnings().forEach(terminal::warn);
        if (folder != null) {
            JsonFile.write(output, folder.resolve(RESULT), comparison::write);
            if (destination.report()) {
                output.writeText(folder.resolve(REPORT), Presentation.page(comparison, terminal.commandLine()));
            }
        }
        terminal.result(comparison::write, out -> {
            Presentation.print(out, comparison);
            if (folder != null) {
                out.println("Wrote " + folder.resolve(destination.report() ? REPORT : RESULT) + ".");
            }
        });
        return comparison.exitCode();
    }

    private List<BackendInfo> chosen(List<BackendInfo> all) {
        if (all.isEmpty()) {
            throw new InvalidInputException("No backend was found. Add a backend's jar to NMF_CLASSPATH.");
        }
        List<String> ids = all.stream().map(BackendInfo::id).toList();
        List<BackendInfo> chosen = new ArrayList<>();
        for (String id : (named.isEmpty() ? ids : named).stream().distinct().toList()) {
            if (!ids.contains(id)) {
                throw new InvalidInputException(
                        "There is no backend '" + id + "'. Choose among " + String.join(", ", ids) + ".");
            }
            chosen.add(all.get(ids.indexOf(id)));
        }
        return chosen;
    }

    private Comparison runAll(List<BackendInfo> backends) throws IOException, InterruptedException {
        List<BackendOutcome> outcomes = new ArrayList<>();
        try (Scratch scratch = Scratch.create()) {
            scratch.spool(task.inputPath());
            try (Interruption interruption = Interruption.watch();
                    ProgressLine progress = terminal.progress()) {
                ChildLauncher launcher =
                        new ChildLauncher(terminal.arguments(), scratch, task.timeLimit(), interruption);
                for (BackendInfo backend : backends) {
                    if (!interruption.getAsBoolean()) {
                        progress.show("solving on " + backend.id());
                        outcomes.add(launcher.run(backend.id()));
                    }
                }
                return new Comparison(outcomes, interruption.getAsBoolean());
            }
        }
    }
}
