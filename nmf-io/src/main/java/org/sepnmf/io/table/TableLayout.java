package org.sepnmf.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.TableOptions;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.table.Row.Cell;
import org.sepnmf.io.text.NumberText;

/** Where a table's title, header, row labels and numbers are, judged from its first rows. */
final class TableLayout {
    /** How many columns beside the first are compared with it. */
    private static final int COMPARED = 50;

    private static final int SUBHEADERS = 2;

    private final List<Row> rows;
    private final TableOptions options;
    private final Reading reading;
    private NumberCells columns;
    private @Nullable Row header;
    private int start;
    private List<Integer> coordinates = List.of();
    private boolean annotated;

    TableLayout(List<Row> rows, TableOptions options, Reading reading) {
        this.rows = rows;
        this.options = options;
        this.reading = reading;
        columns = NumberCells.of(rows, options);
        findTextHeader();
        int first = start;
        if (header == null && start < rows.size() && isNumericHeader(rows.get(start))) {
            header = rows.get(start++);
        }
        if (header != null) {
            columns = columns.widenedTo(header.used());
            first = rows.indexOf(header);
            skipSubheaders();
        }
        if (options.rowLabels() == null) {
            findRoles();
        }
        reading.judgeLabels();
        if (first > 0) {
            String skipped = "Skipped " + first + (first == 1 ? " line" : " lines") + " of title or comments, from "
                    + NumberText.quoted(rows.get(0).first()) + ".";
            boolean doubt = rows.subList(0, first).stream().anyMatch(columns.body()::contains);
            (doubt ? (Consumer<String>) reading::skipped : (Consumer<String>) reading::note).accept(skipped);
        }
    }

    TablePlan plan() {
        return new TablePlan(columns, names(), header == null ? 0 : header.line(), firstLine(), coordinates, annotated);
    }

    private List<String> names() {
        if (header == null) {
            return commentedNames();
        }
        // R writes no cell above the row labels.
        int shift = isOneShort(header) && columns.hasLeadingLabel() ? 1 : 0;
        List<String> names = new ArrayList<>();
        for (int cell = -shift; names.size() < columns.width(); cell++) {
            names.add(cell < 0 ? "" : TableWriter.unguarded(header.text(cell)));
        }
        if (header.marked()) {
            names.set(0, names.get(0).replaceFirst("^[#%] ", ""));
        }
        // Above pairs of wavelength and value, a line may name each pair.
        int above = rows.indexOf(header) - 1;
        for (int cell = 0; above >= 0 && cell + 1 < names.size() && Names.isAxis(names.get(cell)); cell += 2) {
            Row pairs = rows.get(above);
            if (pairs.size() >= columns.width()
                    && pairs.cell(cell) != Cell.EMPTY
                    && pairs.cell(cell + 1) == Cell.EMPTY
                    && columns.width() > 2) {
                names.set(cell + 1, pairs.text(cell));
            }
        }
        return names;
    }

    /** A comment right above the numbers with a marked name for each column, however it is spaced. */
    private List<String> commentedNames() {
        List<String> names = start == 0
                ? List.of()
                : Stream.of(rows.get(start - 1).texts())
                        .filter(text -> !text.isEmpty())
                        .toList();
        return names.size() == columns.width()
                        && names.size() > 1
                        && names.stream().allMatch(name -> name.matches("#\\w.*"))
                ? names.stream().map(name -> name.substring(1)).toList()
                : List.of();
    }

    /** Lines with no number under the header give units, types or the like. */
    private void skipSubheaders() {
        int first = start;
        while (start < rows.size() - 1
                && start < first + SUBHEADERS
                && !rows.get(start).marked()
                && rows.get(start).count(Cell.NUMBER) == 0
                && count(rows.get(start), Cell.TEXT) > 0) {
            start++;
        }
        if (start > first) {
            reading.skipped("Skipped the text under the header, up to line "
                    + rows.get(start - 1).line() + ", as units or the like.");
        }
    }

    private void findRoles() {
        if (header != null && !(isOneShort(header) && header.size() < columns.size())) {
            coordinates = Roles.coordinates(header, columns, body());
            warnOfOtherKeys(header);
            NumberCells samples = Roles.withoutAnnotations(header, columns);
            annotated = samples.count() < columns.count();
            if (columns.count() - samples.count() > (samples.label() == columns.label() ? 0 : 1)) {
                reading.skipped(
                        "Only the columns from " + NumberText.quoted(header.text(samples.from())) + " to "
                                + NumberText.quoted(header.text(samples.to() - 1))
                                + " were taken as samples; the others name or describe the genes. To read numbers there too, give --row-labels yes.");
            }
            columns = samples;
        }
        if (coordinates.isEmpty() && !annotated && !columns.hasLeadingLabel() && hasNumericLabels()) {
            columns = columns.withLeadingLabel();
        }
    }

    /** Beside the two coordinates of a map, a heading that is no number may be a fault in that of a band. */
    private void warnOfOtherKeys(Row row) {
        String others = coordinates.stream()
                .skip(2)
                .filter(cell -> Names.direction(row.text(cell)).isEmpty())
                .map(cell -> "cell " + (cell + 1) + " (" + NumberText.quoted(row.text(cell)) + ")")
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            reading.skipped(
                    "Besides the coordinates, " + others
                            + " of each line was taken to describe its spectrum, and not as a band. If it is one, give it a heading like the others.");
        }
    }

    private List<Row> body() {
        return columns.body().stream().filter(row -> row.line() >= firstLine()).toList();
    }

    /** The first line of the numbers. */
    private long firstLine() {
        return start < rows.size()
                ? rows.get(start).line()
                : rows.get(rows.size() - 1).line() + 1;
    }

    /** Skips the title, and takes the header if it is text. */
    private void findTextHeader() {
        int solid = IntStream.range(0, rows.size())
                .filter(index -> isSolid(rows.get(index)))
                .findFirst()
                .orElse(rows.indexOf(columns.body().get(0)));
        int last = solid - 1;
        while (last >= 0 && !isTextHeader(rows.get(last), last == solid - 1)) {
            last--;
        }
        if (last < 0
                || !rows.subList(0, last).stream().allMatch(row -> isProse(row) || 2 * row.size() < columns.width())) {
            while (start < solid && isTitle(rows.get(start))) {
                start++;
            }
            return;
        }
        int top = last;
        while (top > 0
                && isTextHeader(rows.get(top - 1), false)
                && rows.get(top - 1).line() + 1 == rows.get(top).line()) {
            top--;
        }
        if (Boolean.FALSE.equals(options.header())) {
            start = top;
            return;
        }
        header = rows.get(top);
        start = last + 1;
        if (top < last) {
            reading.skipped("Skipped the text under the header, up to line "
                    + rows.get(last).line() + ", as units or" + " the like.");
        }
    }

    /** Whether it is mostly numbers where the table has them. */
    private boolean isSolid(Row row) {
        int filled = count(row, Cell.NUMBER) + count(row, Cell.MISSING);
        return 2 * filled > columns.count() && (!row.marked() || isMarkedData(row));
    }

    /** Whether a record that starts like a comment is a row whose label does: "#1", "% water". */
    private boolean isMarkedData(Row row) {
        return isMarkedData(columns, row.size(), row.first()) && count(row, Cell.TEXT) == 0;
    }

    static boolean isMarkedData(NumberCells columns, int size, String first) {
        return columns.label() == 0 && size == columns.size() && !first.startsWith("# ") && first.length() > 1;
    }

    private boolean isTextHeader(Row row, boolean aboveNumbers) {
        boolean cornerless = isOneShort(row) && aboveNumbers && !Boolean.FALSE.equals(options.rowLabels());
        boolean fits = row.used() <= columns.size() && (row.size() >= columns.width() || cornerless);
        if (row.marked()
                && !(aboveNumbers
                        && row.used() == columns.width()
                        && row.used() > 1
                        && row.first().length() > 1)) {
            return false;
        }
        // A single cell above two columns is a title more often than a header that lacks its corner.
        boolean title = row.size() == 1 && columns.width() > 1;
        int shift = isOneShort(row) && columns.from() > 0 ? 1 : 0;
        return fits
                && !title
                && 2 * row.count(Cell.TEXT, columns.from() - shift, columns.to() - shift) > columns.count();
    }

    private boolean isOneShort(Row row) {
        return row.used() == columns.width() - 1 && row.cell(0) != Cell.EMPTY;
    }

    private static boolean isProse(Row row) {
        return row.marked() || row.count(Cell.TEXT) >= Math.max(1, row.count(Cell.NUMBER) - 1);
    }

    /** With no header below it to end the title, a title must also be unlike a row with gaps or a mistake. */
    private boolean isTitle(Row row) {
        int numbers = row.count(Cell.NUMBER);
        if (row.marked() || (numbers == 0 && row.count(Cell.TEXT) > 0)) {
            return true;
        }
        return isProse(row)
                && row.cell(0) != Cell.NUMBER
                && (row.size() != columns.size() || 2 * row.used() <= columns.width());
    }

    private boolean isNumericHeader(Row row) {
        if (options.header() != null) {
            return options.header();
        }
        if (columns.body().stream().noneMatch(other -> other.line() > row.line())) {
            return false;
        }
        if (columns.hasLeadingLabel() && isOneShort(row) && row.size() < columns.size()) {
            return row.count(Cell.TEXT) == 0;
        }
        Row next = rows.get(Math.min(rows.size() - 1, rows.indexOf(row) + 1));
        boolean aboveTypes = !next.marked() && next.count(Cell.TEXT) == columns.width() && columns.width() > 2;
        if (aboveTypes
                || (options.rowLabels() == null
                        && Roles.isKeyedHeader(row, columns, below(row).toList()))) {
            return true;
        }
        int from = columns.from();
        Cell corner = row.cell(columns.hasLeadingLabel() ? columns.label() : from);
        boolean cornerInNumbers = !columns.hasLeadingLabel() && (corner == Cell.TEXT || corner == Cell.EMPTY);
        if (row.size() < columns.width() || (cornerInNumbers && columns.count() < 2)) {
            return false;
        }
        int first = cornerInNumbers ? from + 1 : from;
        double[] line = Arrays.copyOfRange(row.values(), first, columns.to());
        if (columns.hasLeadingLabel() && corner == Cell.EMPTY) {
            return true;
        }
        if (corner == Cell.TEXT
                && Names.isLabel(row.first(), row.text(1))
                && (cornerInNumbers || AxisGuess.isOrdered(line))) {
            return true;
        }
        AxisGuess guess = AxisGuess.of(
                line,
                below(row)
                        .map(other -> Arrays.copyOfRange(other.values(), first, columns.to()))
                        .toList());
        if (corner == Cell.EMPTY && guess != AxisGuess.AXIS && line.length > 1 && AxisGuess.isOrdered(line)) {
            double[] side =
                    below(row).mapToDouble(other -> other.values()[from]).toArray();
            guess = side.length > 1 && AxisGuess.isOrdered(side) ? AxisGuess.AXIS : AxisGuess.DOUBT;
        }
        return decide(guess, "The first row of numbers, on line " + row.line() + ",", "the header", "--header");
    }

    private boolean hasNumericLabels() {
        List<Row> body = body();
        if (columns.count() < 2 || body.isEmpty()) {
            return false;
        }
        int from = columns.from();
        double[] line = column(body, from);
        if (header != null && isOneShort(header) && header.size() < columns.size()) {
            if (!AxisGuess.mayNameRows(line)) {
                throw new Malformed("the header on line " + header.line() + " has " + header.used() + " cells, but the"
                        + " rows have " + columns.width() + ". Add the missing name, or give --row-labels yes if the"
                        + " first column names the rows, or no if that line is a title.");
            }
            return decide(AxisGuess.AXIS, "The first column of numbers", "the row labels", "--row-labels");
        }
        if (header != null
                && (header.cell(from) == Cell.EMPTY
                        || (header.cell(from) == Cell.TEXT && count(header, Cell.TEXT) == 1)
                        || (from == 0 && Names.isLabel(header.first(), header.text(1))))) {
            return true;
        }
        List<double[]> others = IntStream.range(from + 1, Math.min(columns.to(), from + 1 + COMPARED))
                .mapToObj(cell -> column(body, cell))
                .toList();
        AxisGuess guess = AxisGuess.of(line, others);
        if (guess == AxisGuess.DATA && AxisGuess.areIdentifiers(line, others)) {
            guess = header != null ? AxisGuess.AXIS : AxisGuess.DOUBT;
        }
        return decide(guess, "The first column of numbers", "the row labels", "--row-labels");
    }

    private boolean decide(AxisGuess guess, String subject, String role, String option) {
        if (guess == AxisGuess.AXIS) {
            reading.guessed(subject + " is unlike the rest, and was taken as " + role + ". If it is data, give "
                    + option + " no.");
        } else if (guess == AxisGuess.DOUBT) {
            reading.suspects(
                    subject + " may be " + role + ", but was taken as data. Settle it with " + option + " yes or no.");
        }
        return guess == AxisGuess.AXIS;
    }

    private Stream<Row> below(Row row) {
        return columns.body().stream().filter(other -> other.line() > row.line());
    }

    private static double[] column(List<Row> body, int cell) {
        return body.stream().mapToDouble(row -> row.values()[cell]).toArray();
    }

    private int count(Row row, Cell kind) {
        return row.count(kind, columns.from(), columns.to());
    }
}
