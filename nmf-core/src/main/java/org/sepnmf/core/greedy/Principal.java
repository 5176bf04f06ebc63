package org.sepnmf.core.greedy;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.sepnmf.core.prepare.Reduction;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Pivoting;
import org.sepnmf.linalg.Subspace;

/** The principal components of a sample, plain and about its mean, as VCA and N-FINDR take them. */
final class Principal {
    private static final int ITERATIONS = 6;

    private final int rows;
    private final double unit;
    private final double[] mean;
    private final Subspace plain;
    private final Subspace centred;

    /** The mean squared length of a column. */
    private final double power;

    /** Looks for this many, with the columns divided by a unit that keeps their squares in range. */
    Principal(Sample sample, double unit, int count, long seed) {
        Panel panel = sample.panel();
        this.unit = unit;
        rows = panel.rows();
        double total = Dense.sum(sample.counts());
        double[] weights = new double[sample.size()];
        double[][] shares = Dense.zeros(sample.size(), 1);
        double squares = 0;
        for (int j = 0; j < weights.length; j++) {
            shares[j][0] = sample.counts()[j] / total * panel.get(j).norm() / unit;
            weights[j] = shares[j][0] * panel.get(j).norm() / unit;
            squares +=
                    weights[j] * Dense.dot(panel.get(j).values(), panel.get(j).values());
        }
        power = squares;
        mean = panel.combine(shares, 1)[0];
        plain = Subspace.leading(q -> panel.covariance(weights, q), rows, count, ITERATIONS, seed);
        UnaryOperator<double[][]> aboutMean = q -> {
            double[][] images = panel.covariance(weights, q);
            for (int k = 0; k < q.length; k++) {
                Dense.addScaled(-Dense.dot(mean, q[k]), mean, images[k]);
            }
            return images;
        };
        centred = Subspace.leading(aboutMean, rows, count, ITERATIONS, seed);
    }

    /** How many were found: the count asked for, or the linear rank. */
    int rank() {
        return (int) Arrays.stream(plain.eigenvalues())
                .filter(energy -> energy > Pivoting.NEGLIGIBLE * power)
                .count();
    }

    /** The power of the signal over that of the noise, as VCA estimates it. */
    double signalToNoise() {
        double inside = Dense.dot(mean, mean)
                + Arrays.stream(centred.eigenvalues()).limit(rank()).sum();
        return (inside - power * rank() / rows) / Math.max(Double.MIN_NORMAL, power - inside);
    }

    /** The mean's coordinates in {@link #linear()}. */
    double[] mean() {
        return Dense.multiply(mean, linear().basis());
    }

    /** Onto the r plain components. */
    Reduction linear() {
        return new Reduction(rank(), Dense.transposed(Arrays.copyOf(plain.basis(), rank()), rows), unit, new double[0]);
    }

    /** Onto r − 1 components about the mean, and a constant. */
    Reduction affine() {
        int count = Math.min(rank() - 1, centred.basis().length);
        double[][] directions = Arrays.copyOf(centred.basis(), count + 1);
        directions[count] = new double[mean.length];
        double[] shift = new double[count + 1];
        Arrays.setAll(shift, k -> k < count ? -Dense.dot(mean, directions[k]) : Math.sqrt(power));
        return new Reduction(count + 1, Dense.transposed(directions, rows), unit, shift);
    }
}
