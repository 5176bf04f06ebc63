package org.sepnmf.linalg;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Minimises ½ xᵀGx − cᵀx over 0 ≤ x ≤ caps, or over the unit simplex, for one small Gram matrix G and many vectors c.
 *
 * <p>The method is block principal pivoting: guess which variables are free, solve for those, and move every variable
 * that breaks its condition. With few variables the Cholesky factor of each free set is kept, so that a guess costs two
 * triangular solves. An instance may be shared; each thread takes its own {@link Solver}.
 */
public final class LeastSquares {
    private static final int MOST_CACHED_VARIABLES = 14;

    private static final int MOST_STARTING_FREE = 24;
    private static final int MOST_DESCENT_PASSES = 20_000;
    private static final double RIDGE = 1e-14;
    private static final byte FREE = 0;
    private static final byte AT_ZERO = 1;
    private static final byte AT_CAP = 2;

    private final int size;
    private final double[][] gram;
    private final double[] caps;
    private final boolean simplex;
    private final double[] lengths;
    private final AtomicReferenceArray<double[]> factors;

    /** Of many variables few end up free, so with no guess they start at zero and only the most promising come in. */
    private final boolean sparing;

    private final @Nullable SupportGuess guess;

    private LeastSquares(double[][] gram, double[] caps, boolean simplex) {
        size = gram.length;
        this.gram = gram;
        this.caps = caps;
        this.simplex = simplex;
        lengths = new double[size];
        Arrays.setAll(lengths, i -> Math.sqrt(Math.max(gram[i][i], Double.MIN_NORMAL)));
        factors = new AtomicReferenceArray<>(size <= MOST_CACHED_VARIABLES ? 1 << size : 0);
        sparing = size > MOST_STARTING_FREE && !simplex;
        guess = sparing
                ? Optional.of(new SupportGuess(gram, lengths, caps))
                        .filter(SupportGuess::isUseful)
                        .orElse(null)
                : null;
    }

    public static LeastSquares boxed(double[][] gram, double[] caps) {
        return new LeastSquares(gram, caps, false);
    }

    public static LeastSquares nonnegative(double[][] gram) {
        return new LeastSquares(gram, unbounded(gram.length), false);
    }

    public static LeastSquares onSimplex(double[][] gram) {
        // A constant added to G changes nothing where Σx = 1, and makes it definite if the points are affinely free.
        double constant = 0;
        for (int i = 0; i < gram.length; i++) {
            constant += gram[i][i] / gram.length;
        }
        double[][] lifted = Dense.scaled(1, gram);
        for (double[] row : lifted) {
            for (int j = 0; j < gram.length; j++) {
                row[j] += constant;
            }
        }
        return new LeastSquares(lifted, unbounded(gram.length), true);
    }

    private static double[] unbounded(int size) {
        double[] caps = new double[size];
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
        return caps;
    }

    /** Whether an exact solve for this many variables costs no more than a rough one. */
    public static boolean isQuick(int size) {
        return size <= MOST_CACHED_VARIABLES;
    }

    /** Writes a feasible x near the minimiser, from a few greedy steps whose work grows only as the size does. */
    public void solveRoughly(double[] c, double[] x) {
        RoughFit.solve(gram, caps, simplex, c, x);
    }

    public Solver solver() {
        return new Solver();
    }

    /** The working space of one thread. */
    public final class Solver {
        private final byte[] state = new byte[size];
        private final int[] free = new int[size];
        private final int[] broken = new int[size];
        private final double[] solution = new double[size];
        private final double[] ones = new double[size];
        private final double[] scratch = new double[size * (size + 1) / 2];
        private final double[] slopes = new double[gram.length == 0 ? 0 : gram[0].length];
        private final double[] breaches = new double[size];
        private double steepest;
        private double sumMultiplier;

        private Solver() {}

        /** Writes the minimiser to x, and returns 2cᵀx − xᵀGx: the squared norm that the fit explains, except on the simplex. */
        public double solve(double[] c, double[] x) {
            Arrays.fill(state, sparing ? AT_ZERO : FREE);
            if (guess != null) {
                guess.guess(c, x);
                for (int i = 0; i < size; i++) {
                    state[i] = x[i] <= 0 ? AT_ZERO : x[i] < caps[i] ? FREE : AT_CAP;
                }
            }
            double scale = 0;
            for (int i = 0; i < size; i++) {
                scale = Math.max(scale, Math.abs(c[i]) / lengths[i]);
            }
            int fewest = size + 1;
            int patience = 0;
            for (int round = 0; round < 20 + 10 * size; round++) {
                if (!isQuick(size)) {
                    Checkpoint.pass();
                }
                solveFree(c, x);
                int count = findBroken(c, x, 1e-12 * scale);
                if (count == 0) {
                    return explained(c, x);
                }
                patience = count < fewest ? (sparing ? 12 : 3) : patience - 1;
                fewest = Math.min(fewest, count);
                // Moving all at once can cycle; moving only the last cannot.
                for (int k = patience > 0 ? 0 : count - 1; k < count; k++) {
                    int i = broken[k];
                    if (state[i] == FREE) {
                        state[i] = x[i] < 0 ? AT_ZERO : AT_CAP;
                    } else if (!sparing || guess != null || patience <= 0 || breaches[i] >= 0.7 * steepest) {
                        state[i] = FREE;
                    }
                }
            }
            descend(c, x, 1e-10 * scale);
            // No slope is known to be zero now.
            Arrays.fill(state, AT_ZERO);
            return explained(c, x);
        }

        private void solveFree(double[] c, double[] x) {
            int count = 0;
            int mask = 0;
            boolean capped = false;
            for (int i = 0; i < size; i++) {
                x[i] = state[i] == AT_CAP ? caps[i] : 0;
                capped |= state[i] == AT_CAP;
                if (state[i] == FREE) {
                    mask |= 1 << i;
                    free[count++] = i;
                }
            }
            for (int k = 0; k < count; k++) {
                solution[k] = capped ? -gradient(c, x, free[k]) : c[free[k]];
            }
            double[] factor = factors.length() == 0 ? factorize(count, scratch) : factors.get(mask);
            if (factor == null) {
                factor = factorize(count, new double[count * (count + 1) / 2]);
                factors.set(mask, factor);
            }
            substitute(factor, count, solution);
            if (simplex) {
                meetSum(factor, count);
            }
            for (int k = 0; k < count; k++) {
                x[free[k]] = solution[k];
            }
        }

        private void meetSum(double[] factor, int count) {
            Arrays.fill(ones, 1);
            substitute(factor, count, ones);
            double surplus = -1;
            double rate = 0;
            for (int k = 0; k < count; k++) {
                surplus += solution[k];
                rate += ones[k];
            }
            sumMultiplier = surplus / rate;
            for (int k = 0; k < count; k++) {
                solution[k] -= sumMultiplier * ones[k];
            }
        }

        /** The lower Cholesky factor of the free rows and columns, packed by rows, with its diagonal inverted. */
        private double[] factorize(int count, double[] factor) {
            for (int i = 0, row = 0; i < count; row += ++i) {
                double[] entries = gram[free[i]];
                double floor = RIDGE * lengths[free[i]] * lengths[free[i]];
                for (int j = 0, other = 0; j <= i; other += ++j) {
                    double value = entries[free[j]] - dot(factor, row, factor, other, j);
                    factor[row + j] = j < i ? value * factor[other + j] : 1 / Math.sqrt(Math.max(value, 0) + floor);
                }
            }
            return factor;
        }

        private int findBroken(double[] c, double[] x, double tolerance) {
            int count = 0;
            steepest = 0;
            if (sparing) {
                findSlopes(c, x);
            }
            for (int i = 0; i < size; i++) {
                double breach;
                if (state[i] == FREE) {
                    breach = Math.max(-x[i], x[i] - caps[i]) * lengths[i];
                } else {
                    double slope = ((sparing ? slopes[i] : gradient(c, x, i)) + sumMultiplier) / lengths[i];
                    breach = state[i] == AT_ZERO ? -slope : slope;
                    breaches[i] = breach;
                    steepest = Math.max(steepest, breach);
                }
                if (breach > tolerance) {
                    broken[count++] = i;
                }
            }
            return count;
        }

        /** The whole gradient, from the variables that are not zero. */
        private void findSlopes(double[] c, double[] x) {
            for (int i = 0; i < size; i++) {
                slopes[i] = -c[i];
            }
            for (int i = 0; i < size; i++) {
                if (x[i] != 0) {
                    Dense.addScaled(x[i], gram[i], slopes);
                }
            }
        }

        /** Coordinate descent, for the singular cases in which rounding keeps the pivoting from settling. */
        private void descend(double[] c, double[] x, double tolerance) {
            clip(x);
            if (simplex) {
                double sum = 0;
                for (int i = 0; i < size; i++) {
                    sum += x[i];
                }
                Dense.scale(1 / sum, x);
            }
            double[] before = new double[size];
            for (int pass = 0, still = 0; pass < MOST_DESCENT_PASSES && still < (simplex ? size : 1); pass++) {
                Checkpoint.pass();
                System.arraycopy(x, 0, before, 0, size);
                double moved = 0;
                for (int i = 0; i < size; i++) {
                    if (simplex) {
                        trade(c, x, i, (i + 1 + pass % Math.max(1, size - 1)) % size);
                    } else {
                        x[i] = Math.max(0, Math.min(caps[i], x[i] - gradient(c, x, i) / (lengths[i] * lengths[i])));
                    }
                    moved = Math.max(moved, Math.abs(x[i] - before[i]) * lengths[i]);
                }
                still = moved <= tolerance ? still + 1 : 0;
            }
        }

        private void trade(double[] c, double[] x, int i, int j) {
            double curvature = gram[i][i] + gram[j][j] - 2 * gram[i][j];
            if (curvature > 0) {
                double move = Math.max(-x[i], Math.min(x[j], (gradient(c, x, j) - gradient(c, x, i)) / curvature));
                x[i] += move;
                x[j] -= move;
            }
        }

        private double explained(double[] c, double[] x) {
            clip(x);
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += x[i] == 0 ? 0 : x[i] * (c[i] - (state[i] == FREE && !simplex ? 0 : gradient(c, x, i)));
            }
            return sum;
        }

        private void clip(double[] x) {
            for (int i = 0; i < size; i++) {
                x[i] = x[i] > 0 ? Math.min(caps[i], x[i]) : 0;
            }
        }

        private double gradient(double[] c, double[] x, int i) {
            double[] row = gram[i];
            double sum = -c[i];
            for (int j = 0; j < size; j++) {
                sum += row[j] * x[j];
            }
            return sum;
        }
    }

    /** In two sums, which the processor can run side by side. */
    private static double dot(double[] x, int xFrom, double[] y, int yFrom, int length) {
        double even = length % 2 == 0 ? 0 : x[xFrom + length - 1] * y[yFrom + length - 1];
        double odd = 0;
        for (int p = 0; p + 1 < length; p += 2) {
            even += x[xFrom + p] * y[yFrom + p];
            odd += x[xFrom + p + 1] * y[yFrom + p + 1];
        }
        return even + odd;
    }

    private static void substitute(double[] factor, int count, double[] x) {
        int row = 0;
        for (int i = 0; i < count; row += ++i) {
            x[i] = (x[i] - dot(factor, row, x, 0, i)) * factor[row + i];
        }
        for (int i = count - 1; i >= 0; i--) {
            row -= i + 1;
            double value = x[i] * factor[row + i];
            x[i] = value;
            for (int p = 0; p < i; p++) {
                x[p] -= factor[row + p] * value;
            }
        }
    }
}
