package org.sepnmf.io.sparse;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.text.EncodedText;
import org.sepnmf.io.text.NumberParser;
import org.sepnmf.io.text.NumberText;
import org.sepnmf.io.text.Records;

/** Lines of numbers between spaces, with comments, as Matrix Market and bag-of-words files have them. */
final class EntryLines {
    private final Records records;
    private final NumberParser parser = NumberParser.plain();
    private final long bytes;

    EntryLines(Reading reading) throws IOException {
        EncodedText text =
                EncodedText.of(reading.source().bytes(), reading.options().encoding());
        records = new Records(text, ' ');
        bytes = text.bytes().size();
    }

    /** The words of the first line, in lower case. */
    List<String> banner() throws IOException {
        records.next();
        return IntStream.range(0, records.size())
                .mapToObj(cell -> records.text(cell).toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Moves to the next line of numbers, which must have this many; false at the end. */
    boolean next(int numbers) throws IOException {
        while (records.next()) {
            if (!records.isMarked()) {
                if (records.size() != numbers) {
                    throw new Malformed("line " + records.line() + " has " + records.size() + " fields, not " + numbers
                            + ". Correct it, or copy the file again if it is truncated.");
                }
                return true;
            }
        }
        return false;
    }

    /** A line of sizes. */
    long[] sizes(int count) throws IOException {
        if (!next(count)) {
            throw Malformed.damaged("it ends before the size of the matrix");
        }
        long[] sizes = new long[count];
        for (int k = 0; k < count; k++) {
            sizes[k] = whole(k, 0, Limits.MAX_LENGTH, "size");
        }
        return sizes;
    }

    /** Refuses at once a count of lines that the file is too short for. */
    void expect(long lines) {
        if (lines > bytes / 2) {
            throw new Malformed("its header promises " + lines + " entries, but it has only " + bytes
                    + " bytes. The file is truncated or its header is wrong; copy it again.");
        }
    }

    /** Moves to entry {@code index} of {@code total}, counted from 0. */
    void require(long index, long total, int numbers) throws IOException {
        if (!next(numbers)) {
            throw new Malformed("its header promises " + total + " entries, but it ends after " + index
                    + ". The file is truncated or its header is wrong; copy it again.");
        }
    }

    void requireEnd(long total, int numbers) throws IOException {
        if (next(numbers)) {
            throw new Malformed("line " + records.line() + " comes after the " + total
                    + " entries that the header promises. Correct the header.");
        }
    }

    double value(int cell) {
        if (!records.parse(cell, parser)) {
            throw fault(cell, "a number with a decimal point");
        }
        return parser.value();
    }

    /** An index that the file counts from 1, counted from 0. */
    long index(int cell, long size, String what) {
        return whole(cell, 1, size, what) - 1;
    }

    private long whole(int cell, long least, long most, String what) {
        double value = value(cell);
        if (!(value >= least && value <= most && value == Math.rint(value))) {
            throw fault(cell, "a " + what + " from " + least + " to " + most);
        }
        return (long) value;
    }

    private Malformed fault(int cell, String expected) {
        return new Malformed("line " + records.line() + ", field " + (cell + 1) + " holds "
                + NumberText.quoted(records.text(cell)) + ", which is not " + expected + ". Correct it.");
    }
}
