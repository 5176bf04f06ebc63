package org.sepnmf.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.StringJoiner;

/** Numbers and users' text as they appear in files and messages. */
public final class NumberText {
    private static final int QUOTED_LENGTH = 40;
    private static final int LISTED_RUNS = 8;

    private NumberText() {}

    /** The shortest text that reads back as the same double, in any locale. */
    public static String of(double value) {
        if (Math.abs(value) < 1e15 && Double.compare(value, (double) (long) value) == 0) {
            return Long.toString((long) value);
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        return NumberOutput.toString(value, true);
    }

    /** With five digits, for a message. */
    public static String rounded(double value) {
        return Double.isFinite(value) ? of(new BigDecimal(value, new MathContext(5)).doubleValue()) : of(value);
    }

    /** The first few runs of a set of indices, such as "3, 103-108 and more". */
    public static String ranges(BitSet indices) {
        StringJoiner ranges = new StringJoiner(", ");
        int from = indices.nextSetBit(0);
        for (int listed = 0; from >= 0 && listed < LISTED_RUNS; listed++) {
            int to = indices.nextClearBit(from);
            ranges.add(to == from + 1 ? Integer.toString(from) : from + "-" + (to - 1));
            from = indices.nextSetBit(to);
        }
        return ranges + (from >= 0 ? " and more" : "");
    }

    /** Text from a file, made short and harmless for a terminal. */
    public static String quoted(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }
}
