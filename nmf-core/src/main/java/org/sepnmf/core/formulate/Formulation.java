package org.sepnmf.core.formulate;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.sepnmf.api.Model;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Problem;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;

/**
 * One model of the family, as rules that give any column its radius and its cost.
 *
 * @param rows m
 * @param norm the norm of the residuals
 * @param absolute whether the budget is in the units of the data, and not of unit columns
 * @param budget ρε
 * @param spread 1, or in an entrywise model n^(1/q): the radius over a column's even share of it
 * @param floor the least δ
 * @param costs p
 * @param trace the sum of the weights, or 0 if that is free
 */
public record Formulation(
        int rows, Norm norm, boolean absolute, double budget, double spread, double floor, CostRule costs, double trace)
        implements Serializable {
    /** No radius is smaller than this share of an even column, in the model's norm: rounding would hide the rest. */
    public static final double TOLERANCE = 1e-6;

    /** No residual of a unit column needs a radius above 1; the cap keeps the numbers in range. */
    private static final double LARGEST_RADIUS = 1e6;

    /** The model of a problem with this many non-zero columns of this length. */
    public static Formulation of(Problem problem, int rows, int columns, double noise, OptionalInt rank, long seed) {
        double q = problem.norm().q();
        // A bound on the largest of all entries is the same bound on each column.
        Norm norm = Double.isInfinite(q) ? Norm.MAX : problem.norm();
        double spread = norm.entrywise() ? Math.pow(columns, 1 / q) : 1;
        return new Formulation(
                rows,
                norm,
                problem.model() == Model.ABSOLUTE,
                problem.rho() * noise,
                spread,
                TOLERANCE * Math.pow(rows, 1 / q - 1) * spread,
                CostRule.of(problem, seed),
                problem.model() == Model.HOTTOPIXX ? rank.orElseThrow() : 0);
    }

    /** δ_j, for a column of this ℓ1 norm. */
    public double radius(double columnNorm) {
        return Math.min(ceiling(), Math.max(floor, absolute ? budget / columnNorm : budget));
    }

    public double[] radii(List<Column> columns) {
        return columns.stream().mapToDouble(column -> radius(column.norm())).toArray();
    }

    /** The largest δ. */
    public double ceiling() {
        return LARGEST_RADIUS * spread;
    }

    /** The least budget at which the floor changes the radius of no column up to this ℓ1 norm. */
    public double leastBudget(double largestNorm) {
        return absolute ? floor * largestNorm : floor;
    }

    /** The residual that one column may have if all have their share. */
    public double columnRadius(double columnNorm) {
        return radius(columnNorm) / spread;
    }

    /** For each column, the ℓ2 length of an even residual of that size: a yardstick for heuristics. */
    public double[] euclideanRadii(List<Column> columns) {
        double factor = Math.pow(rows, 0.5 - 1 / norm.q());
        return columns.stream()
                .mapToDouble(column -> columnRadius(column.norm()) * factor)
                .toArray();
    }

    public double cost(int index, double columnNorm) {
        return costs.of(index, radius(columnNorm));
    }

    public double cost(Column column) {
        return cost(column.index(), column.norm());
    }

    /** How much an atom of price g is worth having: g/p, or with a trace g − p. */
    public double merit(double cost, double price) {
        return hasTrace() ? price - cost : price / cost;
    }

    public boolean hasTrace() {
        return trace > 0;
    }

    /** The same model with radii this many times as large. */
    public Formulation widened(double factor) {
        return new Formulation(rows, norm, absolute, budget * factor, spread, floor, costs, trace);
    }

    public Formulation withCosts(CostRule newCosts, double newTrace) {
        return new Formulation(rows, norm, absolute, budget, spread, floor, newCosts, newTrace);
    }

    /** The model in which only these atoms may have weight, and only these targets must be fitted. */
    public StructuredModel restrictedTo(List<Column> atoms, List<Column> targets) {
        Map<Integer, Integer> places = Column.positions(atoms);
        double[] atomCosts = atoms.stream().mapToDouble(this::cost).toArray();
        int[] ownAtoms = targets.stream()
                .mapToInt(target -> places.getOrDefault(target.index(), -1))
                .toArray();
        OptionalDouble sum = hasTrace() ? OptionalDouble.of(trace) : OptionalDouble.empty();
        // Copies, so that no backend can change the data that its answer is checked against.
        double[][] a = Dense.unpadded(Column.units(atoms), rows);
        double[][] b = Dense.unpadded(Column.units(targets), rows);
        return new StructuredModel(a, atomCosts, b, radii(targets), ownAtoms, norm, sum);
    }
}
