package org.sepnmf.io.content;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;

/** The USGS library as a MATLAB file: wavelengths, widths and channel numbers stand before the spectra. */
final class UsgsLibrary {
    static final String SPECTRA = "datalib";

    /** A row of character codes for each column of the spectra. */
    static final String NAMES = "names";

    private static final int DESCRIPTORS = 3;

    private UsgsLibrary() {}

    static Content described(Content table, Matrix codes, Reading reading) {
        Matrix values = table.matrix();
        if (codes.rows() != values.columns() || codes.rows() <= DESCRIPTORS) {
            return table;
        }
        List<String> names = IntStream.range(0, codes.rows())
                .mapToObj(row -> text(codes, row))
                .toList();
        if (!names.get(0).startsWith("Wavelengths")) {
            return table;
        }
        reading.note("Took it as the USGS library: its first columns are wavelengths, widths and channel numbers.");
        BitSet descriptors = new BitSet();
        descriptors.set(0, DESCRIPTORS);
        return table.withColumns(
                        Axis.PLAIN.withLabels(names).excluding(new Exclusion(descriptors, "describe the bands")))
                .withRows(Axis.PLAIN
                        .withWavelengths(column(values, 0), Unit.MICROMETRE.enviName())
                        .withWidths(column(values, 1)));
    }

    private static List<Double> column(Matrix values, int index) {
        return Arrays.stream(values.column(index)).boxed().toList();
    }

    private static String text(Matrix codes, int row) {
        StringBuilder text = new StringBuilder();
        IntStream.range(0, codes.columns()).forEach(k -> text.append((char) codes.get(row, k)));
        return text.toString().trim();
    }
}
