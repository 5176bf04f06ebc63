package org.sepnmf.cli.result;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.cli.spectra.Identification;
import org.sepnmf.cli.spectra.Library;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.CleanData;
import org.sepnmf.io.Dataset;

/**
 * A factorization, with all that its summary, JSON and report tell.
 *
 * @param request what was asked
 * @param answer what the engine found
 * @param topics one for each component of a corpus, and otherwise none
 * @param identification present if there is a library, and an answer
 * @param warnings from every step so far
 * @param files those written so far
 * @param totalTime from the start of reading to the last {@link #stamped()}
 */
public record RunRecord(
        Request request,
        Factorization answer,
        List<Topic> topics,
        Optional<Identification> identification,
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
     * @param library to name the components by
     * @param given the known spectra and the compositions
     */
    public record Request(
            Loaded input,
            Problem problem,
            Options options,
            String command,
            List<String> inputOptions,
            Optional<Library> library,
            Given given) {
        /** Those that were given before the solve. */
        public List<Diagnostic> warnings() {
            return joined(
                    joined(input.warnings(), given.warnings()),
                    library.map(Library::warnings).orElse(List.of()));
        }
    }

    public static RunRecord of(Request request, Factorization answer) {
        List<Topic> topics = request.problem().topics() && answer.rank() > 0
                ? Topic.of(answer, request.input().data().dataset())
                : List.of();
        CleanData data = request.input().data();
        Optional<Identification> identification = request.library()
                .filter(library -> answer.rank() > 0)
                .map(library -> Identification.of(
                        IntStream.range(0, answer.rank())
                                .mapToObj(data.restoreRows(answer.w())::column)
                                .toArray(double[][]::new),
                        library.spectra(),
                        Identification.USUAL_COUNT));
        return new RunRecord(request, answer, topics, identification, request.warnings(), List.of(), Duration.ZERO)
                .withWarnings(identification
                        .map(found ->
                                found.warnings(k -> "column " + answer.columns().get(k)))
                        .orElse(List.of()))
                .withWarnings(answer.diagnostics().stream()
                        .map(warning ->
                                InputColumns.located(request.input().data().dataset(), warning))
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

    /** Whether anything but their indices names the components. */
    public boolean isNamed() {
        return request.given().hasNames()
                || identification.isPresent()
                || !data().dataset().columnLabels().isEmpty();
    }

    /** For each component: its known spectrum's label, its heading in the compositions, or else its own name. */
    public List<String> names() {
        List<String> headed =
                Given.renamed(ownNames(), answer.parts(), request.given().parts());
        return Text.distinct(
                Given.renamed(headed, answer.known(), request.given().known()));
    }

    /** The names without the compositions: a known spectrum's label, the best match unless that is poor, or the column's. */
    List<String> ownNames() {
        Dataset input = data().dataset();
        List<String> found = IntStream.range(0, answer.rank())
                .mapToObj(k -> identification
                        .map(matches -> matches.best(k))
                        .filter(match -> !match.isPoor())
                        .map(Identification.Match::name)
                        .orElse((input.columnLabels().isEmpty() ? "column " : "")
                                + InputColumns.name(input, answer.columns().get(k))))
                .toList();
        return Text.distinct(
                Given.renamed(found, answer.known(), request.given().known()));
    }

    public OptionalDouble ambiguity(int component) {
        return answer.ambiguities().isEmpty()
                ? OptionalDouble.empty()
                : answer.ambiguities().get(component);
    }

    /** The larger of a component's uncertainty and its ambiguity, in degrees. */
    public OptionalDouble possibleError(int component) {
        return DoubleStream.concat(
                        answer.components().get(component).uncertainty().stream(), ambiguity(component).stream())
                .max();
    }

    public boolean hasColumns() {
        return answer.rank() > 0;
    }

    public RunRecord withWarnings(List<Diagnostic> more) {
        return new RunRecord(request, answer, topics, identification, joined(warnings, more), files, totalTime);
    }

    public RunRecord withFiles(List<Path> more) {
        return new RunRecord(request, answer, topics, identification, warnings, joined(files, more), totalTime);
    }

    /** With the time up to now as the total. */
    public RunRecord stamped() {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - request.input().startNanos());
        return new RunRecord(request, answer, topics, identification, warnings, files, elapsed);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
