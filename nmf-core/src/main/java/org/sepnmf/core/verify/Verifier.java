package org.sepnmf.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Model;
import org.sepnmf.api.Proof;
import org.sepnmf.api.Verification;
import org.sepnmf.core.certify.Duals;
import org.sepnmf.core.certify.Screen;
import org.sepnmf.core.solve.Outcome;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Workers;

/** Recomputes both bounds of a proof, each moved outward by a bound on its rounding. docs/certificate.md derives them. */
public final class Verifier {
    /** The share by which a claim may differ from its recomputed value, and a residual or a trace from its limit. */
    static final double TOLERANCE = 1e-6;

    /** The share by which the proven bound may fall short of the claim. Honest duals reach 1e7 at tiny noise. */
    private static final double MOST_ROUNDING = 1e-3;

    /** Weights and fits may grow by this factor, which takes most binding columns clear of their rounding error. */
    private static final double STRETCH = 1 + 1e-10;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Proof proof;
    private final Proof.Program program;
    private final double q;
    private final PreparedMatrix matrix;
    private final ColumnSource source;
    private final List<String> faults = new ArrayList<>();

    /** A bound as computed in doubles, and once it is moved outward by its rounding error. */
    private record Bound(double computed, double proven) {}

    private Verifier(Matrix input, Proof proof, Workers workers) {
        this.proof = proof;
        program = proof.program();
        q = program.norm().q();
        matrix = new PreparedMatrix(input, proof);
        source = new MatrixColumns(matrix, workers);
    }

    public static Verification verify(Matrix matrix, Proof proof, Workers workers) {
        return Form.fault(matrix, proof)
                .map(Verifier::unproven)
                .orElseGet(() -> new Verifier(matrix, proof, workers).verify());
    }

    private static Verification unproven(String fault) {
        return new Verification(false, NONE, -NONE, NONE, fault);
    }

    private Verification verify() {
        double claimedUpper = proof.upper().objective();
        double claimedLower = proof.lower().bound();
        Bound above = claimedUpper < NONE ? upperBound() : new Bound(NONE, NONE);
        Bound below = claimedLower > -NONE ? lowerBound(claimedLower == NONE) : new Bound(-NONE, -NONE);
        double upper = faults.isEmpty() ? above.proven : NONE;
        double lower = below.proven;
        for (int j = 0; j < matrix.columns(); j++) {
            if (matrix.errors[j] == NONE) {
                return unproven("The certificate's preparation loses column " + j + " to rounding or overflow.");
            }
        }
        require(
                above.computed <= claimedUpper + TOLERANCE * scale(upper)
                        && upper <= claimedUpper + MOST_ROUNDING * scale(upper),
                "Allowing for rounding, the weights cost " + upper + ", and not the " + claimedUpper + " claimed.");
        require(
                below.computed >= claimedLower - TOLERANCE * scale(lower)
                        && lower >= claimedLower - MOST_ROUNDING * scale(lower),
                claimedLower == NONE
                        ? "The duals do not prove that the program has no solution."
                        : "The duals prove a lower bound of " + lower + ", and not the " + claimedLower + " claimed.");
        require(
                lower <= upper + TOLERANCE * scale(upper),
                "The lower bound " + lower + " is above the upper, " + upper + ".");
        require(
                upper < NONE || lower > -NONE,
                "The certificate claims no bound: its run was stopped before it had one.");
        upper = Math.max(upper, lower);
        String reason =
                faults.isEmpty() ? Statement.of(proof, upper, lower, costs().summaryStatistics()) : faults.get(0);
        return new Verification(faults.isEmpty(), upper, lower, Outcome.gap(upper, lower), reason);
    }

    private boolean require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
        return holds;
    }

    /** What tolerances on this bound are shares of. Near 0 it is the least cost, so that no large cost widens them. */
    private double scale(double bound) {
        double least = costs().map(Math::abs).min().orElse(0);
        return Double.isFinite(bound) ? Math.max(Math.abs(bound), least) : 0;
    }

    /** Those of the columns that take part, once all have been read. */
    private DoubleStream costs() {
        return IntStream.range(0, matrix.columns())
                .filter(j -> Double.isFinite(matrix.errors[j]))
                .mapToDouble(j -> program.costs()[j]);
    }

    private double radius(double columnNorm) {
        double asked = program.model() == Model.ABSOLUTE ? program.budget() / columnNorm : program.budget();
        return Math.min(program.mostRadius(), Math.max(program.leastRadius(), asked));
    }

    /** E_j: bounds the ℓq error of a_j, with that of any sum that it enters. */
    private double error(int j, double[] unit) {
        return matrix.gamma * Dense.norm(unit, q) + matrix.errors[j];
    }

    /** Bounds the relative error of δ_j, with that of a norm that it is compared with or multiplied by. */
    private double radiusError(int j) {
        return 2 * matrix.gamma + matrix.errors[j];
    }

    /** Those of these columns that take part. */
    private List<Column> columns(Set<Integer> indices) {
        return source.gather(indices.stream().mapToInt(index -> index).sorted().toArray())
                .unpacked();
    }

    /** The cost of the weights, once every column that might not fit has what it needs of its own weight. */
    private Bound upperBound() {
        double stretch = program.trace() > 0 ? 1 : STRETCH;
        SortedMap<Integer, Double> weights = new TreeMap<>(proof.upper().weights());
        weights.replaceAll((i, t) -> Math.min(1, stretch * t));
        Map<Integer, Column> atoms =
                columns(weights.keySet()).stream().collect(Collectors.toMap(Column::index, atom -> atom));
        if (!require(atoms.size() == weights.size(), "A column that is zero has weight.")) {
            return new Bound(NONE, NONE);
        }
        double[] ratios = new double[Dense.padded(matrix.columns())];
        double[] most = new double[ratios.length];
        measure(atoms, weights, stretch, ratios, most);
        boolean entrywise = program.norm().entrywise();
        int worst = Order.largest(ratios);
        double ratio = entrywise ? Dense.norm(ratios, q) : ratios[worst];
        require(
                ratio <= 1 + TOLERANCE,
                entrywise
                        ? "Within the weights, the residuals are " + ratio + " times as large as the model allows."
                        : "Column " + worst + " does not fit within the weights: its residual is " + ratio
                                + " times its radius.");
        double joint = entrywise ? Dense.norm(most, q) * (1 + PreparedMatrix.ROUNDOFF * (most.length + 64.0)) : 0;
        double computed = 0;
        double cost = 0;
        double sum = 0;
        for (int j = 0; j < matrix.columns(); j++) {
            // Mixing x_j with e_j by a share λ shrinks the residual by 1 − λ, and raises t_j by λ(1 − t_j).
            double excess = (entrywise && most[j] > 0 ? joint : most[j]) - 1;
            double t = weights.getOrDefault(j, 0.0);
            computed += program.costs()[j] * t;
            t = excess <= 0 ? t : excess < 1 ? Math.min(1, Math.nextUp(t + excess * (1 - t))) : 1;
            cost = t > 0 ? Math.nextUp(cost + Math.nextUp(program.costs()[j] * t)) : cost;
            sum += t;
        }
        if (program.trace() > 0) {
            double miss = Math.abs(sum - program.trace()) + PreparedMatrix.ROUNDOFF * most.length * sum;
            require(
                    miss <= TOLERANCE * sum,
                    "The weights sum to " + sum + ", and not to the trace of " + program.trace() + ".");
            // The ⌈r⌉ cheapest columns always have room for what the sum lacks.
            DoubleStream cheapest = costs().sorted().limit((long) Math.ceil(program.trace()));
            cost = Math.nextUp(cost + 2 * miss * cheapest.map(Math::abs).max().orElse(0));
        }
        return new Bound(computed, cost);
    }

    /** Gives each column's residual over its radius: as computed, and the most that it can be in exact arithmetic. */
    private void measure(
            Map<Integer, Column> atoms, Map<Integer, Double> weights, double stretch, double[] ratios, double[] most) {
        List<List<Integer>> groups = proof.upper().groups();
        List<Integer> grouped = groups.stream().flatMap(List::stream).toList();
        Screen byGroups = new Screen(
                Column.units(grouped.stream().map(atoms::get).toList()),
                grouped.stream().mapToDouble(weights::get).toArray(),
                IntStream.range(0, groups.size())
                        .flatMap(k -> groups.get(k).stream().mapToInt(index -> k))
                        .toArray(),
                source.rows());
        double[] errors = new double[matrix.columns()];
        atoms.forEach((i, atom) -> errors[i] = error(i, atom.unit()));
        double ofGroups = weights.entrySet().stream()
                .mapToDouble(t -> t.getValue() * errors[t.getKey()])
                .sum();
        source.forEach(block -> {
            double[][] residuals = byGroups.residuals(block);
            for (int k = 0; k < block.size(); k++) {
                int j = block.index(k);
                SortedMap<Integer, Double> listed = proof.upper().fits().get(j);
                double norm = Dense.norm(residuals[k], q);
                double error = ofGroups;
                if (listed != null) {
                    double[] plain = block.unit(k).clone();
                    double[] stretched = plain.clone();
                    error = 0;
                    for (Map.Entry<Integer, Double> x : listed.entrySet()) {
                        Column atom = atoms.get(x.getKey());
                        double t = weights.getOrDefault(x.getKey(), 0.0);
                        if (atom != null && x.getValue() > 0) {
                            double larger = Math.min(stretch * x.getValue(), t);
                            Dense.addScaled(-Math.min(x.getValue(), t), atom.unit(), plain);
                            Dense.addScaled(-larger, atom.unit(), stretched);
                            error += larger * errors[atom.index()];
                        }
                    }
                    norm = Math.min(Dense.norm(plain, q), Dense.norm(stretched, q));
                }
                double radius = radius(block.norm(k));
                ratios[j] = Double.isNaN(norm) ? NONE : norm / radius;
                most[j] = (ratios[j] + (error + error(j, block.unit(k))) / radius) * (1 + radiusError(j));
            }
        });
    }

    /** The bound that the duals prove; infinite if that is sought and they show that there is no solution. */
    private Bound lowerBound(boolean ofInfeasibility) {
        SortedMap<Integer, double[]> given = proof.lower().duals();
        List<Column> targets = columns(given.keySet());
        double[][] multipliers =
                targets.stream().map(target -> given.get(target.index())).toArray(double[][]::new);
        double[] radii =
                targets.stream().mapToDouble(target -> radius(target.norm())).toArray();
        Duals duals = Duals.of(source.rows(), program.norm(), targets, radii, multipliers);
        // By Hölder's inequality, an error of E in a column moves its product with u by at most E‖u‖.
        double[] sizes = duals.sizes();
        double gainError = 0;
        for (int k = 0; k < sizes.length; k++) {
            int j = targets.get(k).index();
            gainError += sizes[k] * (error(j, targets.get(k).unit()) + radii[k] * radiusError(j));
        }
        double size = Dense.sum(sizes);
        double sumError = PreparedMatrix.ROUNDOFF * (8 + (program.trace() > 0 ? program.trace() : matrix.columns()));
        // A column that takes no part can have no weight.
        double[] reducedCosts = new double[matrix.columns()];
        Arrays.fill(reducedCosts, NONE);
        double[] least = reducedCosts.clone();
        source.forEach(block -> {
            double[] prices = duals.prices(block);
            for (int k = 0; k < block.size(); k++) {
                int i = block.index(k);
                double cost = ofInfeasibility ? 0 : program.costs()[i];
                reducedCosts[i] = cost - prices[k];
                least[i] = cost - (prices[k] + size * error(i, block.unit(k)));
                least[i] -= sumError * Math.abs(least[i]);
            }
        });
        double trace = program.trace();
        double bound = duals.bound(least, trace) - gainError - (trace > 0 ? Double.MIN_VALUE : 0);
        // With no costs every solution costs 0, so a bound above 0 leaves none.
        return ofInfeasibility
                ? new Bound(NONE, bound > 0 && trace > 0 ? NONE : -NONE)
                : new Bound(duals.bound(reducedCosts, trace), Double.isFinite(bound) ? bound : -NONE);
    }
}
