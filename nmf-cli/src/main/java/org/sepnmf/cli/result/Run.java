package org.sepnmf.cli.result;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.io.CleanData;

/**
 * A factorization, with all that its summary, JSON and report tell.
 *
 * @param request what was asked
 * @param answer what the engine found
 * @param topics one for each component of a corpus, and otherwise none
 * @param warnings from every step so far
 * @param files those written so far
 * @param totalTime from the start of reading to the last {@link #stamped()}
 */
public record Run(
        Request request,
        Factorization answer,
        List<Topic> topics,
        List<Diagnostic> warnings,
        List<Path> files,
        Duration totalTime) {

    /**
     * What was asked.
     *
     * @param input the data
     * @param problem about the input's clean matrix
     * @param options how to compute
     * @param command the command line that repeats the run
     * @param inputOptions those among its options that decide which matrix is read
     */
    public record Request(Loaded input, Problem problem, Options options, String command, List<String> inputOptions) {}

    public static Run of(Request request, Factorization answer) {
        List<Topic> topics = request.problem().topics() && answer.rank() > 0
                ? Topic.of(answer, request.input().data().dataset())
                : List.of();
        return new Run(request, answer, topics, request.input().warnings(), List.of(), Duration.ZERO)
                .withWarnings(answer.diagnostics().stream()
                        .map(warning -> Columns.located(request.input().data().dataset(), warning))
                        .toList())
                .withWarnings(
                        Discounted.of(request, answer).map(Discounted::warnings).orElse(List.of()))
                .stamped();
    }

    public CleanData data() {
        return request.input().data();
    }

    public Problem problem() {
        return request.problem();
    }

    /** Whether the columns were sought in the matrix with its noise made even. */
    public boolean isScaled() {
        return answer.noiseReport()
                .filter(report -> report.directions().isPresent())
                .isPresent();
    }

    public boolean hasColumns() {
        return answer.rank() > 0;
    }

    public Run withWarnings(List<Diagnostic> more) {
        return new Run(request, answer, topics, joined(warnings, more), files, totalTime);
    }

    public Run withFiles(List<Path> more) {
        return new Run(request, answer, topics, warnings, joined(files, more), totalTime);
    }

    /** With the time up to now as the total. */
    public Run stamped() {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - request.input().startNanos());
        return new Run(request, answer, topics, warnings, files, elapsed);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
