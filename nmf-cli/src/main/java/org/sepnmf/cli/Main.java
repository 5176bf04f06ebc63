package org.sepnmf.cli;

import java.io.PrintWriter;
import java.util.List;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.StandardStreams;
import picocli.CommandLine;

/** The {@code nmf} program. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Standard output is for results. What a backend's library prints must not spoil them.
        System.setOut(System.err);
        // No option has these types, and looking them up slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
        System.setProperty("picocli.disable.closures", "true");
        if (List.of(arguments).equals(List.of("--version"))) {
            // Building the parser is most of the time that this would take.
            PrintWriter out = StandardStreams.output();
            out.println(Commands.Version.text());
            System.exit(out.checkError() ? ExitCode.BAD_INPUT : ExitCode.DONE);
        }
        // Not flushed line by line: a short result goes out in one piece, before a reader such as head can leave.
        System.exit(run(new PrintWriter(StandardStreams.output(), false), StandardStreams.error(), arguments));
    }

    /** Runs one command in this JVM and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Failures failures = new Failures(out, err, arguments);
        try {
            CommandLine parser = Commands.parserFor(arguments)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setUsageHelpWidth(100)
                    .setUsageHelpLongOptionsMaxWidth(26)
                    .setParameterExceptionHandler((failure, ignored) -> failures.reportUsage(failure))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure));
            int code = parser.execute(arguments);
            return out.checkError() ? failures.reportLostOutput() : code;
        } catch (OutOfMemoryError failure) {
            return failures.report(failure);
        } finally {
            err.flush();
        }
    }
}
