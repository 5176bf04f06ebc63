package org.sepnmf.io.table;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.BinaryOutput;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.Spool;
import org.sepnmf.io.storage.StridedMatrix;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;
import org.sepnmf.io.text.Records;

/** Reads a table of text in one pass, once its first rows have shown its dialect and layout. */
public final class TableReader {
    public static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum|mean|average");

    private final Records records;
    private final NumberParser parser;
    private final boolean decimalComma;
    private final TablePlan plan;
    private final @Nullable Preamble preamble;
    private final NumberCells columns;
    private final Reading reading;
    private final long expectedSize;
    private final List<String> rowLabels = new ArrayList<>();
    private final List<String> header;
    private long rows;
    private long emptyRows;

    /** The first of the lines of text since the last row, which are a footer if no row follows. */
    private @Nullable Malformed footer;

    private long footerLine;

    /** Whether the footer is a log of any text, after a blank line. */
    private boolean log;

    private long lastRowLine;

    private TableReader(EncodedText text, Dialect dialect, @Nullable Preamble preamble, Reading reading)
            throws IOException {
        this.reading = reading;
        this.preamble = preamble;
        parser = dialect.parser();
        decimalComma = dialect.decimalComma();
        plan = preamble != null
                ? preamble.plan()
                : new TableLayout(
                                Row.sample(new Records(text, dialect.separator()), parser), reading.options(), reading)
                        .plan();
        columns = plan.columns();
        header = plan.header();
        records = new Records(text, dialect.separator());
        double rowLength =
                columns.body().stream().mapToInt(Row::length).average().orElseThrow();
        expectedSize = (long) ((1.05 * text.bytes().size() / rowLength + 1) * columns.count() * Double.BYTES);
    }

    public static Content read(Reading reading) throws IOException {
        EncodedText text =
                EncodedText.of(reading.source().bytes(), reading.options().encoding());
        Preamble preamble = Preamble.of(text, reading).orElse(null);
        Dialect dialect = preamble != null ? tabbed(reading) : Dialect.of(text, reading.options(), reading);
        reading.note(dialect.describe());
        Content content = new TableReader(text, dialect, preamble, reading).readAll();
        text.warnOfGuess(reading.source().name(), reading::guessed);
        return content;
    }

    /** Reads cells that the caller has laid out in UTF-8, between tabs and with the decimal mark of the options. */
    static Content readCells(Bytes cells, Reading reading) throws IOException {
        return new TableReader(EncodedText.of(cells, StandardCharsets.UTF_8), tabbed(reading), null, reading).readAll();
    }

    private static Dialect tabbed(Reading reading) {
        Boolean comma = reading.options().decimalComma();
        return new Dialect('\t', Boolean.TRUE.equals(comma), comma != null);
    }

    private Content readAll() throws IOException {
        double[] values = new double[columns.count()];
        NumberArray stored;
        try (Spool spool = new Spool(expectedSize)) {
            BinaryOutput output = new BinaryOutput(spool);
            while (next()) {
                if (records.line() >= plan.firstLine() && isRow()) {
                    readRow(values);
                    output.doubles(values, values.length);
                }
            }
            output.flush();
            stored = NumberArray.of(spool.finish(), ElementType.FLOAT64, ByteOrder.LITTLE_ENDIAN);
        }
        if (rows == 0) {
            throw new Malformed(
                    preamble == null
                            ? "there are no rows of numbers under the header. Check --header."
                            : "its table is empty. For sequencing data, GEO has the counts in a supplementary file.");
        }
        if (preamble != null && preamble.rows() >= 0 && preamble.rows() != rows) {
            throw new Malformed("line 2 promises " + preamble.rows() + " rows, but there are " + rows
                    + ". The file is truncated or that line is wrong; copy it again.");
        }
        report();
        Content content = Content.of(StridedMatrix.rowMajor(stored, Limits.length(rows, "rows"), values.length));
        content = content.withColumns(
                        Axis.PLAIN.withLabels(header.isEmpty() ? header : header.subList(columns.from(), columns.to())))
                .withRows(Axis.PLAIN
                        .withLabels(rowLabels)
                        .withTitle(header.isEmpty() || rowLabels.isEmpty() ? "" : header.get(columns.label())));
        Arrangement arrangement = new Arrangement(parser, decimalComma, reading);
        return preamble != null
                ? content
                : arrangement.of(
                        content,
                        plan.coordinates().stream()
                                .map(cell -> cell - columns.from())
                                .toList());
    }

    /** Moves to the next record of the table. */
    private boolean next() throws IOException {
        String endMark = preamble == null ? "" : preamble.endMark();
        boolean prose = log || (!endMark.isEmpty() && records.line() < plan.headerLine());
        if (!(prose ? records.nextLine() : records.next())) {
            if (!endMark.isEmpty()) {
                throw new Malformed("it ends before the line " + endMark + ". It is truncated; copy it again.");
            }
            return false;
        }
        return endMark.isEmpty() || records.used() > 1 || !records.text(0).equalsIgnoreCase(endMark);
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
            if (!numbers || !TableLayout.isMarkedData(columns, records.size(), records.text(0))) {
                return false;
            }
        }
        boolean labelOnly = columns.label() == 0 && records.size() == columns.size();
        log |= startsLog();
        if (log
                ? !isNumbers()
                : used == 1 && columns.width() > 1 && rows > 0 && !labelOnly && !records.parse(0, parser)) {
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

    /** Whether text follows a blank line, under rows that start with numbers. */
    private boolean startsLog() {
        return rows > 0
                && records.line() > lastRowLine + 1
                && !records.parse(0, parser)
                && (columns.label() != 0 || parser.parse(rowLabels.get(rowLabels.size() - 1)))
                && (records.used() < columns.to() || !records.parse(columns.to() - 1, parser));
    }

    private boolean isNumbers() {
        return records.used() >= columns.to()
                && IntStream.range(0, columns.to()).allMatch(cell -> records.parse(cell, parser));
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
        lastRowLine = records.line();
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
        String top = plan.headerLine() == 0
                ? "no line as a header"
                : "line " + plan.headerLine() + " as the header (" + NumberText.quoted(header.get(columns.from()))
                        + ", ...)";
        String side = rowLabels.isEmpty()
                ? "no column as row labels"
                : "cell " + (columns.label() + 1) + " of each line as its label (" + NumberText.quoted(rowLabels.get(0))
                        + ", ...)";
        reading.note("Took " + top + ", and " + side + ".");
        int unused = columns.width() - columns.count() - (rowLabels.isEmpty() ? 0 : 1);
        if (!plan.accounted() && (unused > 0 || columns.label() >= columns.to())) {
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
    }

    private void warnOfTotal(List<String> labels, String what) {
        if (labels.size() > 1 && TOTAL.matcher(labels.get(labels.size() - 1)).matches()) {
            reading.suspects(
                    "The last " + what + " is called " + NumberText.quoted(labels.get(labels.size() - 1))
                            + ", and was taken as data. If it sums up the others, leave it out with --drop-rows or --drop-columns.");
        }
    }
}
