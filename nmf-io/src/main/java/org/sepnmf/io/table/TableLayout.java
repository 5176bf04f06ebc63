package org.sepnmf.io.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.TableOptions;
import org.sepnmf.io.table.Row.Cell;
import org.sepnmf.io.text.NumberText;

/** Where a table's title, header, row labels and numbers are, judged from its first rows. */
final class TableLayout {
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
        if (header == null
                && start < rows.size()
                && numeric().isHeader(rows.get(start), rows.get(Math.min(rows.size() - 1, start + 1)))) {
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
        List<String> names = header == null
                ? HeaderNames.inComment(rows.subList(0, start), columns)
                : HeaderNames.of(header, rows.subList(0, rows.indexOf(header)), columns);
        return new TablePlan(columns, names, header == null ? 0 : header.line(), firstLine(), coordinates, annotated);
    }

    /** Lines with no number under the header give units, types or the like. */
    private void skipSubheaders() {
        int first = start;
        while (start < rows.size() - 1
                && start < first + SUBHEADERS
                && !rows.get(start).marked()
                && rows.get(start).count(Cell.NUMBER) == 0
                && columns.count(rows.get(start), Cell.TEXT) > 0) {
            start++;
        }
        if (start > first) {
            warnOfSubheaders(rows.get(start - 1));
        }
    }

    private void warnOfSubheaders(Row last) {
        reading.skipped("Skipped the text under the header, up to line " + last.line() + ", as units or the like.");
    }

    private NumericLabels numeric() {
        return new NumericLabels(columns, options, reading);
    }

    private void findRoles() {
        if (header != null && !(columns.isOneShort(header) && header.size() < columns.size())) {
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
        if (coordinates.isEmpty()
                && !annotated
                && !columns.hasLeadingLabel()
                && numeric().hasRowLabels(header, body())) {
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
            warnOfSubheaders(rows.get(last));
        }
    }

    /** Whether it is mostly numbers where the table has them. */
    private boolean isSolid(Row row) {
        int filled = columns.count(row, Cell.NUMBER) + columns.count(row, Cell.MISSING);
        return 2 * filled > columns.count() && (!row.marked() || isMarkedData(row));
    }

    /** Whether a record that starts like a comment is a row whose label does: "#1", "% water". */
    private boolean isMarkedData(Row row) {
        return isMarkedData(columns, row.size(), row.first()) && columns.count(row, Cell.TEXT) == 0;
    }

    static boolean isMarkedData(NumberCells columns, int size, String first) {
        return columns.label() == 0 && size == columns.size() && !first.startsWith("# ") && first.length() > 1;
    }

    private boolean isTextHeader(Row row, boolean aboveNumbers) {
        boolean cornerless = columns.isOneShort(row) && aboveNumbers && !Boolean.FALSE.equals(options.rowLabels());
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
        int shift = columns.isOneShort(row) && columns.from() > 0 ? 1 : 0;
        return fits
                && !title
                && 2 * row.count(Cell.TEXT, columns.from() - shift, columns.to() - shift) > columns.count();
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
}
