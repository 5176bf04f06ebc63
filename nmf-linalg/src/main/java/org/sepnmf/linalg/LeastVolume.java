package org.sepnmf.linalg;

import java.util.stream.IntStream;

/**
 * Tightens a cone around some points. Each face in turn minimises their mean depth, plus a penalty on the squared depth of those
 * outside. The penalty starts soft, so that faces can turn, and ends at the noise.
 *
 * @param sweeps over all faces
 * @param firstSlack the penalty's first softness, as a share of the mean depth
 * @param lastSlack its last, in the points' own units
 */
public record LeastVolume(int sweeps, double firstSlack, double lastSlack) {
    /** Each sweep over the faces stiffens the penalty by this factor. */
    private static final double STIFFENING = 1.25;

    /** A step may take off at most this share of a face's mean depth, and is halved at most so often. */
    private static final double MOST_DROP = 0.5;

    private static final int HALVINGS = 10;

    /**
     * The inward unit normals of the nearby cone of least volume.
     *
     * @param depths for each face, the padded depths of so many points under it. They are overwritten
     */
    public double[][] from(double[][] normals, double[][] depths, int count) {
        double[][] moved = Dense.scaled(1, normals);
        for (int k = 0; k < moved.length; k++) {
            double factor = count / Dense.norm(depths[k], 1);
            Dense.scale(factor, moved[k]);
            Dense.scale(factor, depths[k]);
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int k = 0; k < moved.length; k++) {
                double slack = Math.max(lastSlack * Dense.norm(moved[k], 2), firstSlack * Math.pow(STIFFENING, -sweep));
                double[] mix = newtonStep(depths, k, slack * count);
                moved[k] = Dense.multiply(mix, moved);
                depths[k] = Dense.multiply(mix, depths);
            }
        }
        return Dense.directions(moved);
    }

    /** The new face k as a mixture of the faces, from a damped Newton step. Each face's mean depth is 1, and stays so. */
    private static double[] newtonStep(double[][] depths, int k, double slack) {
        int rank = depths.length;
        double[][] outside = IntStream.range(0, depths[k].length)
                .filter(j -> depths[k][j] < 0)
                .mapToObj(j -> Dense.column(depths, j))
                .toArray(double[][]::new);
        double[][] hessian =
                outside.length == 0 ? Dense.zeros(rank, rank) : Dense.gram(Dense.transposed(outside, rank));
        double[] step = new double[Dense.padded(rank)];
        for (int other = 0; other < rank; other++) {
            step[other] = other == k ? 0 : -slack - hessian[k][other];
            hessian[k][other] = 0;
            hessian[other][k] = 0;
            hessian[other][other] += slack;
        }
        double[] mix = Dense.multiply(step, Ridge.inverse(hessian, rank, 1e-20 * slack * slack));
        double before = penalty(depths[k]);
        for (int halved = 0; halved < HALVINGS; halved++) {
            double[] after = Dense.multiply(mix, depths);
            Dense.addScaled(1, depths[k], after);
            if (Dense.sum(mix) > -MOST_DROP && slack * Dense.sum(mix) + penalty(after) <= before) {
                break;
            }
            Dense.scale(halved + 1 < HALVINGS ? 0.5 : 0, mix);
        }
        mix[k] = 1;
        Dense.scale(1 / Dense.sum(mix), mix);
        return mix;
    }

    /** Half the sum of the squared negative depths. */
    public static double penalty(double[] depths) {
        double sum = 0;
        for (double depth : depths) {
            sum += depth < 0 ? depth * depth / 2 : 0;
        }
        return sum;
    }
}
