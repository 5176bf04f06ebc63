package org.sepnmf.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.StridedMatrix;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;

/** A table with one value a line: the keys of its spectrum, such as x and y, a wavelength, and the value last. */
final class LongForm {
    private static final int MOST_COLUMNS = 6;

    /** With no name for the wavelengths, fewer could be the levels of an experiment. */
    private static final int LEAST_BANDS = 8;

    /** A column of the table, or its labels. */
    private record Field(String name, IntFunction<Object> at) {}

    private final int length;
    private final Map<Double, Integer> bands = new TreeMap<>();
    private final Map<List<Object>, Integer> spectra = new LinkedHashMap<>();
    private final int[] bandOf;
    private final int[] spectrumOf;

    private LongForm(int length) {
        this.length = length;
        bandOf = new int[length];
        spectrumOf = new int[length];
    }

    /** Empty unless the table is in this form. */
    static Optional<Content> pivot(Content table, NumberParser parser, Reading reading) throws IOException {
        Matrix matrix = table.matrix();
        List<Field> keys = matrix.columns() > MOST_COLUMNS ? new ArrayList<>() : fields(table, parser);
        if (keys.size() < 2) {
            return Optional.empty();
        }
        Optional<Field> named =
                keys.stream().filter(field -> Names.isAxis(field.name())).findFirst();
        Field axis = named.orElse(keys.get(keys.size() - 1));
        keys.remove(axis);
        // Down the image, across it, and then the rest.
        keys.sort(Comparator.comparing(
                field -> "yxz".indexOf(Names.direction(field.name()).orElse('z'))));
        LongForm form = new LongForm(matrix.rows());
        boolean complete = form.index(keys, axis)
                && form.spectra.size() > 1
                && (named.isPresent()
                        || (form.bands.size() >= LEAST_BANDS
                                && form.bands.size() * form.spectra.size() == form.length));
        if (!complete) {
            if (named.isPresent()
                    && keys.stream()
                            .anyMatch(field -> Names.direction(field.name()).isPresent())
                    && keys.size() > 1) {
                reading.suspects(
                        "The table looks like a map with one value a line, but its spectra do not share their wavelengths, or a place occurs twice. Export them on one axis.");
            }
            return Optional.empty();
        }
        (named.isPresent() ? (Consumer<String>) reading::note : (Consumer<String>) reading::guessed)
                .accept(
                        "Took each line as one value of a spectrum, after its place and its wavelength. --row-labels no reads the table as it stands.");
        return Optional.of(form.content(matrix, axis.name(), reading));
    }

    /** All but the last column. */
    private static List<Field> fields(Content table, NumberParser parser) {
        List<Field> fields = new ArrayList<>();
        List<String> labels = table.rows().labels();
        if (!labels.isEmpty()) {
            fields.add(new Field(
                    table.rows().title(),
                    row -> parser.parse(labels.get(row)) ? (Object) parser.value() : labels.get(row)));
        }
        List<String> names = table.columns().labels();
        IntStream.range(0, table.matrix().columns() - 1)
                .forEach(j -> fields.add(new Field(
                        names.isEmpty() ? "" : names.get(j),
                        row -> table.matrix().get(row, j) + 0.0)));
        return fields;
    }

    /** Numbers the bands and the spectra. False once they are too many for the lines, or a pair comes twice. */
    private boolean index(List<Field> keys, Field axis) {
        for (int row = 0; row < length; row++) {
            int line = row;
            if (!(axis.at().apply(row) instanceof Double position) || position.isNaN()) {
                return false;
            }
            bandOf[row] = bands.computeIfAbsent(position, key -> bands.size());
            spectrumOf[row] = spectra.computeIfAbsent(
                    keys.stream().map(field -> field.at().apply(line)).toList(), key -> spectra.size());
            if ((long) bands.size() * spectra.size() > 1.25 * length) {
                return false;
            }
        }
        // The bands were numbered as they came, and are put in ascending order.
        List<Integer> ascending = List.copyOf(bands.values());
        int[] place = new int[ascending.size()];
        IntStream.range(0, place.length).forEach(k -> place[ascending.get(k)] = k);
        Arrays.setAll(bandOf, row -> place[bandOf[row]]);
        BitSet filled = new BitSet();
        IntStream.range(0, length).forEach(row -> filled.set(cell(row)));
        return filled.cardinality() == length;
    }

    private int cell(int row) {
        return spectrumOf[row] * bands.size() + bandOf[row];
    }

    private double[] positions() {
        return bands.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Content content(Matrix table, String axisName, Reading reading) throws IOException {
        int[] lineOf = new int[bands.size() * spectra.size()];
        Arrays.fill(lineOf, -1);
        IntStream.range(0, length).forEach(row -> lineOf[cell(row)] = row);
        Matrix lines = Matrices.transposed(((StridedMatrix) table).skip(0, table.columns() - 1));
        Content content = Content.of(StridedMatrix.columnMajor(
                        Matrices.copyOf(lines, lineOf).values(), bands.size(), spectra.size()))
                .withRows(Axis.at(positions(), axisName));
        List<List<Object>> keys = List.copyOf(spectra.keySet());
        if (keys.get(0).size() > 1 && keys.stream().flatMap(List::stream).allMatch(Double.class::isInstance)) {
            return SpectralMap.of(
                    content,
                    IntStream.range(0, keys.get(0).size())
                            .mapToObj(k -> keys.stream()
                                    .mapToDouble(key -> (Double) key.get(k))
                                    .toArray())
                            .toList(),
                    reading);
        }
        reading.orient();
        return content.withColumns(Axis.PLAIN.withLabels(keys.stream()
                .map(key -> key.stream()
                        .map(part -> part instanceof Double number ? NumberText.of(number) : part.toString())
                        .collect(Collectors.joining(" ")))
                .toList()));
    }
}
