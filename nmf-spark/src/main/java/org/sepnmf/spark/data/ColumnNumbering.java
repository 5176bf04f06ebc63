package org.sepnmf.spark.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.sepnmf.api.InvalidInputException;

/**
 * Numbers the columns, partition after partition, and holds each partition to what it was when first read.
 *
 * @param rows the length of a column
 * @param starts the first index in each partition, and then the number of columns
 * @param hashes of each partition
 * @param named whether the ids are the user's
 */
record ColumnNumbering(int rows, int[] starts, long[] hashes, boolean named) implements Serializable {
    static final String NO_ID = "A row's id is null. Filter such rows out, or give each row an id.";

    /** Joins the counts of all partitions, or reports the first bad row. */
    static ColumnNumbering of(List<PartitionContents> partitions, boolean named) {
        int[] starts = new int[partitions.size() + 1];
        int rows = 0;
        for (int p = 0; p < partitions.size(); p++) {
            PartitionContents contents = partitions.get(p);
            String row = named ? "The row with id " : "The row at position ";
            long offset = named ? 0 : starts[p];
            rows = rows == 0 ? contents.rows() : rows;
            if (contents.count() > 0 && contents.rows() != rows) {
                throw new InvalidInputException(
                        row + (offset + contents.firstId()) + " " + wrongLength(contents.rows(), rows));
            }
            if (contents.fault() != null) {
                throw new InvalidInputException(
                        contents.fault().equals(NO_ID)
                                ? NO_ID
                                : row + (offset + contents.faultId()) + " " + contents.fault());
            }
            if (starts[p] + contents.count() > Integer.MAX_VALUE) {
                throw new InvalidInputException("The dataset has more than " + Integer.MAX_VALUE
                        + " rows. Fit the model on a sample; it can then transform all rows.");
            }
            starts[p + 1] = starts[p] + (int) contents.count();
        }
        if (rows == 0) {
            throw new InvalidInputException("The dataset is empty. Give at least one row.");
        }
        return new ColumnNumbering(
                rows,
                starts,
                partitions.stream().mapToLong(PartitionContents::hash).toArray(),
                named);
    }

    static String wrongLength(int length, int expected) {
        return "has " + length + " values, but those before it have " + expected + ". Give all rows the same length.";
    }

    int columns() {
        return starts[starts.length - 1];
    }

    /** The partitions that hold any of these ascending indices. */
    int[] partitionsOf(int[] indices) {
        return IntStream.range(0, hashes.length)
                .filter(p -> countBelow(indices, starts[p]) < countBelow(indices, starts[p + 1]))
                .toArray();
    }

    /** How many of these ascending, distinct indices are less than a bound. */
    static int countBelow(int[] indices, int bound) {
        int place = Arrays.binarySearch(indices, bound);
        return place >= 0 ? place : -place - 1;
    }

    /**
     * Shows each pack of a partition to a visitor, with the index of its first column. Spark computes a lost partition
     * again, and a certificate would be void if an index then meant another column: so that is an error.
     */
    void visit(int partition, Iterator<Pack> packs, ObjIntConsumer<Pack> visitor) {
        PartitionContents contents = PartitionContents.of(packs, (pack, before) -> {
            if (pack.rows != rows) {
                throw changed(partition);
            }
            visitor.accept(pack, starts[partition] + (int) before);
        });
        if (contents.hash() != hashes[partition] || contents.fault() != null) {
            throw changed(partition);
        }
    }

    private InvalidInputException changed(int partition) {
        return new InvalidInputException("Partition " + partition + " was lost, and came back with other rows or in"
                + " another order. " + (named ? "Write" : "Name an id column, or write")
                + " the dataset to files that do not change, and read it from there.");
    }
}
