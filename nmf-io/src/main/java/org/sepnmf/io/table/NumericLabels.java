package org.sepnmf.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Names;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.TableOptions;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.table.Row.Cell;

/** Whether a table's first row or column of numbers names the others, or is data. */
record NumericLabels(NumberCells columns, TableOptions options, Reading reading) {
    /** How many columns beside the first are compared with it. */
    private static final int COMPARED = 50;

    /** @param next the row under it, or itself if it is the last */
    boolean isHeader(Row row, Row next) {
        if (options.header() != null) {
            return options.header();
        }
        if (columns.body().stream().noneMatch(other -> other.line() > row.line())) {
            return false;
        }
        if (columns.hasLeadingLabel() && columns.isOneShort(row) && row.size() < columns.size()) {
            return row.count(Cell.TEXT) == 0;
        }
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

    boolean hasRowLabels(@Nullable Row header, List<Row> body) {
        if (columns.count() < 2 || body.isEmpty()) {
            return false;
        }
        int from = columns.from();
        double[] line = column(body, from);
        if (header != null && columns.isOneShort(header) && header.size() < columns.size()) {
            if (!AxisGuess.mayNameRows(line)) {
                throw new Malformed("the header on line " + header.line() + " has " + header.used() + " cells, but the"
                        + " rows have " + columns.width() + ". Add the missing name, or give --row-labels yes if the"
                        + " first column names the rows, or no if that line is a title.");
            }
            return decide(AxisGuess.AXIS, "The first column of numbers", "the row labels", "--row-labels");
        }
        if (header != null
                && (header.cell(from) == Cell.EMPTY
                        || (header.cell(from) == Cell.TEXT && columns.count(header, Cell.TEXT) == 1)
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
}
