package org.sepnmf.lab.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;

/**
 * Finds the spectra in a table of bands × columns, as libraries are published.
 *
 * <p>Leading columns may describe the bands: wavelengths (a nearly straight rise), band widths (about one step of those
 * wavelengths) and channel numbers. NaN and magnitudes above 1e30 mean no data. Bands that no spectrum has are dropped,
 * and then spectra that have gaps or are all zero.
 */
public final class LibraryTable {
    private static final double FILL_MAGNITUDE = 1e30;

    private LibraryTable() {}

    /**
     * Reads the table.
     *
     * @param table the values as stored
     * @param wavelengths those that the file declares, or empty
     * @param skip how many leading columns are not spectra; empty to find out
     * @param notes is told, in sentences, of everything that was left out
     */
    public static SpectralLibrary read(
            Matrix table, List<Double> wavelengths, OptionalInt skip, Consumer<String> notes) {
        double[][] columns = IntStream.range(0, table.columns())
                .mapToObj(j -> Arrays.stream(table.column(j))
                        .map(value -> Math.abs(value) < FILL_MAGNITUDE ? value : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        List<Double> firstColumn = Arrays.stream(columns[0]).boxed().toList();
        boolean hasAxis =
                skip.orElse(1) > 0 && (wavelengths.isEmpty() ? isAxis(columns[0]) : wavelengths.equals(firstColumn));
        int first = skip.isPresent()
                ? Require.atLeast(0, skip.getAsInt(), "number of columns to skip")
                : countDescriptors(columns, hasAxis, notes);

        int[] bands = IntStream.range(0, table.rows())
                .filter(i -> IntStream.range(first, columns.length).anyMatch(j -> !Double.isNaN(columns[j][i])))
                .toArray();
        List<Integer> usable = IntStream.range(first, columns.length)
                .filter(j -> Arrays.stream(bands).noneMatch(i -> Double.isNaN(columns[j][i])))
                .filter(j -> Arrays.stream(bands).anyMatch(i -> columns[j][i] != 0))
                .boxed()
                .toList();
        if (usable.isEmpty()) {
            throw new InvalidInputException("From column " + first + " on, the library has no spectrum without gaps."
                    + " Give a table of bands × spectra, and skip only the columns that describe the bands.");
        }
        if (bands.length < table.rows()) {
            notes.accept("Left out " + (table.rows() - bands.length) + " bands for which no spectrum has data.");
        }
        if (first + usable.size() < columns.length) {
            notes.accept("Left out " + (columns.length - first - usable.size()) + " spectra with gaps or only zeros.");
        }
        Matrix spectra = Matrix.ofColumns(usable.stream().map(j -> columns[j]).toArray(double[][]::new));
        List<Double> axis = hasAxis ? firstColumn : wavelengths;
        return new SpectralLibrary(spectra, usable, axis).keepBands(bands);
    }

    private static int countDescriptors(double[][] columns, boolean hasAxis, Consumer<String> notes) {
        List<String> kinds = new ArrayList<>();
        for (double[] column : columns) {
            if (kinds.isEmpty() && hasAxis) {
                kinds.add("wavelengths");
            } else if (isChannelNumbers(column)) {
                kinds.add("channel numbers");
            } else if (kinds.size() == 1 && hasAxis && isWidths(column, columns[0])) {
                kinds.add("band widths");
            } else {
                break;
            }
            notes.accept("Took column " + (kinds.size() - 1) + " as " + kinds.get(kinds.size() - 1) + ".");
        }
        return kinds.size();
    }

    /** Most steps are within a tenth of the mean step. A few may go back, where two spectrometers overlap. */
    private static boolean isAxis(double[] column) {
        double step = meanStep(column);
        long regular = IntStream.range(1, column.length)
                .filter(i -> Math.abs((column[i] - column[i - 1]) / step - 1) < 0.1)
                .count();
        return column.length > 2 && regular >= 0.8 * (column.length - 1);
    }

    private static boolean isWidths(double[] column, double[] axis) {
        double step = Math.abs(meanStep(axis));
        return Arrays.stream(column).allMatch(width -> width > step / 2 && width < 2 * step);
    }

    private static boolean isChannelNumbers(double[] column) {
        return (column[0] == 0 || column[0] == 1)
                && IntStream.range(0, column.length)
                        .allMatch(i -> Double.isNaN(column[i]) || column[i] == column[0] + i);
    }

    private static double meanStep(double[] column) {
        return (column[column.length - 1] - column[0]) / (column.length - 1);
    }
}
