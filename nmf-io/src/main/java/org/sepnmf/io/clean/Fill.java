package org.sepnmf.io.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sepnmf.io.text.NumberText;

/**
 * A value that no header declares, but that looks like a stand-in for missing data.
 *
 * @param certain whether it is safe to set aside; otherwise it is only worth a warning
 */
record Fill(double value, long count, boolean certain) {
    /** The limits of 16-bit and 32-bit integers, and their neighbours. */
    private static final Set<Double> TYPE_LIMITS =
            Set.of(32767.0, 32768.0, 65535.0, 2147483647.0, 2147483648.0, 4294967295.0);

    /** A customary fill must be this many times the next value on its side. */
    private static final double CUSTOMARY_GAP = 2;

    /** Any other must be this many times every other value. */
    private static final double NEGATIVE_GAP = 1e3;

    private static final double POSITIVE_GAP = 1e12;

    /** The lowest and the highest value of a survey, where they are suspect. */
    static List<Fill> suspects(ValueScan survey) {
        List<Fill> fills = new ArrayList<>();
        judge(-1, survey.low(), survey.high(), fills);
        judge(1, survey.high(), survey.low(), fills);
        return fills;
    }

    private static void judge(int sign, ValueScan.Extreme side, ValueScan.Extreme opposite, List<Fill> fills) {
        double size = side.value();
        double rest = Math.max(side.next(), opposite.value());
        // With only zeros besides it, the value is the data: a mask, say.
        if (size <= 0 || rest <= 0) {
            return;
        }
        boolean apart = size > CUSTOMARY_GAP * side.next();
        boolean customary = TYPE_LIMITS.contains(size) || isNines(size, sign < 0 ? 99 : 999);
        boolean plausible = sign > 0 ? size < 9999 : size < 999 && size < CUSTOMARY_GAP * rest;
        if ((customary && apart && !plausible) || size > (sign < 0 ? NEGATIVE_GAP : POSITIVE_GAP) * rest) {
            fills.add(new Fill(sign * size, side.count(), true));
        } else if ((customary && (apart || (side.count() > 1 && size >= 9999)))
                || (side.count() > 1 && size > NEGATIVE_GAP * rest)
                || (side.count() > 1 && sign < 0 && side.next() <= 0)) {
            fills.add(new Fill(sign * size, side.count(), false));
        }
    }

    /** Whether the whole part is all nines, as in 9999 or 999.9, and at least the given run of them. */
    private static boolean isNines(double size, double least) {
        double whole = Math.floor(size);
        double fraction = size - whole;
        return whole >= least
                && size < 1e15
                && Long.toString((long) whole).chars().allMatch(digit -> digit == '9')
                && (fraction == 0 || fraction > 0.89 || fraction == 0.25);
    }

    String describe() {
        return "The value " + NumberText.of(value) + " (" + count + (count == 1 ? " entry)" : " entries)");
    }
}
