package org.sepnmf.io.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Spool;

/**
 * The bytes of a text file in an encoding that agrees with ASCII. They are UTF-8 unless the file is in a legacy code
 * page that nobody named; that shows only in labels, which are then read as Windows-1252.
 */
public final class EncodedText {
    private static final int PROBE = 4096;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private final Bytes bytes;
    private boolean legacy;

    private EncodedText(Bytes bytes) {
        this.bytes = bytes.headText(3).equals("\u00ef\u00bb\u00bf") ? bytes.from(3) : bytes;
    }

    /** Decodes by the byte-order mark, else by the given encoding, else by the look of the bytes. */
    public static EncodedText of(Bytes stored, @Nullable Charset given) throws IOException {
        Charset charset = marked(stored.headText(4));
        charset = charset != null ? charset : given != null ? given : unmarked(stored.head(PROBE));
        if (charset.equals(StandardCharsets.UTF_8)) {
            return new EncodedText(stored);
        }
        try (Spool spool = new Spool(0);
                Writer writer = new OutputStreamWriter(spool, StandardCharsets.UTF_8)) {
            new InputStreamReader(stored.stream(), charset).transferTo(writer);
            writer.flush();
            return new EncodedText(spool.finish());
        }
    }

    /** The start of a file as text, to tell its format by. */
    public static String preview(Bytes stored) throws IOException {
        return of(stored.part(0, Math.min(stored.size(), PROBE), "the start"), null)
                .bytes
                .headText(PROBE);
    }

    private static @Nullable Charset marked(String head) {
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        return head.startsWith("\u00ef\u00bb\u00bf") ? StandardCharsets.UTF_8 : null;
    }

    /** Digits in UTF-16 have a zero in every other byte. */
    private static Charset unmarked(byte[] head) {
        int[] zeros = new int[2];
        for (int at = 0; at < head.length; at++) {
            zeros[at % 2] += head[at] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 4 && Math.min(zeros[0], zeros[1]) <= head.length / 100) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    public Bytes bytes() {
        return bytes;
    }

    /** All the lines of a small file. */
    public List<String> lines() {
        Limits.requireHeap(Limits.product(bytes.size(), 8), "a text of " + bytes.size() + " bytes");
        byte[] all = bytes.head(Bytes.MAX_SLICE);
        return decode(all, 0, all.length).lines().toList();
    }

    String decode(byte[] source, int from, int to) {
        String text = new String(source, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0
                || StandardCharsets.UTF_8.encode(text).equals(ByteBuffer.wrap(source, from, to - from))) {
            return text;
        }
        legacy = true;
        return new String(source, from, to - from, LEGACY);
    }

    /** Warns if any text so far was not UTF-8. */
    public void warnOfGuess(String name, Consumer<String> warnings) {
        if (legacy) {
            warnings.accept(name + " is not UTF-8, and was read as Windows-1252. If its labels look wrong, name the"
                    + " code page with --encoding.");
        }
    }
}
