package org.sepnmf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;
import org.sepnmf.api.BackendException;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.JsonWriter;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a message and an exit code. */
final class Failures {
    private final PrintWriter err;

    private final PrintWriter out;
    private final boolean json;

    /** The arguments are searched for {@code --json}, since parsing them may be what fails. */
    Failures(PrintWriter out, PrintWriter err, String... arguments) {
        this.out = out;
        this.err = err;
        json = Stream.of(arguments)
                .takeWhile(word -> !word.equals("--"))
                .anyMatch(word -> word.equals("--json") || word.equals("--json=true"));
    }

    int reportUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return ExitCode.BAD_INPUT;
        }
        say(String.valueOf(failure.getMessage()), ExitCode.BAD_INPUT);
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    int reportLostOutput() {
        return say("Standard output could not be written. Check where it is sent.", ExitCode.BAD_INPUT);
    }

    int report(Throwable failure) {
        if (failure instanceof InvalidInputException || failure instanceof BackendException) {
            return say(String.valueOf(failure.getMessage()), ExitCode.BAD_INPUT);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return say(
                        "The job does not fit in a heap of " + megabytes + " MB. Allow more, as in JAVA_OPTS=-Xmx"
                                + 2 * megabytes + "m. The input itself takes no heap if it is .npy or ENVI.",
                        ExitCode.BAD_INPUT);
            }
        }
        Throwable unwrapped = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (unwrapped instanceof IOException problem) {
            return say(describe(problem), ExitCode.BAD_INPUT);
        }
        if (System.getenv("NMF_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return say(
                "This is a fault in nmf: " + failure + ". Run again with NMF_DEBUG=1 for the trace, and report it.",
                ExitCode.NO_ANSWER);
    }

    /** These exceptions carry only the path as their message. */
    private static String describe(IOException problem) {
        String message = problem.getMessage();
        if (problem instanceof NoSuchFileException) {
            return message + " does not exist. Check the path.";
        } else if (problem instanceof AccessDeniedException) {
            return message + ": permission denied. Choose another place, or change its permissions.";
        } else if (problem instanceof FileAlreadyExistsException) {
            return message + " is in the way. Move it, or choose another name.";
        }
        return "A file could not be read or written: " + message;
    }

    private int say(String message, int code) {
        err.println("error: " + message);
        if (json) {
            JsonWriter.document(out, fields -> fields.field("status", "error").field("reason", message));
            out.flush();
        }
        return code;
    }
}
