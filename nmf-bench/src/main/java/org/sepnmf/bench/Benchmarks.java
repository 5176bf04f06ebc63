package org.sepnmf.bench;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.bench.measure.NotRun;
import org.sepnmf.cli.terminal.StandardStreams;
import org.sepnmf.cli.terminal.Table;
import org.sepnmf.cli.terminal.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs benchmarks. Tables go to standard output as Markdown, and single measurements to standard error. */
@Command(name = "nmf-bench/run", mixinStandardHelpOptions = true, sortOptions = false, usageHelpWidth = 100)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class Benchmarks implements Callable<Integer> {
    @Parameters(
            paramLabel = "PART",
            description = "Parts, the groups speed and quality, or all. With none, lists them.")
    private List<String> names = List.of();

    @Mixin
    private Bench bench;

    @Spec
    private CommandSpec command;

    public static void main(String[] arguments) {
        System.exit(run(StandardStreams.output(), StandardStreams.error(), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Benchmarks()).setOut(out).setErr(err).execute(arguments);
    }

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        if (names.isEmpty()) {
            command.commandLine().usage(out);
            Table table = new Table("Part", "Group", "Measures");
            Arrays.stream(Part.values())
                    .forEach(part -> table.row(Text.name(part), Text.name(part.group), part.description));
            out.println();
            table.print(out);
            return 0;
        }
        List<Part> parts =
                names.stream().flatMap(name -> named(name).stream()).distinct().toList();
        out.println(bench.describe() + "\n");
        long failures = parts.stream().filter(part -> !succeeds(part)).count();
        return failures == 0 ? 0 : 1;
    }

    private List<Part> named(String name) {
        List<Part> parts = Arrays.stream(Part.values())
                .filter(part -> part.answersTo(name))
                .toList();
        if (parts.isEmpty()) {
            throw new ParameterException(command.commandLine(), "There is no part '" + name + "'.");
        }
        return parts;
    }

    /** One part's failure does not cost the others their turn. */
    private boolean succeeds(Part part) {
        PrintWriter out = command.commandLine().getOut();
        long start = System.nanoTime();
        try {
            part.body.run(bench);
            return true;
        } catch (NotRun reason) {
            out.println("Not run: " + Text.name(part) + ". " + reason.getMessage() + "\n");
            return true;
        } catch (Exception failure) {
            out.println("Failed: " + Text.name(part) + ". " + failure + "\n");
            failure.printStackTrace(command.commandLine().getErr());
            return false;
        } finally {
            bench.deleteFiles();
            bench.log(Text.name(part) + " took " + Text.number((System.nanoTime() - start) / 1e9, 3) + " s");
        }
    }
}
