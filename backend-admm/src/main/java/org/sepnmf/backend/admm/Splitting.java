package org.sepnmf.backend.admm;

import java.util.Arrays;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.linalg.Balls;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;
import org.sepnmf.linalg.Ridge;
import org.sepnmf.linalg.Workers;

/**
 * The Peaceman–Rachford map in the metric ‖X‖² + c‖R‖². It reflects the point Z in the separable part (the cost, 0 ≤ X ≤
 * t and the ball), giving V, and reflects V in the affine set AX + R = B, giving W:
 *
 * <pre>
 * E = B − V_r − A V_x,    W_x = V_x + 2GE,    W_r = B + E − A W_x,    G = (I/c + AᵀA)⁻¹Aᵀ.
 * </pre>
 *
 * The primal estimate is (Z + V)/2, and the dual estimate is σ(W − V)/2, whose parts are AᵀU and U/c.
 */
final class Splitting {
    private static final Kernels KERNELS = Kernels.best();
    /** Below this many multiplications in a product, a second thread costs more than it saves. */
    private static final long PARALLEL_WORK = 250_000;

    private static final double LARGEST_WEIGHT = 1e10;
    private static final int WIDEST_PANEL = 64;

    final Split z;
    final Split v;
    final Split w;
    final Weights weights;
    final double[][] targets;
    final double[][] negatedAtoms;
    double c;
    double sigma;

    private final StructuredModel model;
    private final Workers workers;
    private double[][] twiceG = new double[0][];

    /** 2(I − AG), since W_r is also V_r plus that times E; empty where fewer atoms than rows make the other way cheaper. */
    private double[][] twiceRest = new double[0][];

    private final double[][] error;
    private final double[] radii;
    private final Balls balls;
    private final int width;
    private final int panel;
    private final boolean parallel;

    Splitting(StructuredModel model, Workers workers) {
        ModelShape shape = model.shape();
        this.model = model;
        this.workers = workers;
        width = Dense.padded(shape.columns());
        z = Split.zeros(shape.atoms(), shape.rows(), width);
        v = Split.zeros(shape.atoms(), shape.rows(), width);
        w = Split.zeros(shape.atoms(), shape.rows(), width);
        error = Dense.zeros(shape.rows(), width);
        weights = new Weights(model);
        targets = Dense.transposed(model.targets(), shape.rows());
        negatedAtoms = Dense.scaled(-1, Dense.transposed(model.atoms(), shape.rows()));
        weighResiduals(residualWeight(model));
        radii = new double[width];
        Arrays.fill(radii, 1);
        setMargin(0);
        balls = Balls.of(model.norm().q(), model.norm().entrywise(), radii);
        sigma = Arrays.stream(model.costs()).map(Math::abs).average().orElseThrow() + Double.MIN_NORMAL;
        parallel = workers.threads() > 1 && (long) shape.atoms() * shape.rows() * width >= PARALLEL_WORK;
        panel = parallel ? Math.min(WIDEST_PANEL, 16 * Math.max(1, width / (32 * workers.threads()))) : WIDEST_PANEL;
    }

    /** About the memory of a solve: these matrices, the restart points, and the answers kept. */
    static long bytesFor(ModelShape shape) {
        return 8L * 11 * (shape.atoms() + shape.rows()) * Dense.padded(shape.columns());
    }

    /** A first c: the smaller the residuals, the more they weigh. The constants took the fewest steps over many data sets. */
    private static double residualWeight(StructuredModel model) {
        int rows = model.atoms()[0].length;
        double q = model.norm().q();
        double logs = 0;
        for (double radius : model.radii()) {
            logs += Math.log(radius);
        }
        double entries = model.norm().entrywise() ? (double) rows * model.radii().length : rows;
        double typicalEntry = Math.exp(logs / model.radii().length) / Math.pow(entries, 1 / q);
        return 5 * rows * Math.pow(0.2 / (typicalEntry * rows), 1.25);
    }

    /** Sets c, as far as the precision allows. */
    void weighResiduals(double weight) {
        c = Math.max(1, Math.min(LARGEST_WEIGHT, weight));
        twiceG = Dense.scaled(2, Ridge.inverse(Dense.scaled(1, model.atoms()), error.length, 1 / c));
        if (twiceG.length >= error.length) {
            twiceRest = Dense.multiply(negatedAtoms, twiceG);
            for (int i = 0; i < twiceRest.length; i++) {
                twiceRest[i][i] += 2;
            }
        }
    }

    /** Aims this far inside the radii, as a fraction of them. */
    void setMargin(double margin) {
        for (int j = 0; j < model.radii().length; j++) {
            radii[j] = model.radii()[j] * (1 - margin);
        }
    }

    /** Moves to the point whose primal and dual estimates are the given ones. */
    void startFrom(StructuredPoint start) {
        sigma = start.step() > 0 ? start.step() : sigma;
        System.arraycopy(start.weights(), 0, weights.values, 0, weights.values.length);
        double[][] x = Dense.transposed(start.coefficients(), z.x().length);
        double[][] u = Dense.transposed(start.duals(), z.r().length);
        KERNELS.combine(1, x, 1 / sigma, Dense.multiply(model.atoms(), u), z.x(), 0, width);
        KERNELS.multiplyAdd(negatedAtoms, x, targets, error, error.length, 0, width);
        KERNELS.combine(1, error, 1 / (sigma * c), u, z.r(), 0, width);
    }

    /** Starts with each target explained by itself, as far as it has an atom. */
    void startCold() {
        for (int j = 0; j < model.ownAtoms().length; j++) {
            if (model.ownAtoms()[j] >= 0) {
                z.x()[model.ownAtoms()[j]][j] = 1;
            }
        }
    }

    /** Computes V and W from Z. */
    void apply() {
        apply(z, 0, false);
    }

    /** Computes V and W from Z, then moves Z to {@code pull·anchor + (1 − pull)·W}. */
    void advance(Split anchor, double pull) {
        apply(anchor, pull, true);
    }

    private void apply(Split anchor, double pull, boolean move) {
        findWeights();
        balls.prepare(z.r());
        int panels = (width + panel - 1) / panel;
        if (parallel) {
            workers.run(panels, index -> applyPanel(index, anchor, pull, move));
        } else {
            for (int index = 0; index < panels; index++) {
                applyPanel(index, anchor, pull, move);
            }
        }
    }

    private void findWeights() {
        int atoms = z.x().length;
        if (model.trace().isPresent()) {
            weights.findWithTrace(z.x(), sigma, model.trace().getAsDouble());
        } else if (parallel) {
            int parts = 2 * workers.threads();
            workers.run(parts, part -> weights.find(z.x(), sigma, atoms * part / parts, atoms * (part + 1) / parts));
        } else {
            weights.find(z.x(), sigma, 0, atoms);
        }
    }

    private void applyPanel(int index, Split anchor, double pull, boolean move) {
        int from = index * panel;
        int to = Math.min(width, from + panel);
        int rows = error.length;
        KERNELS.clipRows(-1, 2, z.x(), weights.values, v.x(), from, to);
        balls.reflect(z.r(), v.r(), from, to);
        KERNELS.combine(1, targets, -1, v.r(), error, from, to);
        KERNELS.multiplyAdd(negatedAtoms, v.x(), error, error, rows, from, to);
        KERNELS.multiplyAdd(twiceG, error, v.x(), w.x(), twiceG.length, from, to);
        if (twiceRest.length > 0) {
            KERNELS.multiplyAdd(twiceRest, error, v.r(), w.r(), rows, from, to);
        } else {
            KERNELS.combine(1, targets, 1, error, w.r(), from, to);
            KERNELS.multiplyAdd(negatedAtoms, w.x(), w.r(), w.r(), rows, from, to);
        }
        if (move) {
            z.set(pull, anchor, 1 - pull, w, from, to);
        }
    }
}
