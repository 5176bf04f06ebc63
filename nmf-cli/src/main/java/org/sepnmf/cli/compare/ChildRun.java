package org.sepnmf.cli.compare;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.sepnmf.api.BackendException;
import org.sepnmf.api.BackendInfo;
import org.sepnmf.api.Engine;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Nmf;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.option.ProblemOptions;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.cli.output.JsonFile;
import org.sepnmf.cli.result.Loaded;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.result.Solving;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Interruption;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Input;
import org.sepnmf.io.Output;

/** Runs one backend in this JVM, and leaves its outcome in the scratch folder. The end of standard input cancels it. */
final class ChildRun {
    static final String BACKEND_OPTION = "--child-backend";
    static final String FOLDER_OPTION = "--child-folder";

    private final Task task;
    private final Terminal terminal;
    private final String id;
    private final Scratch scratch;
    private volatile boolean cancelled;

    ChildRun(Task task, Terminal terminal, String id, Scratch scratch) {
        this.task = task;
        this.terminal = terminal;
        this.id = id;
        this.scratch = scratch;
    }

    void run() throws IOException {
        Thread listener = new Thread(this::outliveParentBriefly, "nmf-parent");
        listener.setDaemon(true);
        listener.start();
        // Ctrl-C reaches the whole process group. It is caught here, and the parent passes it on.
        try (Interruption interruption = Interruption.watch()) {
            JsonFile.write(Output.protecting(List.of()), scratch.result(), outcome(interruption));
        }
    }

    private Consumer<JsonWriter> outcome(Interruption interruption) throws IOException {
        try {
            RunRecord run = solve(interruption);
            List<String> fingerprints = run.answer().columns().stream()
                    .map(column -> fingerprint(run.problem().matrix().column(column)))
                    .toList();
            return json -> {
                ResultJson.write(json, run);
                json.field(BackendOutcome.FINGERPRINTS, fingerprints);
            };
        } catch (BackendException e) {
            return BackendOutcome.withoutRun(id, Text.name(e.kind()), reasonIn(e))::write;
        } catch (InvalidInputException e) {
            return BackendOutcome.withoutRun(id, BackendOutcome.INVALID, String.valueOf(e.getMessage()))::write;
        } catch (OutOfMemoryError e) {
            return BackendOutcome.withoutRun(
                    id, BackendOutcome.FAILED, "It ran out of memory. Allow more with JAVA_OPTS=-Xmx...")::write;
        }
    }

    private RunRecord solve(Interruption interruption) throws IOException {
        ProblemOptions.Posed posed = task.pose(this::read, terminal);
        Loaded loaded = posed.input();
        Problem problem = posed.problem();
        List<Path> inputs = new ArrayList<>(task.inputs());
        inputs.addAll(loaded.data().dataset().files());
        inputs.addAll(posed.given().files());
        Output output = Output.protecting(inputs);
        Destination destination = task.destinationFor(id);
        destination.check(output);
        if (problem.topics()) {
            destination.checkForCorpus(output);
        }

        Files.createFile(scratch.startMark());
        Engine engine = Nmf.engine();
        BackendInfo backend = engine.backends().stream()
                .filter(info -> info.id().equals(id))
                .findFirst()
                .orElseThrow();
        // Asked first, so that loading a native library does not count as solving.
        backend.unavailableReason().ifPresent(reason -> {
            throw new BackendException(BackendException.Kind.UNAVAILABLE, reason);
        });
        Options options = task.optionsFor(backend).withCancellation(() -> cancelled || interruption.getAsBoolean());
        RunRecord.Request request = new RunRecord.Request(
                loaded, problem, options, commandAsTyped(), task.inputOptions(), Optional.empty(), posed.given());
        return destination.write(Solving.of(request, engine, options), output);
    }

    private static String fingerprint(double[] column) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * column.length);
        bytes.asDoubleBuffer().put(column);
        return UUID.nameUUIDFromBytes(bytes.array()).toString();
    }

    private Dataset read() {
        if (!Files.exists(scratch.spooledInput())) {
            return Dataset.read(task.inputPath(), task.readOptions());
        }
        String name = task.inputPath().toString();
        try (InputStream stream = Files.newInputStream(scratch.spooledInput())) {
            return Input.open(stream, name.equals("-") ? "standard input" : name)
                    .read(task.readOptions());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String commandAsTyped() {
        return "nmf "
                + Text.shellWords(terminal.arguments().stream()
                        .filter(word -> !word.startsWith(BACKEND_OPTION) && !word.startsWith(FOLDER_OPTION))
                        .toList());
    }

    /** The outcome names the backend already. */
    private String reasonIn(BackendException refusal) {
        return String.valueOf(refusal.getMessage()).replace("The backend " + id + " declines. ", "");
    }

    /** The parent closes our input to cancel, and the system closes it if the parent dies. */
    private void outliveParentBriefly() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
            cancelled = true;
            Thread.sleep(ChildLauncher.LEAST_GRACE.toMillis());
        } catch (IOException | InterruptedException e) {
            // With no way left to hear from the parent, ending is the safe course.
        }
        Runtime.getRuntime().halt(ExitCode.LIMIT);
    }
}
