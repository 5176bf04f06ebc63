package org.sepnmf.linalg;

/** Kernels in plain Java, in loop shapes that the compiler vectorizes by itself where it can. */
final class PlainKernels implements Kernels {
    @Override
    public String name() {
        return "plain";
    }

    @Override
    public void multiplyAdd(double[][] a, double[][] b, double[][] base, double[][] out, int rows, int from, int to) {
        for (int i = 0; i < rows; i++) {
            double[] factors = a[i];
            double[] sum = out[i];
            System.arraycopy(base[i], from, sum, from, to - from);
            int p = 0;
            for (; p + 4 <= b.length; p += 4) {
                addFour(factors, b, p, sum, from, to);
            }
            for (; p < b.length; p++) {
                double factor = factors[p];
                double[] row = b[p];
                for (int j = from; j < to; j++) {
                    sum[j] += factor * row[j];
                }
            }
        }
    }

    private static void addFour(double[] factors, double[][] b, int p, double[] sum, int from, int to) {
        double f0 = factors[p];
        double f1 = factors[p + 1];
        double f2 = factors[p + 2];
        double f3 = factors[p + 3];
        double[] b0 = b[p];
        double[] b1 = b[p + 1];
        double[] b2 = b[p + 2];
        double[] b3 = b[p + 3];
        for (int j = from; j < to; j++) {
            sum[j] += f0 * b0[j] + f1 * b1[j] + f2 * b2[j] + f3 * b3[j];
        }
    }

    @Override
    public void addRows(int[] places, double[] factors, double[][] matrix, double[] sum) {
        for (int e = 0; e < places.length; e++) {
            combine(1, sum, factors[e], matrix[places[e]], sum, 0, sum.length);
        }
    }

    @Override
    public void addToRows(int[] places, double[] factors, double[] row, double[][] matrix) {
        for (int e = 0; e < places.length; e++) {
            Dense.addScaled(factors[e], row, matrix[places[e]]);
        }
    }

    @Override
    public void combine(double alpha, double[] x, double beta, double[] y, double[] out, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] = alpha * x[j] + beta * y[j];
        }
    }

    @Override
    public void clipColumns(
            double alpha, double beta, double[][] z, double[] limits, double[][] out, int from, int to) {
        for (int i = 0; i < z.length; i++) {
            double[] row = z[i];
            double[] result = out[i];
            for (int j = from; j < to; j++) {
                result[j] = alpha * row[j] + beta * Math.max(-limits[j], Math.min(limits[j], row[j]));
            }
        }
    }

    @Override
    public void clipRows(double alpha, double beta, double[][] z, double[] limits, double[][] out, int from, int to) {
        for (int i = 0; i < z.length; i++) {
            double[] row = z[i];
            double[] result = out[i];
            double limit = limits[i];
            for (int j = from; j < to; j++) {
                result[j] = alpha * row[j] + beta * Math.max(0, Math.min(limit, row[j]));
            }
        }
    }

    @Override
    public void columnExcess(double[][] z, double[] levels, double[] sums, double[] counts, int from, int to) {
        for (int j = from; j < to; j++) {
            double level = levels[j];
            double sum = 0;
            long count = 0;
            for (double[] row : z) {
                double above = Math.abs(row[j]) - level;
                sum += above + Math.abs(above);
                count += above > 0 ? 1 : 0;
            }
            sums[j] = sum / 2;
            counts[j] = (double) count;
        }
    }

    @Override
    public void excess(double[] z, double level, double[] result) {
        double sum = 0;
        int count = 0;
        for (double value : z) {
            double above = value - level;
            sum += above + Math.abs(above);
            count += above > 0 ? 1 : 0;
        }
        result[0] = sum / 2;
        result[1] = count;
    }

    @Override
    public double dot(double[] x, double[] y) {
        return Sums.dot(x, y);
    }
}
