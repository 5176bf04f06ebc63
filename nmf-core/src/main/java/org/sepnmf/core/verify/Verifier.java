package org.sepnmf.core.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Model;
import org.sepnmf.api.Proof;
import org.sepnmf.api.Verification;
import org.sepnmf.core.certify.Duals;
import org.sepnmf.core.prepare.TfIdf;
import org.sepnmf.core.solve.Outcome;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.core.sweep.Total;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Workers;

/** Recomputes both bounds of a proof from the matrix. It solves nothing but small least-squares problems. */
public final class Verifier {
    /** What rounding may add, as a share of a radius or of a bound. */
    static final double TOLERANCE = 1e-6;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Proof proof;
    private final Proof.Program program;
    private final ColumnSource source;

    private Verifier(Proof proof, ColumnSource source) {
        this.proof = proof;
        this.source = source;
        program = proof.program();
    }

    public static Verification verify(Matrix matrix, Proof proof, Workers workers) {
        Optional<String> fault = otherMatrix(matrix, proof.subject()).or(() -> Form.fault(proof));
        if (fault.isPresent()) {
            return new Verification(false, NONE, -NONE, NONE, fault.get());
        }
        Matrix weighted = proof.preparation().tfIdf() ? TfIdf.of(matrix) : matrix;
        return new Verifier(proof, new MatrixColumns(new PreparedMatrix(weighted, proof.preparation()), workers))
                .verify();
    }

    private static Optional<String> otherMatrix(Matrix matrix, Proof.Subject subject) {
        if (matrix.rows() != subject.rows() || matrix.columns() != subject.columns()) {
            return Optional.of("The certificate is for a matrix of " + subject.rows() + " x " + subject.columns()
                    + ", and this one is " + matrix.rows() + " x " + matrix.columns() + ".");
        }
        return Digest.of(matrix).equals(subject)
                ? Optional.empty()
                : Optional.of("The certificate is for another matrix: this one has its size, but not its values.");
    }

    private Verification verify() {
        double claimedUpper = proof.upper().objective();
        double claimedLower = proof.lower().bound();
        Optional<String> infeasible = claimedUpper < NONE ? infeasibility() : Optional.empty();
        SortedMap<Integer, Double> weights = proof.upper().weights();
        double upper = claimedUpper < NONE && infeasible.isEmpty() ? sum(weights, j -> program.costs()[j]) : NONE;
        double lower = claimedLower > -NONE ? lowerBound(claimedLower == NONE) : -NONE;

        Optional<String> fault = infeasible
                .or(() -> unless(
                        upper <= claimedUpper + slack(upper),
                        "The weights cost " + upper + ", and not the " + claimedUpper + " claimed."))
                .or(() -> unless(
                        lower >= claimedLower - slack(lower),
                        claimedLower == NONE
                                ? "The duals do not prove that the program has no solution."
                                : "The duals prove a lower bound of " + lower + ", and not the " + claimedLower
                                        + " claimed."))
                .or(() -> unless(
                        upper < NONE || lower > -NONE,
                        "The certificate claims no bound: its run was stopped before it had one."));
        double gap = Outcome.gap(upper, Math.min(upper, lower));
        return new Verification(
                fault.isEmpty(),
                upper,
                lower,
                upper < NONE ? gap : NONE,
                fault.orElseGet(() -> Statement.of(proof, upper, lower)));
    }

    private static double slack(double bound) {
        return Double.isFinite(bound) ? TOLERANCE * Math.abs(bound) : 0;
    }

    private static Optional<String> unless(boolean holds, String fault) {
        return holds ? Optional.empty() : Optional.of(fault);
    }

    private static double sum(Map<Integer, Double> weights, IntToDoubleFunction factor) {
        return weights.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * factor.applyAsDouble(entry.getKey()))
                .sum();
    }

    private double radius(double columnNorm) {
        double asked = program.model() == Model.ABSOLUTE ? program.budget() / columnNorm : program.budget();
        return Math.min(program.mostRadius(), Math.max(program.leastRadius(), asked));
    }

    /** Those of these columns that are not zero. */
    private List<Column> columns(Set<Integer> indices) {
        return source.gather(indices.stream().mapToInt(index -> index).sorted().toArray()).columns().stream()
                .map(column -> new Column(column.index(), column.norm(), column.whole(source.rows())))
                .toList();
    }

    /** Why the weights are not shown to be feasible. */
    private Optional<String> infeasibility() {
        SortedMap<Integer, Double> weights = proof.upper().weights();
        Map<Integer, Column> atoms = GroupFit.byIndex(columns(weights.keySet()));
        double total = sum(weights, j -> 1);
        if (atoms.size() < weights.size()) {
            return Optional.of("A column that is zero has weight.");
        }
        if (program.trace() > 0 && Math.abs(total - program.trace()) > TOLERANCE * total) {
            return Optional.of("The weights sum to " + total + ", and not to the trace of " + program.trace() + ".");
        }
        double[] ratios = ratios(atoms);
        if (program.norm().entrywise()) {
            double joint = Dense.norm(ratios, program.norm().q());
            return unless(
                    joint <= 1 + TOLERANCE,
                    "Within the weights, the residuals are " + joint + " times as large as the model allows.");
        }
        int worst = Order.largest(ratios);
        return unless(
                ratios[worst] <= 1 + TOLERANCE,
                "Column " + worst + " does not fit within the weights: its residual is " + ratios[worst]
                        + " times its radius.");
    }

    /** Each column's residual over its radius. A listed coefficient counts only as far as its weight allows. */
    private double[] ratios(Map<Integer, Column> atoms) {
        Proof.Upper upper = proof.upper();
        GroupFit byGroups = new GroupFit(upper.groups(), upper.weights(), atoms, source.rows());
        double[] ratios = new double[Dense.padded(proof.subject().columns())];
        Total.of(source, 0, (block, none) -> {
            double[][] residuals = byGroups.residuals(block);
            for (int j = 0; j < block.size(); j++) {
                SortedMap<Integer, Double> listed = upper.fits().get(block.index(j));
                double[] residual =
                        listed == null ? residuals[j] : block.unit(j).clone();
                if (listed != null) {
                    listed.forEach((index, x) -> {
                        Column atom = atoms.get(index);
                        if (atom != null) {
                            Dense.addScaled(
                                    -Math.max(0, Math.min(x, upper.weights().getOrDefault(index, 0.0))),
                                    atom.unit(),
                                    residual);
                        }
                    });
                }
                double ratio = Dense.norm(residual, program.norm().q()) / radius(block.norm(j));
                ratios[block.index(j)] = Double.isNaN(ratio) ? NONE : ratio;
            }
        });
        return ratios;
    }

    /** The bound that the duals prove; infinite if that is sought and they show that there is no solution. */
    private double lowerBound(boolean ofInfeasibility) {
        List<Column> targets = columns(proof.lower().duals().keySet());
        double[][] multipliers = targets.stream()
                .map(target -> proof.lower().duals().get(target.index()))
                .toArray(double[][]::new);
        Duals duals = new Duals(
                source.rows(),
                program.norm(),
                targets,
                targets.stream().mapToDouble(target -> radius(target.norm())).toArray(),
                multipliers);
        // What a unit of each column's weight adds to the bound. A zero column can have none.
        double[] terms = new double[proof.subject().columns()];
        Arrays.fill(terms, NONE);
        Total.of(source, 0, (block, none) -> {
            double[] prices = duals.prices(block);
            for (int j = 0; j < block.size(); j++) {
                terms[block.index(j)] = (ofInfeasibility ? 0 : program.costs()[block.index(j)]) - prices[j];
            }
        });
        double bound = duals.bound(terms, program.trace());
        // With no costs every solution costs 0, so a bound above 0 leaves none.
        return ofInfeasibility
                ? (bound > 0 && program.trace() > 0 ? NONE : -NONE)
                : Double.isFinite(bound) ? bound : -NONE;
    }
}
