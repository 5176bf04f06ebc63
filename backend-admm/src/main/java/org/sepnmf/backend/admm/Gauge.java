package org.sepnmf.backend.admm;

import java.util.Arrays;
import java.util.Optional;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.api.spi.Termination;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Hinge;
import org.sepnmf.linalg.Kernels;
import org.sepnmf.linalg.Knapsack;

/**
 * Bounds the optimum from the iterates, keeps the best of each side, and says when to stop.
 *
 * <p>Its sums for the lower bound repeat those of core's {@code Duals}. A backend may not depend on core, which in turn trusts none of its
 * bounds.
 */
final class Gauge {
    private static final Kernels KERNELS = Kernels.best();
    /** The share of the gap that is spent on aiming inside the radii, so that inexact iterates are feasible. */
    private static final double MARGIN_SHARE = 0.15;

    private static final double FAR_OFF = 8;

    private final StructuredModel model;
    private final Splitting splitting;
    private final double gap;
    private final int width;
    private final double[][] residuals;
    private final double[] norms;
    private final double[][] bestX;
    private final double[][] bestU;
    private double[] bestWeights;
    private double upper = Double.POSITIVE_INFINITY;
    private double lower = Double.NEGATIVE_INFINITY;
    private double cost;
    private double repair;
    private double lastLower;
    /** Σ δ_j‖u_j‖: how much the optimum grows if all radii shrink by a fraction. */
    private double sensitivity;

    Gauge(StructuredModel model, Splitting splitting, double gap) {
        this.model = model;
        this.splitting = splitting;
        this.gap = gap;
        width = splitting.targets[0].length;
        residuals = Dense.zeros(splitting.targets.length, width);
        norms = new double[width];
        bestX = Dense.zeros(model.atoms().length, width);
        bestU = Dense.zeros(splitting.targets.length, width);
        bestWeights = new double[model.atoms().length];
    }

    /** Takes in a point, and says why to stop if it is time. */
    Optional<Termination> measure(StructuredPoint point) {
        double[][] u = Dense.transposed(point.duals(), residuals.length);
        double[][] x = Dense.transposed(point.coefficients(), bestX.length);
        return measure(point.weights(), x, Dense.multiply(model.atoms(), u), u, 1);
    }

    /**
     * The same for a point in the splitting's own form.
     *
     * @param pulls AᵀU
     * @param u U over the factor
     */
    Optional<Termination> measure(double[] weights, double[][] x, double[][] pulls, double[][] u, double factor) {
        if (measureDual(pulls, u, factor)) {
            return Optional.of(Termination.INFEASIBLE);
        }
        cost = 0;
        for (int i = 0; i < weights.length; i++) {
            cost += model.costs()[i] * weights[i];
        }
        repair = repairCost(x, weights);
        double bound = cost + repair;
        if (bound <= upper) {
            upper = bound;
            bestWeights = weights.clone();
            KERNELS.combine(1, x, 0, x, bestX, 0, width);
        }
        boolean closed = Double.isFinite(upper) && upper - lower <= gap * Math.max(Math.abs(upper), Math.abs(lower));
        return closed ? Optional.of(Termination.CONVERGED) : Optional.empty();
    }

    /** The cost of mixing each column that is outside its ball with its own atom; infinite where that is not allowed. */
    private double repairCost(double[][] x, double[] weights) {
        KERNELS.multiplyAdd(splitting.negatedAtoms, x, splitting.targets, residuals, residuals.length, 0, width);
        Dense.columnNorms(residuals, model.norm().q(), norms, width);
        double[] radii = model.radii();
        for (int j = 0; j < radii.length; j++) {
            norms[j] /= radii[j];
        }
        if (model.norm().entrywise()) {
            return Dense.norm(norms, model.norm().q()) <= 1 ? 0 : Double.POSITIVE_INFINITY;
        }
        double total = 0;
        for (int j = 0; j < radii.length; j++) {
            int own = model.ownAtoms()[j];
            if (norms[j] > 1) {
                if (own < 0 || model.trace().isPresent()) {
                    return Double.POSITIVE_INFINITY;
                }
                total += model.costs()[own] * (1 - 1 / norms[j]) * (1 - weights[own]);
            }
        }
        return total;
    }

    /** Updates the lower bound, and returns whether the multipliers prove the model infeasible. */
    private boolean measureDual(double[][] pulls, double[][] u, double factor) {
        double[] prices = new double[model.atoms().length];
        Arrays.setAll(prices, i -> Dense.positiveSum(pulls[i]));
        double dualExponent = Dense.dualExponent(model.norm().q());
        Dense.columnNorms(u, dualExponent, norms, width);
        for (int j = 0; j < model.radii().length; j++) {
            norms[j] *= factor * model.radii()[j];
        }
        sensitivity = Dense.norm(norms, model.norm().entrywise() ? dualExponent : 1);
        double gain = -sensitivity;
        for (int i = 0; i < splitting.targets.length; i++) {
            gain += factor * Dense.dot(u[i], splitting.targets[i]);
        }
        double bound;
        double most;
        if (model.trace().isPresent()) {
            double[] reducedCosts = new double[prices.length];
            Arrays.setAll(reducedCosts, i -> model.costs()[i] - prices[i]);
            bound = gain + Knapsack.least(reducedCosts, model.trace().getAsDouble());
            most = -Knapsack.least(
                    Arrays.stream(prices).map(price -> -price).toArray(),
                    model.trace().getAsDouble());
        } else {
            Hinge hinge = new Hinge(gain, prices, model.costs());
            bound = hinge.at(hinge.peak(2));
            most = Dense.sum(prices);
        }
        lastLower = bound;
        if (bound >= lower) {
            lower = bound;
            KERNELS.combine(factor, u, 0, u, bestU, 0, width);
        }
        return gain > most + 1e-6 * (most + sensitivity) || model.trace().orElse(0) > prices.length;
    }

    /** How many times the primal estimate's part of the last gap is the dual's; 1 where the parts cannot be told. */
    double imbalance() {
        double allowed = gap * Math.abs(cost) / 4;
        boolean repairable = !model.norm().entrywise() && model.trace().isEmpty();
        return repairable ? (repair + allowed) / (Math.max(0, cost - lastLower) + allowed) : 1;
    }

    /** Whether the bounds are finite, and many times further apart than is wanted. */
    boolean isFarOff() {
        return upper - lower > FAR_OFF * gap * Math.abs(upper);
    }

    /** The fraction by which the radii may shrink at the cost of a set share of the gap. */
    double margin() {
        return sensitivity > 0 ? Math.min(0.5, MARGIN_SHARE * gap * Math.abs(cost) / sensitivity) : 0;
    }

    StructuredPoint point() {
        double[][] coefficients = new double[model.targets().length][];
        double[][] duals = new double[coefficients.length][];
        for (int j = 0; j < coefficients.length; j++) {
            coefficients[j] = Dense.column(bestX, j);
            duals[j] = Dense.column(bestU, j);
        }
        return new StructuredPoint(bestWeights, coefficients, duals, splitting.sigma);
    }
}
