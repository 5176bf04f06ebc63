package org.sepnmf.linalg;

/**
 * Sums along a padded row, in plain Java. Every stage needs them from its first moment, and a vector kernel is a hundred
 * times slower than these until it has been compiled. Entry i goes to partial sum i mod 4.
 */
public final class Sums {
    private Sums() {}

    static double dot(double[] x, double[] y) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < x.length; i += 4) {
            first += x[i] * y[i];
            second += x[i + 1] * y[i + 1];
            third += x[i + 2] * y[i + 2];
            fourth += x[i + 3] * y[i + 3];
        }
        return (first + second) + (third + fourth);
    }

    static double ofMagnitudes(double[] x) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < x.length; i += 4) {
            first += Math.abs(x[i]);
            second += Math.abs(x[i + 1]);
            third += Math.abs(x[i + 2]);
            fourth += Math.abs(x[i + 3]);
        }
        return (first + second) + (third + fourth);
    }

    /** The ℓ1 norm of the row that has these values at these ascending places, to the very bit. */
    public static double ofMagnitudes(int[] places, double[] values) {
        double[] parts = new double[4];
        for (int e = 0; e < places.length; e++) {
            parts[places[e] & 3] += Math.abs(values[e]);
        }
        return (parts[0] + parts[1]) + (parts[2] + parts[3]);
    }

    static double ofPositive(double[] x) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < x.length; i += 2) {
            even += x[i] + Math.abs(x[i]);
            odd += x[i + 1] + Math.abs(x[i + 1]);
        }
        return (even + odd) / 2;
    }
}
