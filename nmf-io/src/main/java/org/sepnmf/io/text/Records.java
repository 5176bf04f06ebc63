package org.sepnmf.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;

/**
 * Splits text into records and cells, without making strings of them. Quotes are those of RFC 4180; lines may end in
 * LF, CRLF or CR; cells are trimmed. A space as the separator stands for any run of spaces and tabs.
 */
public final class Records {
    private static final int END_OF_FILE_MARK = 0x1a;
    private static final Pattern SHEET_ERROR = Pattern.compile("#N/?A|#[A-Z/0]+[!?]");

    private final EncodedText text;
    private final InputStream stream;
    private final byte separator;
    private byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean ended;

    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private int size;
    private long line;
    private long nextLine = 1;
    private int breaksInQuotes;
    private boolean marked;
    private boolean quoting = true;

    public Records(EncodedText text, char separator) {
        this.text = text;
        this.stream = text.bytes().stream();
        this.separator = (byte) separator;
    }

    /** Moves to the next record that is not an empty line. */
    public boolean next() throws IOException {
        do {
            line = nextLine;
            while (!split()) {
                if (ended) {
                    return false;
                }
                refill();
            }
            nextLine += 1 + breaksInQuotes;
        } while (size <= 1 && used() == 0);
        return true;
    }

    /** Moves to the next line, without regard to quotes, which free text need not pair. */
    public boolean nextLine() throws IOException {
        quoting = false;
        try {
            return next();
        } finally {
            quoting = true;
        }
    }

    /** The line on which the record starts, from 1. */
    public long line() {
        return line;
    }

    /** The length of the record in bytes. */
    public int length() {
        return ends[size - 1] - starts[0] + 1;
    }

    public int size() {
        return size;
    }

    /** The number of cells up to the last that is not empty. */
    public int used() {
        int used = size;
        while (used > 0 && isEmpty(used - 1)) {
            used--;
        }
        return used;
    }

    /** Whether the record starts as a comment does, with #, % or //, and not with a spreadsheet's error value. */
    public boolean isMarked() {
        return marked && !SHEET_ERROR.matcher(text(0)).matches();
    }

    public boolean isEmpty(int cell) {
        return starts[cell] == ends[cell];
    }

    public String text(int cell) {
        String raw = text.decode(buffer, starts[cell], ends[cell]);
        return starts[cell] > 0 && buffer[starts[cell] - 1] == '"' ? raw.replace("\"\"", "\"") : raw;
    }

    /** Whether a cell is a number or a missing value, which the parser then holds. */
    public boolean parse(int cell, NumberParser parser) {
        return parser.parseDigits(buffer, starts[cell], ends[cell]) || parser.parseUnusual(text(cell));
    }

    /** Finds the cells of the record at the position; false if the buffer ends before the record does. */
    private boolean split() {
        size = 0;
        breaksInQuotes = 0;
        int at = skipBlanks(position);
        marked = at + 1 < limit
                && (buffer[at] == '#' || buffer[at] == '%' || (buffer[at] == '/' && buffer[at + 1] == '/'));
        while (at < limit) {
            at = buffer[at] == '"' && quoting && !marked ? quotedCell(at) : plainCell(at, at);
            if (at >= limit) {
                return false;
            }
            if (isBreak(buffer[at])) {
                boolean carriage = buffer[at] == '\r';
                if (carriage && at + 1 == limit) {
                    return false;
                }
                position = at + (carriage && buffer[at + 1] == '\n' ? 2 : 1);
                size = separator == ' ' ? used() : size;
                return true;
            }
            at = skipBlanks(at + 1);
        }
        return false;
    }

    /** Adds the cell that starts at {@code from} and runs to the next separator after {@code at}. */
    private int plainCell(int from, int at) {
        byte[] bytes = buffer;
        byte other = separator == ' ' ? (byte) '\t' : separator;
        for (; at < limit; at++) {
            byte next = bytes[at];
            if (next == separator || (next <= '\r' && (next == other || isBreak(next)))) {
                break;
            }
        }
        int to = at;
        while (to > from && isBlank(bytes[to - 1])) {
            to--;
        }
        add(from, to);
        return at;
    }

    private int quotedCell(int from) {
        int at = from + 1;
        for (; at + 1 < limit; at++) {
            if (buffer[at] == '"' && buffer[++at] != '"') {
                int after = separator == ' ' ? at : skipBlanks(at);
                if (after < limit && !isBreak(buffer[after]) && buffer[after] != separator && !isBlank(buffer[after])) {
                    return plainCell(from, after); // Text goes on after the quote, which is then just text.
                }
                add(from + 1, at - 1);
                return after;
            }
            breaksInQuotes += buffer[at] == '\n' ? 1 : 0;
        }
        if (ended) {
            throw new Malformed("line " + line + ", cell " + (size + 1) + " opens a quote that is never closed."
                    + " Close or remove it.");
        }
        return limit;
    }

    private int skipBlanks(int at) {
        while (at < limit && isBlank(buffer[at])) {
            at++;
        }
        return at;
    }

    private boolean isBlank(byte next) {
        return next == ' ' || next == END_OF_FILE_MARK || (next == '\t' && separator != '\t');
    }

    private static boolean isBreak(byte next) {
        return next == '\n' || next == '\r';
    }

    private void add(int from, int to) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            ends = Arrays.copyOf(ends, 2 * size);
        }
        starts[size] = from;
        ends[size++] = to;
    }

    private void refill() throws IOException {
        int kept = limit - position;
        byte[] target = buffer;
        if (kept > buffer.length / 2) {
            if (buffer.length >= Bytes.MAX_SLICE) {
                throw new Malformed("line " + line + " is longer than 512 MB. Save the matrix in a binary format.");
            }
            Limits.requireHeap(4L * buffer.length, "line " + line + " of the text");
            target = new byte[2 * buffer.length];
        }
        System.arraycopy(buffer, position, target, 0, kept);
        buffer = target;
        position = 0;
        int room = buffer.length - kept - 1;
        int count = stream.readNBytes(buffer, kept, room);
        limit = kept + count;
        if (count < room) {
            ended = true;
            buffer[limit++] = '\n';
        }
    }
}
