package org.sepnmf.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.Records;

/**
 * One of the first records of a table, as far as its layout depends on it.
 *
 * @param length in bytes
 * @param values NaN for all but numbers
 * @param texts as written
 * @param marked whether it starts as a comment does
 */
record Row(long line, int length, Cell[] cells, double[] values, int used, boolean marked, String[] texts) {
    private static final int SAMPLE_ROWS = 300;
    private static final int SAMPLE_CELLS = 100_000;
    private static final int LEAST_ROWS = 6;
    private static final int MAX_LINES = 10_000;

    /** Numbers that cannot be read, and must give an error instead of passing for labels. */
    private static final Pattern MISWRITTEN = Pattern.compile("[-+]?\\d*[.,]\\d+(?:[eE][-+]?\\d+)?");

    private static final Pattern COMPLEX =
            Pattern.compile("\\(?[-+]?[\\d.][\\d.eE+-]{0,40} ?[-+] ?[\\d.eE+-]{1,40}[ij]\\)?");

    enum Cell {
        EMPTY,
        MISSING,
        NUMBER,
        TEXT
    }

    /** The first records that hold anything. */
    static List<Row> sample(Records records, NumberParser parser) throws IOException {
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        int numeric = 0;
        while (numeric < SAMPLE_ROWS
                && rows.size() < MAX_LINES
                && (cells < SAMPLE_CELLS || numeric < LEAST_ROWS)
                && records.next()) {
            if (records.used() > 0) {
                Row row = of(records, parser);
                rows.add(row);
                cells += row.size();
                numeric += !row.marked && row.count(Cell.NUMBER) > 0 ? 1 : 0;
            }
        }
        return rows;
    }

    static boolean isComplex(String text) {
        return COMPLEX.matcher(text).matches();
    }

    static boolean isMiswritten(String text) {
        return MISWRITTEN.matcher(text).matches();
    }

    static Row of(Records records, NumberParser parser) {
        Cell[] cells = new Cell[records.size()];
        double[] values = new double[cells.length];
        Arrays.fill(values, Double.NaN);
        for (int k = 0; k < cells.length; k++) {
            if (records.isEmpty(k)) {
                cells[k] = Cell.EMPTY;
            } else if (records.parse(k, parser)) {
                values[k] = parser.value();
                cells[k] = Double.isNaN(values[k]) ? Cell.MISSING : Cell.NUMBER;
            } else {
                String text = records.text(k);
                cells[k] = isMiswritten(text) || isComplex(text) ? Cell.NUMBER : Cell.TEXT;
            }
        }
        if (!Arrays.asList(cells).contains(Cell.NUMBER)) {
            // Among text, a dash is a unit or a rule, not a missing number.
            Arrays.setAll(cells, k -> records.text(k).equals("-") ? Cell.TEXT : cells[k]);
        }
        String[] texts = new String[cells.length];
        Arrays.setAll(texts, records::text);
        return new Row(records.line(), records.length(), cells, values, records.used(), records.isMarked(), texts);
    }

    String text(int index) {
        return index < texts.length ? texts[index] : "";
    }

    String first() {
        return text(0);
    }

    int size() {
        return cells.length;
    }

    Cell cell(int index) {
        return index < cells.length ? cells[index] : Cell.EMPTY;
    }

    int count(Cell kind) {
        return count(kind, 0, cells.length);
    }

    int count(Cell kind, int from, int to) {
        int count = 0;
        for (int k = from; k < to; k++) {
            count += cell(k) == kind ? 1 : 0;
        }
        return count;
    }
}
