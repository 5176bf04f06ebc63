package org.sepnmf.backend.admm;

import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.linalg.Dense;

/**
 * The point that the Halpern steps are pulled toward. Moving it also rebalances the metric: σ goes toward the ratio of dual
 * to primal movement since the last move, as in HPR-LP and PDLP, and c toward making that ratio the same for X and R.
 */
final class Anchor {
    /** The parts of a measured imbalance, on a logarithmic scale, that are acted on. A full step overshoots. */
    private static final double SIGMA_GAIN = 0.6;

    private static final double GAP_GAIN = 0.22;
    private static final double WEIGHT_GAIN = 0.3;
    /** A new c needs a new factorization, so it waits until it would change about twofold. */
    private static final double LEAST_WEIGHT_CHANGE = 0.7;

    /** Its primal part plus its dual part over σ. */
    final Split point;

    private final Split primalPart;
    private final Splitting splitting;
    private boolean placed;
    private double weightChange;

    Anchor(ModelShape shape, Splitting splitting) {
        this.splitting = splitting;
        point = Split.zeros(shape.atoms(), shape.rows(), shape.columns());
        primalPart = Split.zeros(shape.atoms(), shape.rows(), shape.columns());
    }

    /** Moves the anchor, and the splitting's Z, to these estimates. The dual one may be rescaled.
     *
     * @param imbalance the primal part of the gap over the dual part. A larger σ serves the primal
     */
    void moveTo(Split primal, Split dual, double imbalance, Split scratch) {
        if (placed) {
            rebalance(primal, dual, scratch);
            splitting.sigma *= Math.exp(GAP_GAIN * logWithin(imbalance, 3));
        }
        placed = true;
        primalPart.copy(primal);
        point.set(1, primal, 1 / splitting.sigma, dual);
        splitting.z.copy(point);
    }

    private void rebalance(Split primal, Split dual, Split move) {
        move.set(1, primal, -1, primalPart);
        double primalMove = move.norm(splitting.c);
        double primalRatio = move.residualRatio();
        move.set(splitting.sigma, primalPart, -splitting.sigma, point);
        move.set(1, move, 1, dual);
        splitting.sigma *= Math.exp(SIGMA_GAIN * logWithin(move.norm(splitting.c) / primalMove / splitting.sigma, 4.6));
        weightChange += WEIGHT_GAIN * logWithin(move.residualRatio() / primalRatio, 2);
        if (Math.abs(weightChange) > LEAST_WEIGHT_CHANGE) {
            double old = splitting.c;
            splitting.weighResiduals(old * Math.exp(weightChange));
            weightChange = 0;
            for (double[] row : dual.r()) {
                Dense.scale(old / splitting.c, row);
            }
        }
    }

    /** The logarithm of a ratio, cut to a limit; 0 where nothing moved. */
    private static double logWithin(double ratio, double limit) {
        return ratio > 0 && Double.isFinite(ratio) ? Math.max(-limit, Math.min(limit, Math.log(ratio))) : 0;
    }
}
