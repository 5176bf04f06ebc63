package org.sepnmf.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Kernels on the Vector API.
 *
 * <p>They use x₊ = (x + |x|)/2 in place of min and max, whose rules for NaN cost several instructions each. No vector
 * crosses a method boundary, where it would be boxed unless the call were inlined.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Narrow x86 vectors mean a processor without fused multiply-add, which Java then emulates very slowly. */
    static boolean suitable() {
        int least = System.getProperty("os.arch", "").equals("aarch64") ? 2 : 4;
        return LANES >= least && PADDING % LANES == 0;
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public void multiplyAdd(double[][] a, double[][] b, double[][] base, double[][] out, int rows, int from, int to) {
        int j = from;
        for (; j + 2 * LANES <= to; j += 2 * LANES) {
            for (int i = 0; i < rows; i += 4) {
                wideTile(a, b, base, out, i, rows - 1, j);
            }
        }
        if (j < to) {
            for (int i = 0; i < rows; i += 4) {
                narrowTile(a, b, base, out, i, rows - 1, j);
            }
        }
    }

    /** Four rows by two vectors. Past the last row it repeats that row, which stores the same values again. */
    private static void wideTile(double[][] a, double[][] b, double[][] base, double[][] out, int i, int last, int j) {
        int i1 = Math.min(i + 1, last);
        int i2 = Math.min(i + 2, last);
        int i3 = Math.min(i + 3, last);
        int k = j + LANES;
        DoubleVector left0 = DoubleVector.fromArray(SPECIES, base[i], j);
        DoubleVector left1 = DoubleVector.fromArray(SPECIES, base[i1], j);
        DoubleVector left2 = DoubleVector.fromArray(SPECIES, base[i2], j);
        DoubleVector left3 = DoubleVector.fromArray(SPECIES, base[i3], j);
        DoubleVector right0 = DoubleVector.fromArray(SPECIES, base[i], k);
        DoubleVector right1 = DoubleVector.fromArray(SPECIES, base[i1], k);
        DoubleVector right2 = DoubleVector.fromArray(SPECIES, base[i2], k);
        DoubleVector right3 = DoubleVector.fromArray(SPECIES, base[i3], k);
        double[] a0 = a[i];
        double[] a1 = a[i1];
        double[] a2 = a[i2];
        double[] a3 = a[i3];
        for (int p = 0; p < b.length; p++) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, b[p], j);
            DoubleVector right = DoubleVector.fromArray(SPECIES, b[p], k);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, a0[p]);
            left0 = left.fma(factor, left0);
            right0 = right.fma(factor, right0);
            factor = DoubleVector.broadcast(SPECIES, a1[p]);
            left1 = left.fma(factor, left1);
            right1 = right.fma(factor, right1);
            factor = DoubleVector.broadcast(SPECIES, a2[p]);
            left2 = left.fma(factor, left2);
            right2 = right.fma(factor, right2);
            factor = DoubleVector.broadcast(SPECIES, a3[p]);
            left3 = left.fma(factor, left3);
            right3 = right.fma(factor, right3);
        }
        left0.intoArray(out[i], j);
        left1.intoArray(out[i1], j);
        left2.intoArray(out[i2], j);
        left3.intoArray(out[i3], j);
        right0.intoArray(out[i], k);
        right1.intoArray(out[i1], k);
        right2.intoArray(out[i2], k);
        right3.intoArray(out[i3], k);
    }

    private static void narrowTile(
            double[][] a, double[][] b, double[][] base, double[][] out, int i, int last, int j) {
        int i1 = Math.min(i + 1, last);
        int i2 = Math.min(i + 2, last);
        int i3 = Math.min(i + 3, last);
        DoubleVector sum0 = DoubleVector.fromArray(SPECIES, base[i], j);
        DoubleVector sum1 = DoubleVector.fromArray(SPECIES, base[i1], j);
        DoubleVector sum2 = DoubleVector.fromArray(SPECIES, base[i2], j);
        DoubleVector sum3 = DoubleVector.fromArray(SPECIES, base[i3], j);
        double[] a0 = a[i];
        double[] a1 = a[i1];
        double[] a2 = a[i2];
        double[] a3 = a[i3];
        for (int p = 0; p < b.length; p++) {
            DoubleVector row = DoubleVector.fromArray(SPECIES, b[p], j);
            sum0 = row.fma(DoubleVector.broadcast(SPECIES, a0[p]), sum0);
            sum1 = row.fma(DoubleVector.broadcast(SPECIES, a1[p]), sum1);
            sum2 = row.fma(DoubleVector.broadcast(SPECIES, a2[p]), sum2);
            sum3 = row.fma(DoubleVector.broadcast(SPECIES, a3[p]), sum3);
        }
        sum0.intoArray(out[i], j);
        sum1.intoArray(out[i1], j);
        sum2.intoArray(out[i2], j);
        sum3.intoArray(out[i3], j);
    }

    @Override
    public void addRows(int[] places, double[] factors, double[][] matrix, double[] sum) {
        for (int j = 0; j < sum.length; j += LANES) {
            DoubleVector total = DoubleVector.fromArray(SPECIES, sum, j);
            for (int e = 0; e < places.length; e++) {
                total = DoubleVector.fromArray(SPECIES, matrix[places[e]], j)
                        .fma(DoubleVector.broadcast(SPECIES, factors[e]), total);
            }
            total.intoArray(sum, j);
        }
    }

    @Override
    public void addToRows(int[] places, double[] factors, double[] row, double[][] matrix) {
        for (int e = 0; e < places.length; e++) {
            DoubleVector factor = DoubleVector.broadcast(SPECIES, factors[e]);
            double[] sum = matrix[places[e]];
            for (int j = 0; j < row.length; j += LANES) {
                DoubleVector.fromArray(SPECIES, row, j)
                        .fma(factor, DoubleVector.fromArray(SPECIES, sum, j))
                        .intoArray(sum, j);
            }
        }
    }

    @Override
    public void combine(double alpha, double[] x, double beta, double[] y, double[] out, int from, int to) {
        DoubleVector first = DoubleVector.broadcast(SPECIES, alpha);
        DoubleVector second = DoubleVector.broadcast(SPECIES, beta);
        for (int j = from; j < to; j += LANES) {
            DoubleVector.fromArray(SPECIES, x, j)
                    .fma(first, DoubleVector.fromArray(SPECIES, y, j).mul(second))
                    .intoArray(out, j);
        }
    }

    @Override
    public void clipColumns(
            double alpha, double beta, double[][] z, double[] limits, double[][] out, int from, int to) {
        for (int j = from; j < to; j += LANES) {
            clipLanes(alpha, beta, z, limits, out, j);
        }
    }

    private static void clipLanes(double alpha, double beta, double[][] z, double[] limits, double[][] out, int j) {
        DoubleVector first = DoubleVector.broadcast(SPECIES, alpha);
        DoubleVector half = DoubleVector.broadcast(SPECIES, beta / 2);
        DoubleVector limit = DoubleVector.fromArray(SPECIES, limits, j);
        for (int i = 0; i < z.length; i++) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, z[i], j);
            DoubleVector twiceClipped =
                    value.add(limit).abs().sub(value.sub(limit).abs());
            value.fma(first, twiceClipped.mul(half)).intoArray(out[i], j);
        }
    }

    @Override
    public void clipRows(double alpha, double beta, double[][] z, double[] limits, double[][] out, int from, int to) {
        for (int i = 0; i < z.length; i++) {
            clipRow(alpha, beta, z[i], limits[i], out[i], from, to);
        }
    }

    private static void clipRow(double alpha, double beta, double[] z, double limit, double[] out, int from, int to) {
        DoubleVector first = DoubleVector.broadcast(SPECIES, alpha);
        DoubleVector half = DoubleVector.broadcast(SPECIES, beta / 2);
        DoubleVector top = DoubleVector.broadcast(SPECIES, limit);
        for (int j = from; j < to; j += LANES) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, z, j);
            DoubleVector above = value.sub(top);
            DoubleVector twiceClipped = value.add(value.abs()).sub(above.add(above.abs()));
            value.fma(first, twiceClipped.mul(half)).intoArray(out, j);
        }
    }

    @Override
    public void columnExcess(double[][] z, double[] levels, double[] sums, double[] counts, int from, int to) {
        for (int j = from; j < to; j += LANES) {
            laneExcess(z, levels, sums, counts, j);
        }
    }

    private static void laneExcess(double[][] z, double[] levels, double[] sums, double[] counts, int j) {
        DoubleVector level = DoubleVector.fromArray(SPECIES, levels, j);
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector sum = zero;
        DoubleVector count = zero;
        for (double[] row : z) {
            DoubleVector above = DoubleVector.fromArray(SPECIES, row, j).abs().sub(level);
            DoubleVector counted = zero.blend(one, zero.lt(above));
            sum = above.fma(counted, sum);
            count = count.add(counted);
        }
        sum.intoArray(sums, j);
        count.intoArray(counts, j);
    }

    @Override
    public void excess(double[] z, double level, double[] result) {
        DoubleVector levels = DoubleVector.broadcast(SPECIES, level);
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector sum = zero;
        DoubleVector count = zero;
        for (int j = 0; j < z.length; j += LANES) {
            DoubleVector above = DoubleVector.fromArray(SPECIES, z, j).sub(levels);
            DoubleVector counted = zero.blend(one, zero.lt(above));
            sum = above.fma(counted, sum);
            count = count.add(counted);
        }
        result[0] = total(sum);
        result[1] = count.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public double dot(double[] x, double[] y) {
        DoubleVector sum = DoubleVector.broadcast(SPECIES, 0.0);
        for (int i = 0; i < x.length; i += LANES) {
            sum = DoubleVector.fromArray(SPECIES, x, i).fma(DoubleVector.fromArray(SPECIES, y, i), sum);
        }
        return total(sum);
    }

    /** In a fixed order. That of {@code reduceLanes} changes on newer JDKs as soon as the caller is compiled. */
    private static double total(DoubleVector v) {
        double sum = v.lane(0) + v.lane(1);
        if (LANES > 2) {
            sum += v.lane(2) + v.lane(3);
        }
        return LANES > 4 ? sum + ((v.lane(4) + v.lane(5)) + (v.lane(6) + v.lane(7))) : sum;
    }
}
