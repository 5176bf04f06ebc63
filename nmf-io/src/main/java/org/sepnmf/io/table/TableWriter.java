package org.sepnmf.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;

/** Writes a table in UTF-8: plain numbers, with a header and row labels only where the matrix has them. */
public final class TableWriter {
    /** A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. */
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[-=+@].*", Pattern.DOTALL);

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\"\t\r\n]|^[#%/\\s]|\\s$");
    private static final int FLUSH_LENGTH = 1 << 15;

    private final OutputStream stream;
    private final char separator;
    private final StringBuilder pending = new StringBuilder();

    private TableWriter(OutputStream stream, char separator) {
        this.stream = stream;
        this.separator = separator;
    }

    public static void write(Content content, char separator, OutputStream stream) throws IOException {
        new TableWriter(stream, separator).write(content);
    }

    private void write(Content content) throws IOException {
        Axis rows = content.rows();
        Axis columns = content.columns();
        // Numbers as row labels need a header, whose corner tells them from data.
        if (columns.isNamed() || (rows.isNamed() && NumberParser.plain().parse(label(rows, 0)))) {
            if (rows.isNamed()) {
                pending.append(showsWavelengths(rows) ? "wavelength" : cell(rows.title()))
                        .append(separator);
            }
            for (int j = 0; j < content.matrix().columns(); j++) {
                append(j, columns.isNamed() ? label(columns, j) : "column " + j);
            }
            pending.append('\n');
        }
        Matrices.forEachColumn(Matrices.transposed(content.matrix()), (row, values) -> {
            if (rows.isNamed()) {
                pending.append(label(rows, row)).append(separator);
            }
            for (int j = 0; j < values.length; j++) {
                append(j, NumberText.of(values[j]));
            }
            pending.append('\n');
        });
        flush();
    }

    private void append(int column, String cell) throws IOException {
        if (column > 0) {
            pending.append(separator);
        }
        if (pending.append(cell).length() > FLUSH_LENGTH) {
            flush();
        }
    }

    private void flush() throws IOException {
        stream.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        pending.setLength(0);
    }

    /** Wavelengths go before the names of bands, but labels that are these numbers keep their spelling. */
    private static boolean showsWavelengths(Axis axis) {
        return !axis.wavelengths().isEmpty()
                && (axis.labels().isEmpty()
                        || !NumberParser.plain()
                                .parse(axis.labels()
                                        .get(0)
                                        .replace(axis.unit(), "")
                                        .strip()));
    }

    /** A row's or a column's name as a cell. */
    public static String label(Axis axis, int index) {
        return showsWavelengths(axis)
                ? NumberText.of(axis.wavelengths().get(index))
                : cell(axis.labels().get(index));
    }

    /** Text as a cell, which no spreadsheet splits or runs. */
    public static String cell(String label) {
        String text = isFormula(label) ? "'" + label : label;
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static boolean isFormula(String label) {
        return FORMULA.matcher(label).matches() && !label.matches("[-+]\\d+(\\.\\d+)?");
    }

    /** A label without the apostrophe that kept it from being a formula. */
    static String unguarded(String text) {
        return text.startsWith("'") && isFormula(text.substring(1)) ? text.substring(1) : text;
    }
}
