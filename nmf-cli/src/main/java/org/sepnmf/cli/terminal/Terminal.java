package org.sepnmf.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.sepnmf.api.Diagnostic;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin through which a command speaks: results to standard output, all else to standard error. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class Terminal {
    private static final Duration LOG_PERIOD = Duration.ofSeconds(5);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", order = 900, description = "Print one JSON object, and nothing else, on standard output.")
    private boolean json;

    @Option(
            names = {"-q", "--quiet"},
            order = 901,
            description = "Show no progress and no notes. Results, warnings and errors still appear.")
    private boolean quiet;

    /** Prints the result: the fields of the JSON object with {@code --json}, and otherwise the text. */
    public void result(Consumer<JsonWriter> fields, Consumer<PrintWriter> text) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            JsonWriter.document(out, fields);
        } else {
            text.accept(out);
        }
        out.flush();
    }

    public void warn(String warning) {
        err().println("warning: " + Text.printable(warning));
    }

    public void warn(Diagnostic warning) {
        warn(warning.message());
    }

    /** Says what is good to know but needs no action. */
    public void note(String note) {
        if (!quiet) {
            err().println("note: " + Text.printable(note));
        }
    }

    /** A line for progress, which stays blank unless someone is watching. Close it before printing anything else. */
    public ProgressLine progress() {
        return !quiet && StandardStreams.errorIsTerminal()
                ? ProgressLine.on(err(), StandardStreams.errorColumns())
                : ProgressLine.hidden();
    }

    /** The same for work that may be long: where no one watches, it leaves a line every few seconds. */
    public ProgressLine longProgress() {
        return quiet || StandardStreams.errorIsTerminal() ? progress() : ProgressLine.logged(err(), LOG_PERIOD);
    }

    /** The arguments as given, the command's name first. */
    public List<String> arguments() {
        return command.root().commandLine().getParseResult().originalArgs();
    }

    /** The command as one would type it again in a POSIX shell. */
    public String commandLine() {
        return "nmf " + Text.shellWords(arguments());
    }

    private PrintWriter err() {
        return command.commandLine().getErr();
    }
}
