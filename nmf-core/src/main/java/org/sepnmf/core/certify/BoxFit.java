package org.sepnmf.core.certify;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Balls;
import org.sepnmf.linalg.Checkpoint;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;
import org.sepnmf.linalg.Ridge;

/**
 * Looks for 0 ≤ x ≤ t with ‖b − Ax‖ ≤ δ, for many columns b at once. It is Douglas–Rachford splitting between the box
 * with the ball, and the affine set Ax + r = b, in the variables x_i/√t_i. Every x that it reports is in the box and has
 * its residual measured, so it may stop at any step.
 */
final class BoxFit implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Kernels KERNELS = Kernels.best();
    private static final int PANEL = 64;
    private static final double RELAXATION = 1.6;

    private static final double[] NONE = {};

    private final double q;
    private final double[] roots;
    private final double[][] negatedAtoms;
    private final double[][] atoms;
    private final double[][] gain;

    /** One column's search. */
    static final class Search {
        final double[] target;
        final double radius;
        /** The screen's coefficients y. */
        final double[] screened;
        /** The best coefficients so far. Few columns need them, so they are empty until the search is started. */
        double[] x = NONE;
        /** Their residual over the radius. */
        double ratio;

        /** Whether a separating direction has shown that no x fits. */
        boolean separated;

        int iterations;
        /** Where the splitting stands, once it has begun. */
        private double[] zx = NONE;

        private double[] zr = NONE;

        Search(double[] target, double radius, double[] screened, double ratio) {
            this.target = target;
            this.radius = radius;
            this.screened = screened;
            this.ratio = ratio;
        }

        /** Orders the columns by how close they are to needing more weight: above 1 if they do. */
        double hardness() {
            return ratio > 1 ? ratio : iterations > 0 ? 1 - 0.5 / (1 + iterations) : ratio / 2;
        }
    }

    BoxFit(Formulation formulation, List<Column> support, double[] weights) {
        q = formulation.norm().q();
        roots = Arrays.stream(weights).map(Math::sqrt).toArray();
        atoms = Dense.scaled(1, Column.units(support));
        double[] radii = formulation.euclideanRadii(support);
        double logRadius = 0;
        for (int i = 0; i < atoms.length; i++) {
            Dense.scale(roots[i], atoms[i]);
            logRadius += Math.log(radii[i]) / atoms.length;
        }
        negatedAtoms = Dense.scaled(-1, Dense.transposed(atoms, formulation.rows()));
        // The weight of x beside the residual. Of the powers from 1 to 2, this one took the fewest steps.
        double ridge = 0.01 * Math.pow(Math.exp(logRadius) / 0.1, 1.5);
        gain = atoms.length == 0 ? atoms : Ridge.inverse(atoms, formulation.rows(), Math.max(1e-14, ridge));
    }

    /**
     * Takes this many more steps on each search, and returns those that still do not fit.
     *
     * @param squares whether to head for the least-squares fit, which needs no radius that can be reached
     */
    List<Search> advance(List<Search> searches, int steps, boolean squares) {
        List<Search> open = new ArrayList<>();
        for (int first = 0; first < searches.size(); first += PANEL) {
            new Panel(searches.subList(first, Math.min(searches.size(), first + PANEL))).run(steps, squares, open);
        }
        return open;
    }

    /** The share of δ to aim at. A smaller ball speeds up a column with slack, and a slow column has little. */
    private static double aim(int iterations) {
        return iterations < 20 ? 0.98 : iterations < 60 ? 0.995 : 0.9995;
    }

    /** Searches side by side, one in each column. A search that ends gives its place to the last. */
    private final class Panel {
        private final Search[] searches;
        private final double[][] targets;
        private final double[][] zx;
        private final double[][] zr;
        /** The residual of zx, kept up to date to save a product in each step. */
        private final double[][] zResidual;

        private final double[][] x;
        private final double[][] residual;
        private final double[][] vr;
        private final double[][] work;
        private final double[] radii;
        private final double[] norms;
        private int size;

        Panel(List<Search> list) {
            int rows = negatedAtoms.length;
            searches = list.toArray(new Search[0]);
            size = searches.length;
            targets = Dense.zeros(rows, size);
            zx = Dense.zeros(roots.length, size);
            x = Dense.zeros(roots.length, size);
            zr = Dense.zeros(rows, size);
            zResidual = Dense.zeros(rows, size);
            residual = Dense.zeros(rows, size);
            vr = Dense.zeros(rows, size);
            work = Dense.zeros(rows, size);
            radii = new double[Dense.padded(size)];
            norms = new double[radii.length];
            Arrays.fill(radii, 1);
            for (int j = 0; j < size; j++) {
                Search search = searches[j];
                radii[j] = search.radius * aim(search.iterations);
                Dense.setColumn(targets, j, search.target);
                for (int i = 0; i < roots.length; i++) {
                    zx[i][j] = search.iterations == 0 ? search.x[i] / roots[i] : search.zx[i];
                }
            }
            KERNELS.multiplyAdd(negatedAtoms, zx, targets, zResidual, rows, 0, radii.length);
            for (int j = 0; j < size; j++) {
                Dense.setColumn(zr, j, searches[j].iterations == 0 ? Dense.column(zResidual, j) : searches[j].zr);
            }
        }

        void run(int steps, boolean squares, List<Search> open) {
            Balls balls = Balls.of(q, false, radii);
            measure();
            for (int step = 0; step < steps && size > 0; step++) {
                Checkpoint.pass();
                int width = Dense.padded(size);
                if (squares) {
                    // The reflection in the penalty ‖r‖²/2, in place of the ball.
                    KERNELS.combine(0, zr, 0, zr, vr, 0, width);
                } else {
                    balls.prepare(zr);
                    balls.reflect(zr, vr, 0, width);
                }
                move(width);
                measure();
                for (int j = size - 1; j >= 0; j--) {
                    searches[j].iterations++;
                    record(j);
                }
            }
            if (size > 0) {
                separate();
            }
            for (int j = 0; j < size; j++) {
                searches[j].zx = Dense.column(zx, j);
                searches[j].zr = Dense.column(zr, j);
                open.add(searches[j]);
            }
        }

        private void measure() {
            int width = Dense.padded(size);
            KERNELS.clipRows(0, 1, zx, roots, x, 0, width);
            KERNELS.multiplyAdd(negatedAtoms, x, targets, residual, residual.length, 0, width);
            Dense.columnNorms(residual, q, norms, width);
        }

        /** With s the projection of z, v = 2s − z, and a the affine projection of v: z += γ(a − s). */
        private void move(int width) {
            KERNELS.combine(2, residual, -1, zResidual, work, 0, width);
            KERNELS.combine(1, work, -1, vr, work, 0, width);
            // x becomes a − s = (s − z) + G·error, and work becomes the change that this makes to the residual.
            KERNELS.combine(1, x, -1, zx, x, 0, width);
            KERNELS.multiplyAdd(gain, work, x, x, x.length, 0, width);
            KERNELS.combine(1, zx, RELAXATION, x, zx, 0, width);
            KERNELS.multiplyAdd(negatedAtoms, x, residual, work, work.length, 0, width);
            KERNELS.combine(1 - RELAXATION / 2, zr, -RELAXATION / 2, vr, zr, 0, width);
            KERNELS.combine(1, zr, RELAXATION, work, zr, 0, width);
            KERNELS.combine(1, work, -1, vr, vr, 0, width);
            KERNELS.combine(1, work, -1, residual, work, 0, width);
            KERNELS.combine(1, zResidual, RELAXATION, work, zResidual, 0, width);
        }

        /** A step leaves a normal u of the affine set in vr. No x fits if uᵀb > Σ t_i (uᵀa_i)₊ + δ‖u‖ in the dual norm. */
        private void separate() {
            double[][] products = Dense.multiply(atoms, vr);
            double[] excess = new double[radii.length];
            for (int i = 0; i < vr.length; i++) {
                Dense.addProducts(vr[i], targets[i], excess);
            }
            Dense.columnNorms(vr, Dense.dualExponent(q), norms, Dense.padded(size));
            for (int j = 0; j < size; j++) {
                for (int i = 0; i < roots.length; i++) {
                    excess[j] -= products[i][j] > 0 ? roots[i] * products[i][j] : 0;
                }
                searches[j].separated = excess[j] > searches[j].radius * norms[j];
            }
        }

        private void record(int j) {
            Search search = searches[j];
            double ratio = norms[j] / search.radius;
            if (ratio < search.ratio) {
                search.ratio = ratio;
                for (int i = 0; i < roots.length; i++) {
                    search.x[i] = x[i][j] * roots[i];
                }
            }
            if (ratio <= 1) {
                searches[j] = searches[--size];
                radii[j] = radii[size];
                for (double[][] matrix : new double[][][] {targets, zx, zr, zResidual, x, residual, vr}) {
                    for (double[] row : matrix) {
                        row[j] = row[size];
                    }
                }
            }
        }
    }
}
