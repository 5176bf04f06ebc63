package org.sepnmf.bench.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process that has ended.
 *
 * @param seconds from its start to its end
 * @param peakMegabytes the most that it had resident, mapped files included; NaN where the system does not tell
 */
public record FinishedProcess(int exitCode, String output, String errors, double seconds, double peakMegabytes) {
    private static final int POLL_MILLIS = 20;

    public static FinishedProcess run(Bench bench, ProcessBuilder builder) {
        return run(bench, builder, Double.POSITIVE_INFINITY);
    }

    /** The same with SIGTERM after this many seconds. */
    public static FinishedProcess run(Bench bench, ProcessBuilder builder, double stopAfter) {
        Path output = bench.file("child.out");
        Path errors = bench.file("child.err");
        builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            double peak = Double.NaN;
            boolean signalled = false;
            try {
                while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    peak = highWaterMark(process, peak);
                    if (!signalled && System.nanoTime() - start > stopAfter * 1e9) {
                        signalled = process.toHandle().destroy();
                    }
                }
            } finally {
                process.destroy();
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            return new FinishedProcess(
                    process.exitValue(), Files.readString(output), Files.readString(errors), seconds, peak);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while running " + builder.command(), e);
        }
    }

    /** The number that a Python script prints, with NumPy as {@code np} on one thread; NaN without NumPy. */
    public static double numPy(Bench bench, String script, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        Stream.of("python3", "-c", "import sys, timeit, numpy as np\n" + script), Stream.of(arguments))
                .toList());
        // These pin OpenBLAS to an old processor's kernels, which would flatter us.
        builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        builder.environment()
                .putAll(Map.of("OPENBLAS_NUM_THREADS", "1", "OMP_NUM_THREADS", "1", "MKL_NUM_THREADS", "1"));
        try {
            FinishedProcess python = run(bench, builder);
            if (python.exitCode == 0) {
                return python.number();
            }
            bench.log("NumPy was not run: " + python.errors.strip());
        } catch (UncheckedIOException missing) {
            bench.log("NumPy was not run: " + missing.getMessage());
        }
        return Double.NaN;
    }

    /** The one number that it printed. */
    public double number() {
        return Double.parseDouble(requireExit(0).output.strip());
    }

    public FinishedProcess requireExit(Integer... codes) {
        if (!List.of(codes).contains(exitCode)) {
            throw new IllegalStateException("A process ended with exit code " + exitCode + ": " + errors.strip());
        }
        return this;
    }

    private static double highWaterMark(Process process, double last) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .findFirst()
                    .orElse(last);
        } catch (IOException endedOrNotLinux) {
            return last;
        }
    }
}
