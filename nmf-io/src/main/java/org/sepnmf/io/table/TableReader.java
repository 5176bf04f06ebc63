package org.sepnmf.io.table;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.TableOptions;
import org.sepnmf.io.storage.BinaryOutput;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.Spool;
import org.sepnmf.io.storage.StridedMatrix;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;
import org.sepnmf.io.text.Records;
import org.sepnmf.io.text.Text;

/** Reads a table of text in one pass, once its first rows have shown its dialect and layout. */
public final class TableReader {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum|mean|average");

    private static final Pattern AXIS = Pattern.compile("(?i)wave ?(length|number)s?( ?[(\\[].*)?");

    private final Records records;
    private final NumberParser parser;
    private final boolean decimalComma;
    private final Layout layout;
    private final Columns columns;
    private final Reading reading;
    private final long expectedSize;
    private final List<String> rowLabels = new ArrayList<>();
    private final List<String> header = new ArrayList<>();
    private long rows;
    private long emptyRows;

    /** The first of the lines of text since the last row, which are a footer if no row follows. */
    private @Nullable Malformed footer;

    private long footerLine;

    private TableReader(Text text, Dialect dialect, TableOptions options, Reading reading) throws IOException {
        this.reading = reading;
        parser = dialect.parser();
        decimalComma = dialect.decimalComma();
        layout = new Layout(Row.sample(new Records(text, dialect.separator()), parser), options, reading);
        columns = layout.columns();
        records = new Records(text, dialect.separator());
        double rowLength =
                columns.body().stream().mapToInt(Row::length).average().orElseThrow();
        expectedSize = (long) ((1.05 * text.bytes().size() / rowLength + 1) * columns.count() * Double.BYTES);
    }

    public static Content read(Reading reading) throws IOException {
        Text text = Text.of(reading.source().bytes(), reading.options().encoding());
        Dialect dialect = Dialect.of(text, reading.options(), reading);
        reading.note(dialect.describe());
        Content content = new TableReader(text, dialect, reading.options(), reading).readAll();
        text.warnOfGuess(reading.source().name(), reading::guessed);
        return content;
    }

    /** Reads cells that the caller has laid out in UTF-8, between tabs and with the decimal mark of the options. */
    static Content readCells(Bytes cells, Reading reading) throws IOException {
        Boolean comma = reading.options().decimalComma();
        Dialect dialect = new Dialect('\t', Boolean.TRUE.equals(comma), comma != null);
        return new TableReader(Text.of(cells, StandardCharsets.UTF_8), dialect, reading.options(), reading).readAll();
    }

    private Content readAll() throws IOException {
        double[] values = new double[columns.count()];
        NumberArray stored;
        try (Spool spool = new Spool(expectedSize)) {
            BinaryOutput output = new BinaryOutput(spool);
            while (records.next()) {
                if (records.line() == layout.headerLine()) {
                    readHeader();
                } else if (records.line() >= layout.firstLine() && isRow()) {
                    readRow(values);
                    output.doubles(values, values.length);
                }
            }
            output.flush();
            stored = NumberArray.of(spool.finish(), ElementType.FLOAT64, ByteOrder.LITTLE_ENDIAN);
        }
        if (rows == 0) {
            throw new Malformed("there are no rows of numbers under the header. Check --header.");
        }
        report();
        Content content = Content.of(StridedMatrix.rowMajor(stored, Limits.length(rows, "rows"), values.length));
        if (!header.isEmpty()) {
            content = content.withColumns(axis(header.subList(columns.from(), columns.to()), ""));
        }
        return content.withRows(
                axis(rowLabels, header.isEmpty() || rowLabels.isEmpty() ? "" : header.get(columns.label())));
    }

    private void readHeader() {
        for (int cell = -layout.headerShift(); header.size() < columns.width(); cell++) {
            header.add(cell >= 0 && cell < records.size() ? TableWriter.unguarded(records.text(cell)) : "");
        }
        if (records.isMarked()) {
            header.set(0, header.get(0).replaceFirst("^[#%] ", ""));
        }
    }

    /** Whether the record is meant as a row, and is not a blank line, a comment or a footer. */
    private boolean isRow() {
        int used = records.used();
        if (used == 0) {
            emptyRows++;
            return false;
        }
        if (records.isMarked()) {
            boolean numbers = used > columns.from() && records.parse(columns.from(), parser);
            if (!numbers || !Layout.isMarkedData(columns, records.size(), records.text(0))) {
                return false;
            }
        }
        boolean labelOnly = columns.label() == 0 && records.size() == columns.size();
        if (used == 1 && columns.width() > 1 && rows > 0 && !labelOnly && !records.parse(0, parser)) {
            if (footer == null) {
                footer = notANumber(0);
                footerLine = records.line();
            }
            return false;
        }
        if (footer != null) {
            throw footer;
        }
        return true;
    }

    private void readRow(double[] values) {
        if (records.size() < columns.to() || records.used() > columns.width()) {
            int cells = records.size() < columns.to() ? records.size() : records.used();
            throw new Malformed("line " + records.line() + " has " + cells + (cells == 1 ? " cell" : " cells")
                    + ", but the other rows have " + columns.width() + ". Give every row the same number of cells,"
                    + " with NA for a missing value, or check --separator.");
        }
        for (int k = 0; k < values.length; k++) {
            if (!records.parse(columns.from() + k, parser)) {
                throw notANumber(columns.from() + k);
            }
            values[k] = parser.value();
        }
        for (int cell = 0; columns.label() < 0 && cell < columns.from(); cell++) {
            if (!records.isEmpty(cell)) {
                throw new Malformed("line " + records.line() + " fills cell " + (cell + 1) + ", which the first rows"
                        + " leave empty. If that column is data, give --row-labels no.");
            }
        }
        if (columns.label() >= 0) {
            rowLabels.add(columns.label() < records.size() ? TableWriter.unguarded(records.text(columns.label())) : "");
        }
        rows++;
    }

    private Malformed notANumber(int cell) {
        String text = records.text(cell);
        String place = "line " + records.line() + ", cell " + (cell + 1);
        if (Row.isComplex(text)) {
            return Malformed.complex(place + ", " + NumberText.quoted(text) + ",");
        }
        String remedy = "Correct it, or write NA if it is missing.";
        if (Row.isMiswritten(text) || NumberParser.isGrouped(text, decimalComma ? '.' : ',')) {
            remedy = "Use one decimal mark throughout, and name it with --decimal comma or --decimal point.";
        } else if (rows == 0 && header.isEmpty()) {
            remedy += " If that line is the header, give --header yes.";
        } else if (cell == 0) {
            remedy += " If the first column names the rows, give --row-labels yes.";
        }
        return new Malformed(place + " holds " + NumberText.quoted(text) + ", which is not a number. " + remedy);
    }

    private void report() {
        String top = header.isEmpty()
                ? "no line as a header"
                : "line " + layout.headerLine() + " as the header (" + NumberText.quoted(header.get(columns.from()))
                        + ", ...)";
        String side = rowLabels.isEmpty()
                ? "no column as row labels"
                : "cell " + (columns.label() + 1) + " of each line as its label (" + NumberText.quoted(rowLabels.get(0))
                        + ", ...)";
        reading.note("Took " + top + ", and " + side + ".");
        int unused = columns.width() - columns.count() - (rowLabels.isEmpty() ? 0 : 1);
        if (unused > 0 || columns.label() >= columns.to()) {
            reading.skipped("Only cells " + (columns.from() + 1) + " to " + columns.to() + " of the " + columns.width()
                    + " on each line were taken as the matrix, since text or empty columns stand beside them. To read"
                    + " them all as numbers, give --row-labels no.");
        }
        if (emptyRows > 0) {
            reading.note("Skipped the rows whose cells are all empty: " + emptyRows + ".");
        }
        if (footer != null) {
            reading.skipped("Skipped the text from line " + footerLine + " to the end, as a footer.");
        }
        warnOfTotal(rowLabels, "row");
        warnOfTotal(header, "column");
        for (int cell = columns.from(); cell < Math.min(header.size(), columns.to()); cell++) {
            if (AXIS.matcher(header.get(cell)).matches() && reading.options().rowLabels() == null) {
                reading.suspects(
                        "Cell " + (cell + 1) + " of the header is called " + NumberText.quoted(header.get(cell))
                                + ", but its column was taken as data. Only the first column can label the rows.");
                break;
            }
        }
    }

    private void warnOfTotal(List<String> labels, String what) {
        if (labels.size() > 1 && TOTAL.matcher(labels.get(labels.size() - 1)).matches()) {
            reading.suspects("The last " + what + " is called " + NumberText.quoted(labels.get(labels.size() - 1))
                    + ", and was taken as data. Remove it if it sums up the others.");
        }
    }

    /** Labels that are numbers in order are also positions on an axis. */
    private Axis axis(List<String> labels, String title) {
        Axis axis = Axis.PLAIN.withLabels(labels).withTitle(title);
        double[] positions = new double[labels.size()];
        for (int k = 0; k < positions.length; k++) {
            if (!parser.parse(labels.get(k)) || !Double.isFinite(parser.value())) {
                return axis;
            }
            positions[k] = parser.value();
        }
        if (positions.length < 2 || !AxisGuess.isOrdered(positions) || AxisGuess.isCounter(positions)) {
            return axis;
        }
        return axis.withLabels(labels.stream()
                        .map(label -> decimalComma ? label.replace(".", "").replace(',', '.') : label)
                        .toList())
                .withWavelengths(Arrays.stream(positions).boxed().toList(), "");
    }
}
