package org.sepnmf.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Whether a row or column of numbers is an axis, such as wavelengths or a counter, and not data. */
public enum AxisGuess {
    AXIS,
    DOUBT,
    DATA;

    /** The share of steps that must go one way: the detectors of a spectrometer overlap. */
    private static final double ORDERED = 0.9;

    private static final double EVEN = 0.8;
    private static final double STEP_TOLERANCE = 0.1;

    /** The least value of wavelengths in nanometres, or of wavenumbers. */
    public static final double SPECTRAL = 100;

    public static boolean isAxis(double[] line, List<double[]> others) {
        return of(line, others) == AXIS;
    }

    /** Compares a line of numbers with the lines that run beside it. */
    static AxisGuess of(double[] line, List<double[]> others) {
        if (line.length < 3 || others.isEmpty() || !isOrdered(line)) {
            return DATA;
        }
        double least = Arrays.stream(line).min().orElseThrow();
        double most = Arrays.stream(line).max().orElseThrow();
        double rest = finite(others).map(Math::abs).max().orElse(0);
        if (least >= SPECTRAL && least > 2 * rest) {
            return line.length > 3 ? AXIS : DOUBT;
        }
        double alike = (double) others.stream().filter(AxisGuess::isOrdered).count() / others.size();
        if (alike >= 0.5 || !isEven(line)) {
            return DATA;
        }
        if (isCounter(line)) {
            boolean whole = finite(others).allMatch(value -> value == Math.rint(value));
            return line.length >= (whole ? 10 : 5) ? AXIS : whole ? DATA : DOUBT;
        }
        if (line.length < 8) {
            return least >= SPECTRAL && line.length > 3 ? DOUBT : DATA;
        }
        // A ramp within the range of the data may be data, and so may one that others resemble.
        return alike < 0.1 && (least >= SPECTRAL || most > Math.max(1.5, 1.2 * rest)) ? AXIS : DOUBT;
    }

    /** Whether nearly all steps go the same way, and none is zero. */
    static boolean isOrdered(double[] line) {
        int rising = 0;
        for (int k = 1; k < line.length; k++) {
            if (!(Math.abs(line[k] - line[k - 1]) > 0)) {
                return false;
            }
            rising += line[k] > line[k - 1] ? 1 : 0;
        }
        return Math.max(rising, line.length - 1 - rising) >= ORDERED * (line.length - 1);
    }

    /** Whether a column that has no name of its own could be row numbers or wavelengths. */
    static boolean mayNameRows(double[] line) {
        return isOrdered(line) && Arrays.stream(line).allMatch(value -> value >= SPECTRAL || value == Math.rint(value));
    }

    /** Whether it holds distinct whole numbers, all above values that are mostly fractions. */
    static boolean areIdentifiers(double[] line, List<double[]> others) {
        double rest = finite(others).map(Math::abs).max().orElse(0);
        return line.length >= 5
                && Arrays.stream(line)
                                .filter(value -> value > rest && value == Math.rint(value))
                                .distinct()
                                .count()
                        == line.length
                && 2 * finite(others).filter(value -> value != Math.rint(value)).count()
                        > finite(others).count();
    }

    /** Whether it counts up from 0 or from 1. */
    static boolean isCounter(double[] line) {
        return (line[0] == 0 || line[0] == 1) && IntStream.range(0, line.length).allMatch(k -> line[k] == line[0] + k);
    }

    /** Whether most steps are like the one before, give or take the rounding of whole numbers. */
    private static boolean isEven(double[] line) {
        double rounding = Arrays.stream(line).allMatch(value -> value >= SPECTRAL && value == Math.rint(value)) ? 1 : 0;
        int even = 0;
        for (int k = 2; k < line.length; k++) {
            double step = line[k] - line[k - 1];
            double change = Math.abs(step - (line[k - 1] - line[k - 2]));
            even += change <= Math.max(rounding, STEP_TOLERANCE * Math.abs(step)) ? 1 : 0;
        }
        return even >= EVEN * (line.length - 2);
    }

    private static DoubleStream finite(List<double[]> lines) {
        return lines.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    }
}
