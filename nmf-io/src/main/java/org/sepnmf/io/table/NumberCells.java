package org.sepnmf.io.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sepnmf.io.content.TableOptions;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.table.Row.Cell;
import org.sepnmf.io.text.NumberText;

/**
 * Which cells of a record hold the numbers, judged from the rows of the usual length.
 *
 * @param size the usual number of cells, trailing empty ones too
 * @param width the number of cells in use
 * @param from the first cell of the numbers
 * @param to the cell after the last of them
 * @param label the cell that names the row, or -1
 * @param body the rows of the usual length that hold numbers
 */
record NumberCells(int size, int width, int from, int to, int label, List<Row> body) {
    /** How many numeric columns, such as an id, may stand among the leading text. */
    private static final int LEADING_NUMBERS = 2;

    static NumberCells of(List<Row> rows, TableOptions options) {
        Map<Integer, Integer> votes = new LinkedHashMap<>();
        boolean prose = rows.stream().allMatch(row -> row.count(Cell.NUMBER) == 0)
                && rows.stream().anyMatch(row -> row.count(Cell.TEXT) > 0);
        for (Row row : rows) {
            int numbers = row.count(Cell.NUMBER) + row.count(Cell.MISSING);
            if (!prose && !row.marked() && numbers > 0) {
                votes.merge(row.size(), row.count(Cell.TEXT) == 0 || numbers > 1 ? 3 : 1, Integer::sum);
            }
        }
        int size = votes.keySet().stream()
                .max(Comparator.comparingInt(key -> votes.getOrDefault(key, 0)))
                .orElseThrow(
                        () -> new Malformed(
                                rows.isEmpty()
                                        ? "the file is empty. Give one that holds a matrix."
                                        : "it starts with "
                                                + NumberText.quoted(rows.get(0).first())
                                                + " and holds no row of numbers. If it is a table with such rows, give --separator and --decimal."));
        List<Row> body = rows.stream()
                .filter(row -> !row.marked() && row.size() == size)
                .filter(row -> row.count(Cell.NUMBER) + row.count(Cell.MISSING) > 0)
                .toList();
        int width = body.stream().mapToInt(Row::used).max().orElseThrow();
        int margin = 0;
        while (margin < width - 1 && isEmpty(rows, margin)) {
            margin++;
        }
        if (Boolean.FALSE.equals(options.rowLabels())) {
            return new NumberCells(size, width, 0, width, -1, body);
        }
        int to = width;
        while (to - 1 > margin && isText(body, to - 1)) {
            to--;
        }
        int from = margin;
        int label = -1;
        for (int cell = margin, numeric = 0; cell < to - 1 && numeric <= LEADING_NUMBERS; cell++) {
            if (!isText(body, cell)) {
                numeric++;
            } else if (numeric < to - 1 - cell) {
                label = label < 0 ? cell : label;
                from = cell + 1;
            }
        }
        NumberCells columns = new NumberCells(size, width, from, to, label < 0 && to < width ? to : label, body);
        return Boolean.TRUE.equals(options.rowLabels()) && from == margin ? columns.withLeadingLabel() : columns;
    }

    private static boolean isEmpty(List<Row> rows, int cell) {
        return rows.stream()
                .allMatch(row ->
                        row.marked() || (row.used() <= 1 && row.count(Cell.TEXT) > 0) || row.cell(cell) == Cell.EMPTY);
    }

    static boolean isText(List<Row> body, int cell) {
        int balance = 0;
        for (Row row : body) {
            balance += row.cell(cell) == Cell.TEXT ? 1 : row.cell(cell) == Cell.NUMBER ? -1 : 0;
        }
        return balance > 0;
    }

    /** Whether a cell before the numbers names the row. */
    boolean hasLeadingLabel() {
        return label >= 0 && label < from;
    }

    /** How many of a row's cells are of this kind, where the table has its numbers. */
    int count(Row row, Cell kind) {
        return row.count(kind, from, to);
    }

    /** Whether a row lacks just one cell, as a header with no corner does. */
    boolean isOneShort(Row row) {
        return row.used() == width - 1 && row.cell(0) != Cell.EMPTY;
    }

    /** With the first column of numbers as the labels. */
    NumberCells withLeadingLabel() {
        if (count() < 2) {
            throw new Malformed("without its row labels the table has no column left. Check --separator.");
        }
        return new NumberCells(size, width, from + 1, to, from, body);
    }

    /** With other cells as the numbers and the label. */
    NumberCells between(int first, int end, int labelCell) {
        return new NumberCells(size, width, first, end, labelCell, body);
    }

    /** With columns that only the header fills. */
    NumberCells widenedTo(int used) {
        return used > width && used <= size
                ? new NumberCells(size, used, from, to == width ? used : to, label, body)
                : this;
    }

    int count() {
        return to - from;
    }
}
