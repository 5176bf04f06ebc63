package org.sepnmf.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.terminal.Text;

/**
 * Runs each backend in a JVM like this one, and turns whatever becomes of it into an outcome.
 *
 * @param arguments of this command, its name first
 * @param limit the time that each backend has to search
 */
record ChildLauncher(List<String> arguments, Scratch scratch, Duration limit, BooleanSupplier interrupted) {
    static final Duration LEAST_GRACE = Duration.ofSeconds(10);

    private static final String MAIN_CLASS = "org.sepnmf.cli.Main";
    private static final long POLL_MILLIS = 20;
    private static final int LOG_BYTES = 8192;

    /** @throws InvalidInputException if the child finds fault with the input, which no other backend would cure */
    BackendOutcome run(String backend) throws IOException, InterruptedException {
        Files.deleteIfExists(scratch.startMark());
        Files.deleteIfExists(scratch.result());
        Process child = new ProcessBuilder(command(backend))
                .redirectErrorStream(true)
                .redirectOutput(scratch.log().toFile())
                .start();
        boolean ended;
        try {
            ended = await(child);
        } finally {
            child.descendants().forEach(ProcessHandle::destroyForcibly);
            child.destroyForcibly().waitFor();
        }
        if (!Files.exists(scratch.result())) {
            return BackendOutcome.withoutRun(backend, BackendOutcome.FAILED, ended ? crash(child.exitValue()) : hang());
        }
        BackendOutcome outcome = BackendOutcome.read(backend, scratch.result());
        if (outcome.status().equals(BackendOutcome.INVALID)) {
            throw new InvalidInputException(outcome.reason().orElseThrow());
        }
        return outcome;
    }

    /** Whether the child ended by itself. Selecting, fitting and writing follow the search, so it gets twice its limit. */
    private boolean await(Process child) throws IOException, InterruptedException {
        long started = System.nanoTime();
        while (!child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (interrupted.getAsBoolean()) {
                child.getOutputStream().close();
                return child.waitFor(LEAST_GRACE.toMillis(), TimeUnit.MILLISECONDS);
            }
            if (!Files.exists(scratch.startMark())) {
                started = System.nanoTime();
            } else if (System.nanoTime() - started > patience().toNanos()) {
                return false;
            }
        }
        return true;
    }

    private Duration patience() {
        return limit.plus(limit.compareTo(LEAST_GRACE) > 0 ? limit : LEAST_GRACE);
    }

    private String hang() {
        return interrupted.getAsBoolean()
                ? "It did not stop when interrupted, and was ended."
                : "It had not stopped after " + Text.number(Text.seconds(patience()), 3) + " s, and was ended.";
    }

    private String crash(int code) throws IOException {
        try (InputStream log = Files.newInputStream(scratch.log())) {
            String said = new String(log.readNBytes(LOG_BYTES), UTF_8)
                    .lines()
                    .filter(line -> line.matches("(error:|#  \\w|Exception|terminate).*"))
                    .findFirst()
                    .map(line -> " It said: " + line.replaceFirst("^#", "").strip())
                    .orElse("");
            return "Its JVM ended with exit code " + code + " and no answer." + said;
        }
    }

    private List<String> command(String backend) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A debugger's port can serve one JVM only, and the child has no terminal.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> !flag.startsWith("-agentlib:jdwp") && !flag.startsWith("-Dnmf.stderr.terminal"))
                .forEach(command::add);
        command.addAll(List.of(
                "-Djava.io.tmpdir=" + scratch.folder(),
                "-XX:ErrorFile=" + scratch.folder().resolve("crash-%p.log"),
                "-XX:-CreateCoredumpOnCrash",
                "-cp",
                System.getProperty("java.class.path"),
                MAIN_CLASS,
                arguments.get(0),
                ChildRun.BACKEND_OPTION + "=" + backend,
                ChildRun.FOLDER_OPTION + "=" + scratch.folder()));
        command.addAll(arguments.subList(1, arguments.size()));
        return command;
    }
}
