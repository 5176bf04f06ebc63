package org.sepnmf.io.suspect;

import java.util.Arrays;
import org.sepnmf.io.choice.Logarithm;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;

/** Tells values that are logarithms, in which mixtures do not add up. */
final class LogScale {
    /** Logarithms of intensities and counts end between these, to any usual base. */
    private static final double LEAST_TOP = 3.5;

    private static final double MOST_TOP = 25;

    private static final int MANY_VALUES = 100;
    private static final int LEAST_COUNTS = 12;

    /** How near a whole number a count must come back, from a logarithm that was rounded. */
    private static final double WHOLE = 0.05;

    private LogScale() {}

    static void warn(Content content, double[] sample, Reading reading) {
        double[] values = Trait.distinct(sample);
        double top = values.length == 0 ? 0 : values[values.length - 1];
        if (!(top > 1 && top < MOST_TOP) || Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
            return;
        }
        String advice = "The values look like logarithms, in which mixtures do not add up. If they are, give --unlog ";
        for (String base : Logarithm.BASES) {
            if (givesCounts(Logarithm.parse(base), values)) {
                reading.suspects(advice + base + "+1, or --unlog " + base + " if no 1 was added.");
                return;
            }
        }
        if (top > LEAST_TOP
                && values.length >= MANY_VALUES
                && (content.rows().hasGenes() || content.columns().hasGenes())) {
            reading.suspects(advice + "with their base, as in --unlog 2, or --unlog 2+1 for log2(x + 1).");
        }
    }

    /** Judged on the least values, whose rounding matters least. */
    private static boolean givesCounts(Logarithm logarithm, double[] ascending) {
        double[] linear = Arrays.stream(ascending)
                .map(logarithm::undo)
                .filter(value -> value > 1.5)
                .limit(4L * LEAST_COUNTS)
                .toArray();
        double[] counts = Arrays.stream(linear)
                .filter(value -> Math.abs(value - Math.rint(value)) < WHOLE)
                .map(Math::rint)
                .toArray();
        return counts.length >= 0.9 * linear.length && Trait.distinct(counts).length >= LEAST_COUNTS;
    }
}
