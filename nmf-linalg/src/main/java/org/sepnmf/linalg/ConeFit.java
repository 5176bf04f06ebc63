package org.sepnmf.linalg;

import java.util.Arrays;

/**
 * Measures how well the cone of any few candidates fits some targets. Inner products are taken once, so that trying a set
 * costs one small least-squares problem a target.
 */
public final class ConeFit {
    /** What a target's squared distance from the cone costs.  */
    public interface Loss {
        double of(int target, double square);
    }

    /** A set of candidates, with each target's coefficients on it and squared distance from it, and the whole loss. */
    public record Trial(int[] chosen, double[][] coefficients, double[] distances, double loss) {}

    private final double[][] gram;

    /** For each target, its inner product with each candidate. */
    private final double[][] products;

    private final double[] squares;
    private final Loss loss;

    /** Of these padded targets, the first so many are the candidates. */
    public ConeFit(double[][] targets, int candidates, int rows, Loss loss) {
        products = Dense.multiply(targets, Dense.transposed(Arrays.copyOf(targets, candidates), rows));
        gram = Arrays.copyOf(products, candidates);
        squares = Arrays.stream(targets)
                .mapToDouble(target -> Dense.dot(target, target))
                .toArray();
        this.loss = loss;
    }

    public double lossOf(int[] chosen) {
        return tryOut(chosen, false).loss;
    }

    /** Fits all targets, or only those that cost something, which is enough for the loss. */
    public Trial tryOut(int[] chosen, boolean all) {
        double[][] part = new double[chosen.length][];
        Arrays.setAll(part, k -> pick(gram[chosen[k]], chosen, new double[chosen.length]));
        LeastSquares.Solver solver = LeastSquares.nonnegative(part).solver();
        double[][] x = new double[squares.length][chosen.length];
        double[] c = new double[chosen.length];
        double[] distances = new double[squares.length];
        double total = 0;
        for (int j = 0; j < squares.length; j++) {
            if (all || loss.of(j, squares[j]) > 0) {
                distances[j] = Math.max(0, squares[j] - solver.solve(pick(products[j], chosen, c), x[j]));
                total += loss.of(j, distances[j]);
            }
        }
        return new Trial(chosen, x, distances, total);
    }

    /**
     * About how much each candidate would lower the loss if it joined the set: a residual r loses (rᵀa)₊²/d² of its square,
     * where d is the candidate's distance from the set's cone. That is 0 for a candidate within the cone.
     */
    public double[] gains(Trial trial) {
        double[][] negated = Dense.scaled(-1, Dense.rowsAt(gram, trial.chosen));
        double[][] pulls = Dense.scaled(1, products);
        if (negated.length > 0) {
            Kernels.best().multiplyAdd(trial.coefficients, negated, products, pulls, pulls.length, 0, pulls[0].length);
        }
        double[] gains = new double[gram.length];
        for (int j = 0; j < pulls.length; j++) {
            double before = loss.of(j, trial.distances[j]);
            for (int i = 0; i < gains.length && before > 0; i++) {
                if (pulls[j][i] > 0 && trial.distances[i] > 1e-13 * squares[i]) {
                    double after = trial.distances[j] - pulls[j][i] * pulls[j][i] / trial.distances[i];
                    gains[i] += before - loss.of(j, Math.max(0, after));
                }
            }
        }
        return gains;
    }

    private static double[] pick(double[] values, int[] places, double[] picked) {
        for (int k = 0; k < places.length; k++) {
            picked[k] = values[places[k]];
        }
        return picked;
    }
}
