package org.sepnmf.bench.speed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.bench.measure.FinishedProcess;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.Text;

/** Runs the checkout's {@code ./nmf}, as a user would. Options are given as one string, with spaces between words. */
final class CommandRunner {
    private static final String RELEASE = "de907b9";

    private final Bench bench;
    private final Path script;

    /** One {@code factorize}, with the JSON that it printed. */
    record Run(FinishedProcess process, JsonNode result) {
        double seconds() {
            return process.seconds();
        }

        double solveSeconds() {
            return result.path("seconds").path("solve").asDouble(Double.NaN);
        }

        String status() {
            return result.path("status").asText();
        }

        String gap() {
            return Text.number(result.path("gap").asDouble(Double.NaN), 2);
        }

        String shape() {
            JsonNode shape = result.path("shape");
            return Text.count(shape.path("rows").asInt()) + " x "
                    + Text.count(shape.path("columns").asInt());
        }
    }

    /** The first start may build, and makes the class archive, so it is not one that is timed. */
    CommandRunner(Bench bench) {
        this(bench, bench.checkout("nmf"));
    }

    private CommandRunner(Bench bench, Path script) {
        this.bench = bench;
        this.script = script;
        start("", List.of("--version")).requireExit(ExitCode.DONE);
    }

    /** The released commit, which is taken from the history and built once. */
    static CommandRunner ofRelease(Bench bench) {
        Path folder = bench.checkout("nmf-bench/target/" + RELEASE);
        if (!Files.exists(folder.resolve("nmf"))) {
            String unpack = "mkdir -p \"$1\" && git archive " + RELEASE + " | tar -x -C \"$1\"";
            FinishedProcess.run(
                            bench,
                            new ProcessBuilder("sh", "-c", unpack, "sh", folder.toString())
                                    .directory(bench.checkout(".").toFile()))
                    .requireExit(0);
        }
        return new CommandRunner(bench, folder.resolve("nmf"));
    }

    /** The last arguments are passed whole, so they may hold spaces. */
    Path generate(String name, String options, String... whole) {
        Path file = bench.file(name);
        List<String> words = words("generate", file, options + " --seed " + bench.seed());
        words.addAll(List.of(whole));
        start("", words).requireExit(ExitCode.DONE);
        return file;
    }

    /** The paper's first model at ε = 0.1, with 50 rows and rank 10. */
    Path dirichlet(int columns) {
        return generate("dirichlet-" + columns + ".npy", "--model dirichlet-dense --noise 0.1 --columns " + columns);
    }

    /** The median run, under a heap limit such as "1g", or with "" under the launcher's own. */
    Run factorize(Path input, String heap, String options) {
        return bench.median(() -> factorizeOnce(input, heap, options), Run::seconds);
    }

    Run factorizeOnce(Path input, String heap, String options) {
        // A run that does not converge must not hold up the suite. It then shows as "limit".
        String limit = " --time-limit " + bench.size(300, 20);
        FinishedProcess process = start(heap, words("factorize", input, options + " --json" + limit))
                .requireExit(ExitCode.DONE, ExitCode.NO_ANSWER, ExitCode.LIMIT);
        try {
            Run run = new Run(process, new ObjectMapper().readTree(process.output()));
            if (run.status().isEmpty()) {
                throw new IllegalStateException("factorize gave no result: " + process.errors());
            }
            bench.log(input.getFileName() + " " + options + ": " + run.status() + ", " + Text.number(run.seconds(), 3)
                    + " s");
            return run;
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One run that gets SIGTERM after this many seconds. It has no result if that came while it was still reading. */
    Run stopped(Path input, String options, double after) {
        FinishedProcess process =
                FinishedProcess.run(bench, builder("2g", words("factorize", input, options + " --json")), after);
        try {
            return new Run(process, new ObjectMapper().readTree(process.output()));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> words(String command, Path file, String options) {
        List<String> words = new ArrayList<>(List.of(command, file.toString()));
        words.addAll(List.of(options.split(" ")));
        return words;
    }

    private FinishedProcess start(String heap, List<String> arguments) {
        return FinishedProcess.run(bench, builder(heap, arguments));
    }

    private ProcessBuilder builder(String heap, List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(script.toString());
        builder.command().addAll(arguments);
        builder.environment().put("JAVA_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap);
        // What a run writes lands among the files that are deleted afterwards.
        return builder.directory(bench.file(".").toFile());
    }
}
