package org.sepnmf.io.suspect;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sepnmf.io.table.AxisGuess;

/** What the values of a row or a column show it to be, when those beside it are unlike it. */
enum Trait {
    COORDINATE("a coordinate"),
    AXIS("an axis or a counter"),
    IDENTIFIER("an identifier"),
    FLAG("a flag or a class"),
    ANNOTATION("an annotation");

    /** In a shorter line, none of them can be told from chance. */
    private static final int SHORTEST = 24;

    private static final int MOST_CLASSES = 16;

    /** How many times larger an identifier is than any data, and how many times more values data has than a flag. */
    private static final int FAR = 8;

    private final String description;

    Trait(String description) {
        this.description = description;
    }

    static Optional<Trait> of(double[] line, List<double[]> others) {
        if (line.length < SHORTEST) {
            return Optional.empty();
        }
        if (isLattice(line) && others.stream().noneMatch(Trait::isLattice)) {
            return Optional.of(COORDINATE);
        }
        if (AxisGuess.isAxis(line, others)) {
            return Optional.of(AXIS);
        }
        if (!isWhole(line)) {
            return Optional.empty();
        }
        double[] classes = distinct(line);
        if (classes.length == line.length
                && others.stream()
                        .flatMapToDouble(Arrays::stream)
                        .noneMatch(value -> FAR * Math.abs(value) > classes[classes.length / 2])) {
            return Optional.of(IDENTIFIER);
        }
        boolean few = classes.length > 1
                && classes.length <= MOST_CLASSES
                && others.stream().allMatch(other -> distinct(other).length > FAR * Math.max(4, classes.length));
        return few ? Optional.of(FLAG) : Optional.empty();
    }

    /** Whether it steps evenly through three values or more, and either dwells on each equally long or starts again. */
    private static boolean isLattice(double[] line) {
        int dwell = 1;
        while (dwell < line.length && line[dwell] == line[0]) {
            dwell++;
        }
        if (2 * dwell >= line.length) {
            return false;
        }
        double step = line[dwell] - line[0];
        int period = dwell;
        while (period < line.length && line[period] != line[0]) {
            period++;
        }
        for (int k = 0; k < line.length; k++) {
            int steps = k % period / dwell;
            if (!(Math.abs(line[k] - line[0] - steps * step) <= 0.05 * Math.abs(step))) {
                return false;
            }
        }
        return period > 2 * dwell && (dwell > 1 || period < line.length);
    }

    private static boolean isWhole(double[] line) {
        for (double value : line) {
            if (value != Math.rint(value)) {
                return false;
            }
        }
        return true;
    }

    /** Ascending. */
    static double[] distinct(double[] line) {
        double[] sorted = line.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value > sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    @Override
    public String toString() {
        return description;
    }
}
