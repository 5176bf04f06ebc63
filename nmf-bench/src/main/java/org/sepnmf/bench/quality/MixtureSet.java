package org.sepnmf.bench.quality;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.io.Dataset;
import org.sepnmf.io.ReadOptions;
import org.sepnmf.lab.score.Matching;

/**
 * Real mixtures as channels × samples, with their truth and the scores against it.
 *
 * @param folder the folder {@code mixtures} of the public data
 * @param name the set's name
 * @param recorded its entry in {@code mixtures.json}
 */
record MixtureSet(Path folder, String name, JsonNode recorded) {
    static List<MixtureSet> all(Path folder) {
        try {
            return new ObjectMapper()
                    .readTree(folder.resolve("mixtures.json").toFile())
                    .propertyStream()
                    .map(entry -> new MixtureSet(folder, entry.getKey(), entry.getValue()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static MixtureSet named(Path folder, String name) {
        return all(folder).stream()
                .filter(set -> set.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    int rank() {
        return recorded.get("rank").asInt();
    }

    boolean isScene() {
        return recorded.get("image").asBoolean();
    }

    /** Whether the true amounts are known, and are fractions. */
    boolean hasFractions() {
        return recorded.get("closure").asBoolean() && truth("H").isPresent();
    }

    /** A figure that comes with the set, such as {@code /peers/sklearn}. */
    double figure(String pointer) {
        return recorded.requiredAt(pointer).asDouble();
    }

    /** The matrix and its rank. */
    Problem problem() {
        ReadOptions options = ReadOptions.defaults()
                .withVariable("M")
                .withTranspose(recorded.get("turned").asBoolean());
        return Problem.of(Dataset.read(
                                folder.resolveSibling(recorded.get("matrix").asText()), options)
                        .matrix())
                .withRank(rank());
    }

    /** The true {@code W} or {@code H}, if it is known. */
    Optional<Matrix> truth(String factor) {
        Path file = folder.resolve(name + ".npz");
        try (ZipFile archive = new ZipFile(file.toFile())) {
            return Optional.ofNullable(archive.getEntry(factor + ".npy"))
                    .map(entry -> Dataset.read(file, ReadOptions.defaults().withVariable(factor))
                            .matrix());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The mean angle in degrees of W's columns, of H's rows, or the mean of both. A scene's H is an estimate, and does not count. */
    double error(Matrix w, Matrix h) {
        Optional<Double> ofSpectra = truth("W").map(truth -> Contender.angle(columns(w), truth));
        Optional<Double> ofAmounts =
                truth("H").filter(truth -> !isScene()).map(truth -> Contender.angle(columns(turned(h)), turned(truth)));
        return Stream.concat(ofSpectra.stream(), ofAmounts.stream())
                .mapToDouble(angle -> angle)
                .average()
                .orElseThrow();
    }

    /** The set's one sample of known composition, with each part tied to the row of these amounts that is most like it. */
    Compositions standard(Matrix h) {
        Matrix truth = truth("H").orElseThrow();
        int sample = (int) figure("/fractions/standard");
        Compositions standard = Compositions.of(Map.of(sample, fractions(truth.column(sample))));
        for (Matching.Pair pair : Matching.of(turned(h), turned(truth)).pairs()) {
            standard = standard.withComponent(pair.truth(), pair.found());
        }
        return standard;
    }

    /** The RMSE of the fractions against the true H over its sum. A component that was not found has zeros. */
    double fractionsError(Factorization answer) {
        Matrix truth = truth("H").orElseThrow();
        Matrix h = answer.h();
        List<Matching.Pair> pairs = Matching.of(turned(h), turned(truth)).pairs();
        double squares = 0;
        for (int j = 0; j < truth.columns(); j++) {
            double[] found = answer.fractions().column(j);
            double[] errors = fractions(truth.column(j));
            pairs.forEach(pair -> errors[pair.truth()] -= found[pair.found()]);
            squares += Arrays.stream(errors).map(error -> error * error).sum();
        }
        return Math.sqrt(squares / truth.rows() / truth.columns());
    }

    private static double[] fractions(double[] amounts) {
        double sum = Math.max(Arrays.stream(amounts).sum(), Double.MIN_NORMAL);
        return Arrays.stream(amounts).map(amount -> amount / sum).toArray();
    }

    private static Matrix turned(Matrix matrix) {
        return Matrix.ofRows(columns(matrix).toArray(double[][]::new));
    }

    private static List<double[]> columns(Matrix matrix) {
        return IntStream.range(0, matrix.columns()).mapToObj(matrix::column).toList();
    }
}
