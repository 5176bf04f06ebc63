package org.sepnmf.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Scales;
import org.sepnmf.api.Topics;
import org.sepnmf.cli.result.ResultJson;
import org.sepnmf.cli.result.RunRecord;
import org.sepnmf.cli.terminal.JsonValue;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Terminal;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.Output;

/**
 * A basis with what is known of its rows, as {@code basis.json} holds it. docs/unmixing.md describes the file.
 *
 * @param basis on the rows of the fitted input, with NaN in those that were left out
 * @param components the same W, with its wavelengths and names
 * @param scaleFactor what turns W into physical units
 * @param words those of the topics; empty if they have no names
 * @param inputOptions those that the fitted input was read with
 * @param files those that were read
 * @param warnings of a W that was edited since
 */
public record SavedBasis(
        Basis basis,
        Dataset components,
        double scaleFactor,
        List<String> words,
        List<String> inputOptions,
        List<Path> files,
        List<Diagnostic> warnings) {
    static final String FILE = "basis.json";

    private static final String VERSION_FIELD = "basisVersion";
    private static final int VERSION = 2;
    private static final String LENGTHS_FIELD = "documentLengths";
    private static final String WEIGHTS_FIELD = "rowWeights";
    private static final String SCALES_FIELD = "scales";

    static void write(RunRecord run, Output output, Path file) {
        Dataset data = run.data().dataset();
        Basis basis = run.answer().basis();
        UnaryOperator<double[]> onAllRows =
                values -> run.data().restoreRows(Matrix.ofColumns(values)).column(0);
        output.write(
                file,
                stream -> JsonWriter.line(
                        new OutputStreamWriter(stream, UTF_8),
                        json -> json.field(VERSION_FIELD, VERSION)
                                .field("names", run.isNamed() ? run.names() : List.of())
                                .field("sumToOne", basis.sumToOne())
                                .field("tfIdf", basis.tfIdf())
                                .field(LENGTHS_FIELD, basis.documentLengths().map(onAllRows))
                                .field(
                                        WEIGHTS_FIELD,
                                        basis.rowWeights()
                                                .map(SavedBasis::upToOne)
                                                .map(onAllRows))
                                .object(SCALES_FIELD, scales -> ResultJson.writeScales(scales, basis.scales()))
                                .field("relativeError", basis.relativeError())
                                .field("scaleFactor", data.scaleFactor())
                                .field("inputOptions", run.request().inputOptions())
                                .field("wavelengths", data.wavelengths())
                                .field("wavelengthUnit", data.wavelengthUnit().orElse(""))
                                .field("bandWidths", data.bandWidths())
                                .field("rowLabels", data.rowLabels())
                                .field("components", columns(run.data().restoreRows(basis.w())))
                                .field(
                                        "topics",
                                        basis.topics()
                                                .<JsonWriter.Fields>map(
                                                        topics -> fields -> fields.field("words", data.columnLabels())
                                                                .field("idf", topics.idf())
                                                                .field("damped", topics.damped())
                                                                .field("byWord", columns(topics.byWord()))))));
    }

    /** Only their ratios count, and huge values would be taken for fills when rows are matched. */
    private static double[] upToOne(double[] weights) {
        double largest = Arrays.stream(weights).max().orElseThrow();
        return Arrays.stream(weights).map(weight -> weight / largest).toArray();
    }

    /** W, in which a zero is shade under a sum of one. */
    public static Basis basisOf(Matrix w, boolean sumToOne) {
        return sumToOne ? Basis.summingToOne(w) : Basis.of(w);
    }

    private static List<double[]> columns(Matrix matrix) {
        return IntStream.range(0, matrix.columns()).mapToObj(matrix::column).toList();
    }

    /** From a result folder, with or without that file. It says its warnings. */
    public static SavedBasis read(Path folder, Terminal terminal) {
        SavedBasis saved = read(folder);
        saved.warnings().forEach(terminal::warn);
        return saved;
    }

    /**
     * The same, or empty if the source is a file of spectra.
     *
     * @param option the one that names such a file's variable
     */
    public static Optional<SavedBasis> inFolder(
            Path source, @Nullable String variable, String option, Terminal terminal) {
        if (!Files.isDirectory(source)) {
            return Optional.empty();
        }
        if (variable != null) {
            throw new InvalidInputException(
                    source + " is a result folder. Leave out " + option + ", or name a file in it.");
        }
        return Optional.of(read(source, terminal));
    }

    private static SavedBasis read(Path folder) {
        Path file = folder.resolve(FILE);
        Path result = folder.resolve(Destination.RESULT);
        if (Files.exists(result)) {
            JsonValue json = JsonValue.read(result);
            // A later run with no answer, or an earlier nmf, may have left the basis of another run.
            if (json.get("files").texts().stream().noneMatch(name -> name.endsWith(FILE))) {
                return BareResult.basisIn(folder, json);
            }
        } else if (!Files.exists(file)) {
            throw new InvalidInputException(folder + " holds no " + FILE + " and no " + Destination.RESULT
                    + ". Give a folder that factorize wrote for --out, or a file of spectra.");
        }
        JsonValue json = JsonValue.read(file);
        int version = json.get(VERSION_FIELD).integer();
        if (version < 1 || version > VERSION) {
            throw new InvalidInputException(file + " has version " + version + ", and this nmf reads versions 1 to "
                    + VERSION + ". Use the nmf that wrote it.");
        }
        Matrix w = matrix(json.get("components"));
        Basis basis = basisOf(w, json.get("sumToOne").isTrue())
                .withTfIdf(json.get("tfIdf").isTrue())
                .withRelativeError(json.get("relativeError").number());
        if (basis.tfIdf() && json.has(LENGTHS_FIELD) && !json.get(LENGTHS_FIELD).isNull()) {
            basis = basis.withTfIdf(numbers(json.get(LENGTHS_FIELD)));
        }
        if (json.has(WEIGHTS_FIELD) && !json.get(WEIGHTS_FIELD).isNull()) {
            basis = basis.withRowWeights(numbers(json.get(WEIGHTS_FIELD)));
        }
        if (json.has(SCALES_FIELD) && !json.get(SCALES_FIELD).isNull()) {
            JsonValue scales = json.get(SCALES_FIELD);
            basis = basis.withScales(Scales.of(
                    scales.get("factors").numbers(), scales.get("source").constant(Scales.Source.class)));
        }
        JsonValue topics = json.get("topics");
        if (!topics.isNull()) {
            basis = basis.withTopics(new Topics(
                    matrix(topics.get("byWord")),
                    topics.get("idf").numbers(),
                    topics.get("damped").isTrue()));
        }
        Dataset components = Dataset.of(w, folder.toString())
                .withColumnLabels(json.get("names").texts())
                .withRowLabels(json.get("rowLabels").texts())
                .withWavelengths(
                        list(json.get("wavelengths")),
                        json.get("wavelengthUnit").text())
                .withBandWidths(list(json.get("bandWidths")));
        return new SavedBasis(
                basis,
                components,
                json.get("scaleFactor").number(),
                topics.isNull() ? List.of() : topics.get("words").texts(),
                json.get("inputOptions").texts(),
                List.of(file, result),
                Files.exists(result) ? EditedW.warnings(folder, JsonValue.read(result), components) : List.of());
    }

    private static List<Double> list(JsonValue numbers) {
        return numbers.items().map(item -> item.numberOr(Double.NaN)).toList();
    }

    private static double[] numbers(JsonValue list) {
        return list.items().mapToDouble(item -> item.numberOr(Double.NaN)).toArray();
    }

    private static Matrix matrix(JsonValue columns) {
        return Matrix.ofColumns(columns.items().map(SavedBasis::numbers).toArray(double[][]::new));
    }
}
