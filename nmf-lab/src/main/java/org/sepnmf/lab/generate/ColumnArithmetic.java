package org.sepnmf.lab.generate;

/** The little arithmetic that generators need. */
final class ColumnArithmetic {
    private ColumnArithmetic() {}

    /** Σ weights[k] · columns[k]. */
    static double[] mix(double[][] columns, double[] weights) {
        double[] sum = new double[columns[0].length];
        for (int k = 0; k < columns.length; k++) {
            add(sum, weights[k], columns[k]);
        }
        return sum;
    }

    static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    static double normL1(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value);
        }
        return sum;
    }

    /** Scales in place, and returns its argument. */
    static double[] scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }

    static double[] unit(int length, int index) {
        double[] values = new double[length];
        values[index] = 1;
        return values;
    }
}
