package org.sepnmf.linalg;

import java.util.Arrays;

/** Everyday operations on matrices held as arrays of zero-padded rows. */
public final class Dense {
    private static final Kernels KERNELS = Kernels.best();

    /** Rows of a product that stay in the cache together. */
    private static final int ROWS_AT_ONCE = 64;

    private Dense() {}

    /** The padded length of a row of this many values. */
    public static int padded(int length) {
        return (length + Kernels.PADDING - 1) & -Kernels.PADDING;
    }

    public static double[][] zeros(int rows, int columns) {
        double[][] result = new double[rows][];
        for (int i = 0; i < rows; i++) {
            result[i] = new double[padded(columns)];
        }
        return result;
    }

    /** A zero matrix for reading only, whose rows are all one array. */
    public static double[][] sharedZeros(int rows, int columns) {
        double[][] result = new double[rows][];
        Arrays.fill(result, new double[padded(columns)]);
        return result;
    }

    /** A padded copy of the rows, times a factor. */
    public static double[][] scaled(double factor, double[][] a) {
        double[][] result = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            result[i] = padded(a[i]);
            scale(factor, result[i]);
        }
        return result;
    }

    /** A padded copy of a row. */
    public static double[] padded(double[] x) {
        return Arrays.copyOf(x, padded(x.length));
    }

    /** A copy of the rows, cut to this length. */
    public static double[][] unpadded(double[][] a, int length) {
        return Arrays.stream(a).map(row -> Arrays.copyOf(row, length)).toArray(double[][]::new);
    }

    public static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    /** {@code y += factor x}, over the length of x. */
    public static void addScaled(double factor, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** {@code b += a}. */
    public static void add(double[][] a, double[][] b) {
        for (int i = 0; i < a.length; i++) {
            addScaled(1, a[i], b[i]);
        }
    }

    /** A copy of a padded row at unit ℓ2 length; zero stays zero. */
    public static double[] direction(double[] x) {
        double[] direction = x.clone();
        scale(1 / Math.max(Double.MIN_NORMAL, norm(x, 2)), direction);
        return direction;
    }

    /** The same for each row. */
    public static double[][] directions(double[][] a) {
        return Arrays.stream(a).map(Dense::direction).toArray(double[][]::new);
    }

    /** The angle between two padded rows, in radians. It is accurate near zero. */
    public static double angle(double[] x, double[] y) {
        return 2 * Math.asin(Math.min(1, distance(direction(x), direction(y)) / 2));
    }

    /** A copy with entry i of each row times weight i. Entries past the last weight stay as they are. */
    public static double[][] weighted(double[][] a, double[] weights) {
        double[][] result = scaled(1, a);
        for (double[] row : result) {
            for (int i = 0; i < Math.min(row.length, weights.length); i++) {
                row[i] *= weights[i];
            }
        }
        return result;
    }

    /** The rows at these places, not copied. */
    public static double[][] rowsAt(double[][] a, int[] places) {
        return Arrays.stream(places).mapToObj(i -> a[i]).toArray(double[][]::new);
    }

    /** The transpose of the first columns of a. */
    public static double[][] transposed(double[][] a, int columns) {
        double[][] result = zeros(columns, a.length);
        for (int i = 0; i < a.length; i++) {
            setColumn(result, i, a[i]);
        }
        return result;
    }

    public static void setColumn(double[][] a, int column, double[] values) {
        for (int i = 0; i < a.length; i++) {
            a[i][column] = values[i];
        }
    }

    /** A copy of one column, with no padding. */
    public static double[] column(double[][] a, int column) {
        double[] values = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            values[i] = a[i][column];
        }
        return values;
    }

    /** The product a b. Only as many columns of a count as b has rows. */
    public static double[][] multiply(double[][] a, double[][] b) {
        int width = b[0].length;
        double[][] result = zeros(a.length, width);
        for (int first = 0; first < a.length; first += ROWS_AT_ONCE) {
            Checkpoint.pass();
            int end = Math.min(a.length, first + ROWS_AT_ONCE);
            double[][] part = Arrays.copyOfRange(result, first, end);
            KERNELS.multiplyAdd(Arrays.copyOfRange(a, first, end), b, part, part, part.length, 0, width);
        }
        return result;
    }

    /** The product x b of a row and a matrix. */
    public static double[] multiply(double[] x, double[][] b) {
        return multiply(new double[][] {x}, b)[0];
    }

    /** The inner products of the rows with each other. */
    public static double[][] gram(double[][] a) {
        return multiply(a, transposed(a, a[0].length));
    }

    /** The inner product of two padded rows. */
    public static double dot(double[] x, double[] y) {
        return Sums.dot(x, y);
    }

    /** The ℓq norm of a padded row, for q from 1 to infinity. */
    public static double norm(double[] x, double q) {
        if (q == 1) {
            return Sums.ofMagnitudes(x);
        }
        if (q == 2) {
            return Math.sqrt(Sums.dot(x, x));
        }
        double largest = Sums.largestMagnitude(x);
        if (Double.isInfinite(q) || largest == 0) {
            return largest;
        }
        // Dividing by the largest keeps a high power from underflowing.
        double sum = 0;
        for (double value : x) {
            sum += Math.pow(Math.abs(value) / largest, q);
        }
        return largest * Math.pow(sum, 1 / q);
    }

    /** The ℓ2 distance of two padded rows. */
    public static double distance(double[] x, double[] y) {
        return distance(x, y, 2);
    }

    /** Their ℓq distance. */
    public static double distance(double[] x, double[] y, double q) {
        double[] difference = x.clone();
        addScaled(-1, y, difference);
        return norm(difference, q);
    }

    /** The exponent of the norm that is dual to ℓq. */
    public static double dualExponent(double q) {
        return Double.isInfinite(q) ? 1 : q / (q - 1);
    }

    /** Puts the ℓq norm of each column in {@code norms}, at least up to a padded width. */
    public static void columnNorms(double[][] a, double q, double[] norms, int width) {
        Arrays.fill(norms, 0);
        if (q == 1) {
            KERNELS.columnExcess(a, new double[width], norms, new double[width], 0, width);
        } else if (q == 2) {
            for (double[] row : a) {
                addProducts(row, row, norms);
            }
            for (int j = 0; j < norms.length; j++) {
                norms[j] = Math.sqrt(norms[j]);
            }
        } else if (Double.isInfinite(q)) {
            for (double[] row : a) {
                raiseToMagnitudes(row, norms);
            }
        } else {
            for (int j = 0; j < width; j++) {
                norms[j] = norm(column(a, j), q);
            }
        }
    }

    /** {@code sums += x ∘ y}, over the length of the sums. */
    public static void addProducts(double[] x, double[] y, double[] sums) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += x[j] * y[j];
        }
    }

    private static void raiseToMagnitudes(double[] x, double[] largest) {
        for (int j = 0; j < largest.length; j++) {
            largest[j] = Math.max(largest[j], Math.abs(x[j]));
        }
    }

    /** The sum of the positive entries of a padded row. */
    public static double positiveSum(double[] x) {
        return Sums.ofPositive(x);
    }

    /** Whether x has this length, and only finite values. */
    public static boolean isFinite(double[] x, int length) {
        return x.length == length && Arrays.stream(x).allMatch(Double::isFinite);
    }

    public static double sum(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value;
        }
        return sum;
    }
}
