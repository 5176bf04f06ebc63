package org.sepnmf.cli.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.cli.terminal.Text;
import org.sepnmf.io.Alignment;
import org.sepnmf.io.Dataset;

/**
 * The columns of a file that hold anything, with NaN where they have no value.
 *
 * @param indices of each in its file
 * @param labels of each; empty if the file has none
 */
public record Spectra(double[][] values, List<Integer> indices, List<String> labels) {
    /** Of the file's columns, as {@link Alignment#matrix()} gives them. */
    public static Spectra of(Matrix matrix, Dataset file) {
        List<Integer> indices = IntStream.range(0, matrix.columns())
                .filter(j -> !Arrays.stream(matrix.column(j)).allMatch(Double::isNaN))
                .boxed()
                .toList();
        if (indices.isEmpty()) {
            throw new InvalidInputException(file.name()
                    + " has no value in any band that is in use. Check its bad bands and its no-data value.");
        }
        return new Spectra(
                indices.stream().map(matrix::column).toArray(double[][]::new),
                indices,
                file.columnLabels().isEmpty()
                        ? List.of()
                        : indices.stream().map(file.columnLabels()::get).toList());
    }

    /** On the file's own rows. */
    public static Spectra of(Dataset file) {
        return of(Alignment.of(file, file).matrix(), file);
    }

    /** Names the spectra of the file that are empty, and those whose gaps cost all the others some bands. */
    public List<Diagnostic> gaps(Dataset file) {
        List<String> sentences = new ArrayList<>();
        List<String> empty = IntStream.range(0, file.matrix().columns())
                .filter(j -> !indices.contains(j))
                .mapToObj(j -> file.columnLabels().isEmpty()
                        ? "column " + j
                        : file.columnLabels().get(j))
                .toList();
        if (!empty.isEmpty()) {
            sentences.add("Left out of " + file.name() + ", for having no value in these bands: "
                    + Text.firstOf(empty, String::valueOf) + ".");
        }
        int[] lost = IntStream.range(0, values[0].length)
                .filter(band -> !has(band) && Arrays.stream(values).anyMatch(spectrum -> !Double.isNaN(spectrum[band])))
                .toArray();
        if (lost.length > 0) {
            List<String> gappy = IntStream.range(0, count())
                    .filter(k -> IntStream.of(lost).anyMatch(band -> Double.isNaN(values[k][band])))
                    .mapToObj(this::name)
                    .toList();
            sentences.add("Left out " + Text.count(lost.length, "band") + " for all components, because of gaps in "
                    + Text.firstOf(gappy, String::valueOf) + ". Fill those, or remove the spectra from " + file.name()
                    + ".");
        }
        return sentences.stream()
                .map(sentence -> new Diagnostic(Diagnostic.Code.MISSING_DATA, sentence))
                .toList();
    }

    public int count() {
        return values.length;
    }

    /** Whether every spectrum has a value in this band. */
    public boolean has(int band) {
        return Arrays.stream(values).noneMatch(spectrum -> Double.isNaN(spectrum[band]));
    }

    public Matrix on(int[] bands) {
        return Matrix.ofColumns(
                Arrays.stream(values).map(spectrum -> at(bands, spectrum)).toArray(double[][]::new));
    }

    static double[] at(int[] bands, double[] spectrum) {
        return Arrays.stream(bands).mapToDouble(band -> spectrum[band]).toArray();
    }

    public Optional<String> label(int k) {
        return labels.isEmpty() ? Optional.empty() : Optional.of(labels.get(k));
    }

    /** Its label, or else its index. */
    public String name(int k) {
        return label(k).orElse("spectrum " + indices.get(k));
    }
}
