package org.sepnmf.spark.data;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.core.sweep.Block;

/**
 * Packs the rows of one partition: the values, and then perhaps an ascending id. A bad row is reported in the last pack and
 * not thrown, since Spark would try the task again and bury the message in stack traces.
 */
final class Packer implements Iterator<Pack> {
    private final Iterator<Row> input;
    private int rows;
    private long count;
    private long id;
    private boolean failed;

    Packer(Iterator<Row> input) {
        this.input = input;
    }

    @Override
    public boolean hasNext() {
        return !failed && input.hasNext();
    }

    @Override
    public Pack next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        long[] ids = {};
        double[] values = {};
        int size = 0;
        String fault = null;
        try {
            do {
                double[] column = read(input.next());
                if (size == 0) {
                    ids = new long[Block.capacity(rows)];
                    values = new double[Math.multiplyExact(ids.length, rows)];
                }
                System.arraycopy(column, 0, values, size * rows, rows);
                ids[size++] = id;
            } while (size < ids.length && input.hasNext());
        } catch (InvalidInputException e) {
            failed = true;
            fault = e.getMessage();
        }
        return new Pack(rows, Arrays.copyOf(ids, size), Arrays.copyOf(values, size * rows), fault, id);
    }

    private double[] read(Row row) {
        long previous = id;
        boolean named = row.length() > 1;
        if (named && row.isNullAt(1)) {
            throw new InvalidInputException(ColumnNumbering.NO_ID);
        }
        id = named ? row.getLong(1) : count;
        if (count++ > 0 && id == previous) {
            throw new InvalidInputException("is not the only one with that id. Give each row an id of its own.");
        }
        double[] column = Features.read(row.get(0));
        if (rows > 0 && column.length != rows) {
            throw new InvalidInputException(ColumnNumbering.wrongLength(column.length, rows));
        }
        rows = column.length;
        return column;
    }
}
