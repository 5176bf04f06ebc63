package org.sepnmf.backend.admm.finish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.linalg.Cholesky;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Workers;

/** Mehrotra's predictor–corrector method on a per-column ℓ1 or ℓ∞ model, with each target eliminated on its own. */
public final class InteriorPoint {
    private static final int MOST_STEPS = 80;
    private static final int USUAL_STEPS = 40;
    /** The targets are summed in this many fixed parts, so that threads change no result. */
    private static final int PARTS = 4;

    private static final double STEP_FRACTION = 0.98;
    private static final double FIRST_WEIGHT = 0.5;

    private final StructuredModel model;
    private final Workers workers;
    private final int size;
    private final Pairs weights;
    private final Pairs headroom;
    private final List<TargetBlock> blocks = new ArrayList<>();
    private final List<Pairs> all = new ArrayList<>();
    private final double[] misses;
    private double[][] coupling = new double[0][];
    private double multiplier;
    private double multiplierStep;

    /** Prepares to solve the model with its radii shrunk by a fraction. */
    public InteriorPoint(StructuredModel model, double margin, Workers workers) {
        ModelShape shape = model.shape();
        this.model = model;
        this.workers = workers;
        size = shape.atoms();
        double cost = Arrays.stream(model.costs()).map(Math::abs).average().orElseThrow();
        double level = Math.max(cost, Double.MIN_NORMAL) / shape.columns();
        weights = new Pairs(size, FIRST_WEIGHT, level / FIRST_WEIGHT);
        headroom = new Pairs(size, 1 - FIRST_WEIGHT, level / (1 - FIRST_WEIGHT));
        all.addAll(List.of(weights, headroom));
        Equations equations = Equations.of(model);
        for (int j = 0; j < shape.columns(); j++) {
            double radius = model.radii()[j] * (1 - margin);
            blocks.add(new TargetBlock(
                    equations, model.targets()[j], radius, model.norm().q() == 1, FIRST_WEIGHT, level));
            all.addAll(blocks.get(j).pairs());
        }
        misses = new double[blocks.size()];
    }

    /** What a solve costs, in steps of the splitting; infinite if the model does not suit the method or the heap. */
    public static double costInSplittingSteps(ModelShape shape) {
        double m = shape.rows();
        double k = shape.atoms();
        double bytes = 8 * (shape.columns() * m * (m + k) + PARTS * k * k);
        if (!shape.norm().isLinear() || shape.norm().entrywise() || bytes > 2e8) {
            return Double.POSITIVE_INFINITY;
        }
        double factoring = 2 * m * m * k + m * m * m / 3 + m * k * k;
        return USUAL_STEPS * (2 * factoring / (6 * m * k) + 20);
    }

    /** The best point on the way to a relative accuracy; empty if none was of use. */
    public Optional<StructuredPoint> solve(double accuracy, BooleanSupplier stop) {
        int pairs = all.stream().mapToInt(some -> some.value.length).sum();
        Optional<StructuredPoint> best = Optional.empty();
        double bestError = 0.1;
        for (int step = 0, idle = 0; step < MOST_STEPS && idle < 4 && !stop.getAsBoolean(); step++) {
            workers.run(blocks.size(), j -> misses[j] = blocks.get(j).measure());
            double products = products(0, 0);
            double error = Math.max(
                    products / objectiveScale(), Arrays.stream(misses).max().orElseThrow());
            if (error < bestError) {
                bestError = error;
                best = Optional.of(point());
                idle = 0;
            } else if (best.isPresent()) {
                idle++;
            }
            if (!(error > accuracy) || products < 1e-3 * accuracy * objectiveScale()) {
                break;
            }
            factor();
            double[] lengths = direction(0);
            double shrinkage = products(Math.min(1, lengths[0]), Math.min(1, lengths[1])) / products;
            // The second-order term of a step that is cut short would mislead the corrector.
            double damping = Math.min(1, Math.min(lengths[0], lengths[1]));
            all.forEach(some -> Dense.scale(damping, some.valueStep));
            lengths = direction(Math.pow(shrinkage, 3) * products / pairs);
            move(Math.min(1, STEP_FRACTION * lengths[0]), Math.min(1, STEP_FRACTION * lengths[1]));
        }
        return best;
    }

    private double objectiveScale() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += Math.abs(model.costs()[k]) * weights.value[k];
        }
        return sum;
    }

    private double products(double primal, double dual) {
        double sum = 0;
        for (Pairs some : all) {
            sum += some.products(primal, dual);
        }
        return sum;
    }

    private void factor() {
        coupling = sumOverBlocks(size, TargetBlock::factor);
        for (int k = 0; k < size; k++) {
            coupling[k][k] += weights.price[k] / weights.value[k] + headroom.price[k] / headroom.value[k];
        }
        Cholesky.factor(coupling);
    }

    private double[][] sumOverBlocks(int rows, BiConsumer<TargetBlock, double[][]> term) {
        double[][][] sums = new double[PARTS][][];
        workers.run(PARTS, part -> {
            sums[part] = Dense.zeros(rows, size);
            for (int j = part; j < blocks.size(); j += PARTS) {
                term.accept(blocks.get(j), sums[part]);
            }
        });
        for (int part = 1; part < PARTS; part++) {
            for (int i = 0; i < rows; i++) {
                Dense.addScaled(1, sums[part][i], sums[0][i]);
            }
        }
        return sums[0];
    }

    /** Finds the step toward products at this level. Returns the longest primal and dual lengths that it may take. */
    private double[] direction(double level) {
        all.forEach(some -> some.aim(level));
        double[] step = sumOverBlocks(1, (block, total) -> block.reduce(total[0]))[0];
        for (int k = 0; k < size; k++) {
            double dualMiss = model.costs()[k] + headroom.price[k] - weights.price[k] - multiplier;
            for (TargetBlock block : blocks) {
                dualMiss -= block.w.price[k];
            }
            step[k] += weights.wanted[k] / weights.value[k] - headroom.wanted[k] / headroom.value[k] - dualMiss;
        }
        solveCoupling(step);
        if (model.trace().isPresent()) {
            double[] response = new double[step.length];
            Arrays.fill(response, 0, size, 1);
            solveCoupling(response);
            double lacking = model.trace().getAsDouble() - Dense.sum(weights.value) - Dense.sum(step);
            multiplierStep = lacking / Dense.sum(response);
            Dense.addScaled(multiplierStep, response, step);
        }
        Arrays.setAll(weights.valueStep, k -> step[k]);
        Arrays.setAll(headroom.valueStep, k -> -step[k]);
        weights.completePrices();
        headroom.completePrices();
        workers.run(blocks.size(), j -> blocks.get(j).expand(step));
        double[] lengths = {2, 2};
        all.forEach(some -> some.limit(lengths));
        return lengths;
    }

    private void solveCoupling(double[] x) {
        Cholesky.forward(coupling, x);
        Cholesky.backward(coupling, x);
    }

    private void move(double primal, double dual) {
        blocks.forEach(block -> block.moveMultiplier(dual));
        all.forEach(some -> some.move(primal, dual));
        multiplier += dual * multiplierStep;
    }

    private StructuredPoint point() {
        return new StructuredPoint(
                weights.value.clone(),
                blocks.stream().map(block -> block.x.value.clone()).toArray(double[][]::new),
                blocks.stream().map(block -> block.u.clone()).toArray(double[][]::new),
                0);
    }

    /** The point without the tiny weights that an interior point leaves on every idle atom. */
    public static StructuredPoint sparse(StructuredPoint point) {
        double[] kept =
                Arrays.stream(point.weights()).map(t -> t > 1e-6 ? t : 0).toArray();
        double[][] x = new double[point.coefficients().length][kept.length];
        for (int j = 0; j < x.length; j++) {
            double[] values = point.coefficients()[j];
            Arrays.setAll(x[j], k -> Math.min(kept[k], values[k]));
        }
        return new StructuredPoint(kept, x, point.duals(), 0);
    }
}
