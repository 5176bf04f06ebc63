package org.sepnmf.cli.output;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Basis;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Topics;
import org.sepnmf.cli.terminal.JsonValue;
import org.sepnmf.io.Alignment;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Input;
import org.sepnmf.io.ReadOptions;

/** The basis of a result folder that has no {@code basis.json}: from {@code result.json}, W and, for a corpus, H. */
final class BareResult {
    /** The best first: a spectral library keeps the unit of the wavelengths. */
    private static final List<String> EXTENSIONS = List.of("sli", "csv", "tsv", "npy", "mat", "mtx", "img", "tif");

    private BareResult() {}

    static SavedBasis basisIn(Path folder, JsonValue result) {
        int rank = result.get("rank").integer();
        Dataset w = factor(folder, result, "W", result.get("shape").get("rows").integer(), rank);
        JsonValue settings = result.get("provenance");
        Basis basis = SavedBasis.basisOf(
                        Alignment.of(w, w).matrix(),
                        settings.get("sumToOne").text().equals("true"))
                .withTfIdf(settings.get("tfIdf").text().equals("true"))
                .withRelativeError(result.get("relativeError").number());
        List<String> words = List.of();
        if (result.has("topics") && !result.get("topics").isNull()) {
            Dataset h = factor(
                    folder,
                    result,
                    "H",
                    rank,
                    result.get("shape").get("columns").integer());
            double[][] byWord = IntStream.range(0, h.matrix().columns())
                    .mapToObj(word -> Arrays.stream(h.matrix().column(word))
                            .map(value -> value > 0 ? value : 0)
                            .toArray())
                    .toArray(double[][]::new);
            // The weights of the words were not kept. H is weighted already, which leaves the common words little say.
            double[] idf = new double[byWord.length];
            Arrays.fill(idf, 1);
            basis = basis.withTopics(new Topics(Matrix.ofRows(byWord), idf, false));
            words = h.columnLabels();
        }
        List<Path> files =
                Stream.concat(Stream.of(result.file()), w.files().stream()).toList();
        return new SavedBasis(
                basis,
                w,
                result.has("scaleFactor") ? result.get("scaleFactor").number() : w.scaleFactor(),
                words,
                List.of(),
                files,
                List.of());
    }

    /** The files that the run wrote this factor to. */
    static Stream<Path> filesOf(Path folder, JsonValue result, String name) {
        List<String> written = result.get("files").texts().stream()
                .map(file -> file.replaceAll(".*[/\\\\]", ""))
                .toList();
        return EXTENSIONS.stream()
                .map(extension -> name + "." + extension)
                .filter(written::contains)
                .map(folder::resolve);
    }

    private static Dataset factor(Path folder, JsonValue result, String name, int rows, int columns) {
        Path file = filesOf(folder, result, name)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("The run in " + folder + " wrote no " + name
                        + ". Give the folder of one that found components."));
        return sized(file, result, rows, columns);
    }

    /** Its size is known, so whether it has a header and labels need not be guessed. */
    static Dataset sized(Path file, JsonValue result, int rows, int columns) {
        Input input = Input.open(file);
        InvalidInputException failure = new InvalidInputException(
                file + " is not " + rows + " x " + columns + ", as " + result.file() + " says. Run factorize again.");
        for (int way = 0; way < 4; way++) {
            try {
                Dataset factor = input.read(
                        ReadOptions.defaults().withHeader(way % 2 == 1).withRowLabels(way >= 2));
                if (factor.matrix().rows() == rows && factor.matrix().columns() == columns) {
                    return factor;
                }
            } catch (InvalidInputException notThisWay) {
                failure.addSuppressed(notThisWay);
            }
        }
        throw failure;
    }
}
