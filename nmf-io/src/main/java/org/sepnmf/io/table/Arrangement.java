package org.sepnmf.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Unit;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;

/** Turns the numbers of a table into its matrix: a map, a long form, spectra beside their wavelengths, or just as they are. */
record Arrangement(NumberParser parser, boolean decimalComma, Reading reading) {
    private static final Pattern WITH_UNIT = Pattern.compile("[\\d.,]+ ?(\\p{L}{1,3}(?:-1)?)");

    /** @param coordinates the columns that place each row, if the header shows any */
    Content of(Content table, List<Integer> coordinates) throws IOException {
        if (!coordinates.isEmpty()) {
            List<double[]> places =
                    coordinates.stream().map(table.matrix()::column).toList();
            return SpectralMap.of(without(table, coordinates).transposed(), places, reading);
        }
        if (reading.options().rowLabels() != null) {
            return positioned(table);
        }
        Optional<Content> pivoted = LongForm.pivot(table, parser, reading);
        return pivoted.isPresent() ? pivoted.get() : withoutAxes(positioned(table));
    }

    private Content positioned(Content table) {
        Axis rows = positioned(table.rows());
        // The corner cell names whichever axis has the positions.
        return table.withRows(rows)
                .withColumns(positioned(table.columns(), rows.wavelengths().isEmpty() ? rows.title() : ""));
    }

    /** Labels that are numbers in order are also positions on an axis. */
    private Axis positioned(Axis axis) {
        return positioned(axis, axis.title());
    }

    private Axis positioned(Axis axis, String heading) {
        List<String> labels = axis.labels();
        // All may end in the same unit, as 400nm does.
        Matcher first = WITH_UNIT.matcher(labels.isEmpty() ? "" : labels.get(0));
        String suffix = first.matches() && Unit.in(first.group(1)).isPresent() ? first.group(1) : "";
        double[] positions = new double[labels.size()];
        for (int k = 0; k < positions.length; k++) {
            String label = labels.get(k);
            if (!label.endsWith(suffix)
                    || !parser.parse(
                            label.substring(0, label.length() - suffix.length()).strip())
                    || !Double.isFinite(parser.value())) {
                return axis;
            }
            positions[k] = parser.value();
        }
        if (positions.length < 2
                || !AxisGuess.isOrdered(positions)
                || AxisGuess.isCounter(positions)
                || Names.isOfGenes(axis.title())) {
            return axis;
        }
        return axis.withLabels(labels.stream()
                        .map(label -> decimalComma ? label.replace(".", "").replace(',', '.') : label)
                        .toList())
                .withWavelengths(
                        Arrays.stream(positions).boxed().toList(),
                        Unit.in(suffix.isEmpty() ? heading : suffix)
                                .map(Unit::toString)
                                .orElse(""));
    }

    /** Without the columns that are named for wavelengths, or that repeat those of the rows. */
    private Content withoutAxes(Content table) throws IOException {
        Matrix matrix = table.matrix();
        List<String> names = table.columns().labels();
        Axis rows = table.rows();
        List<Integer> axes = new ArrayList<>();
        for (int j = 0; j < matrix.columns() && matrix.rows() > 2; j++) {
            boolean named = !names.isEmpty() && Names.isAxis(names.get(j)) && AxisGuess.isOrdered(matrix.column(j));
            if (named && rows.wavelengths().isEmpty()) {
                rows = Axis.at(matrix.column(j), names.get(j)).withLabels(rows.labels());
            } else if (!names.isEmpty()
                    && Names.isWidth(names.get(j))
                    && !rows.wavelengths().isEmpty()) {
                rows = rows.withWidths(Arrays.stream(matrix.column(j)).boxed().toList());
            } else if (!repeats(matrix, j, rows.wavelengths())) {
                if (!named) {
                    continue;
                }
                if (j < matrix.columns() - 1 && j % 2 == 1) {
                    throw new Malformed(
                            "its spectra have wavelengths of their own, which differ from the first's in the column "
                                    + NumberText.quoted(names.get(j)) + ". Export them on the same wavelengths.");
                }
            }
            axes.add(j);
        }
        if (axes.isEmpty() || axes.size() == matrix.columns()) {
            return table;
        }
        reading.note("Took " + (axes.size() == 1 ? "a column" : axes.size() + " more columns")
                + " of wavelengths as the axis, and not as data. --row-labels no keeps them.");
        return without(table, axes).withRows(rows);
    }

    /** Whether a column follows the wavelengths to within a third of their usual step, as a second scan does. */
    private static boolean repeats(Matrix matrix, int column, List<Double> wavelengths) {
        if (wavelengths.size() < 5) {
            return false;
        }
        double slack = Math.abs(wavelengths.get(wavelengths.size() - 1) - wavelengths.get(0)) / wavelengths.size() / 3;
        return IntStream.range(0, matrix.rows())
                .allMatch(row -> Math.abs(matrix.get(row, column) - wavelengths.get(row)) <= slack);
    }

    private Content without(Content table, List<Integer> columns) throws IOException {
        int[] kept = IntStream.range(0, table.matrix().columns())
                .filter(j -> !columns.contains(j))
                .toArray();
        List<String> names = table.columns().labels();
        return Content.of(Matrices.copyOf(table.matrix(), kept))
                .withRows(table.rows())
                .withColumns(positioned(Axis.PLAIN.withLabels(
                        names.isEmpty()
                                ? names
                                : IntStream.of(kept).mapToObj(names::get).toList())));
    }
}
