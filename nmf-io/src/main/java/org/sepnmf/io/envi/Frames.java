package org.sepnmf.io.envi;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Spool;

/**
 * The extra bytes that a header may declare around each frame. A major frame is a band in BSQ and a line otherwise, and
 * a minor frame is the run of values that lie next to each other in it.
 */
record Frames(long majors, long minors, long minorSize, List<Double> aroundMajor, List<Double> aroundMinor) {
    static Frames of(EnviHeader header, int lines, int samples, int bands, int width) {
        String interleave = header.text("interleave").toLowerCase(Locale.ROOT);
        boolean bil = interleave.equals("bil");
        boolean bip = interleave.equals("bip");
        return new Frames(
                bil || bip ? lines : bands,
                bil ? bands : bip ? samples : lines,
                (long) (bip ? bands : samples) * width,
                offsets(header, "major frame offsets"),
                offsets(header, "minor frame offsets"));
    }

    private static List<Double> offsets(EnviHeader header, String field) {
        List<Double> offsets = header.has(field) ? header.numbers(field) : List.of(0.0, 0.0);
        if (offsets.size() != 2 || !offsets.stream().allMatch(bytes -> bytes >= 0 && bytes == bytes.intValue())) {
            throw EnviHeader.fault(field, header.text(field), "two numbers of bytes");
        }
        return offsets;
    }

    long storedSize() {
        return Limits.product(majors, majorStep());
    }

    /** The values alone: the stored bytes themselves if there is nothing between them. */
    Bytes values(Bytes stored) throws IOException {
        if (sum(aroundMajor) + sum(aroundMinor) == 0) {
            return stored;
        }
        try (Spool spool = new Spool(majors * minors * minorSize)) {
            for (long frame = 0; frame < majors * minors; frame++) {
                long start = frame / minors * majorStep()
                        + aroundMajor.get(0).longValue()
                        + frame % minors * (minorSize + sum(aroundMinor))
                        + aroundMinor.get(0).longValue();
                spool.write(stored.part(start, minorSize, "a frame").head(Bytes.MAX_SLICE));
            }
            return spool.finish();
        }
    }

    private long majorStep() {
        return Math.min(Long.MAX_VALUE / 2, Limits.product(minors, minorSize + sum(aroundMinor))) + sum(aroundMajor);
    }

    private static long sum(List<Double> offsets) {
        return offsets.get(0).longValue() + offsets.get(1).longValue();
    }
}
