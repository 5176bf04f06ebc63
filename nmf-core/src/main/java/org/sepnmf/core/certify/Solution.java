package org.sepnmf.core.certify;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.Shortlist;

/**
 * Weights t within which every column fits. Its cost is an upper bound on the optimum.
 *
 * @param weights the positive weights, by column
 * @param cost pᵀt
 * @param sum Σt
 * @param complete false if there were too many small weights to list. The cost and the sum still count them
 * @param witness the fits within them
 */
public record Solution(SortedMap<Integer, Double> weights, double cost, double sum, boolean complete, Witness witness) {
    /** Stands for no solution yet. */
    public static final Solution NONE = new Solution(new TreeMap<>(), Double.POSITIVE_INFINITY, 0, false, Witness.NONE);

    /**
     * Adds to a support what the columns that do not fit need. Mixing x_j with e_j by λ = 1 − δ_j/s shrinks a residual of
     * norm s to δ_j, and raises t_j to at most λ + (1 − λ)t_j.
     */
    public static Solution repaired(CheckedPoint point, Violations violations) {
        SortedMap<Integer, Double> weights = new TreeMap<>(point.byIndex);
        Map<Integer, Double> costs = new HashMap<>();
        Stream.concat(point.atoms.stream(), point.targets.stream())
                .forEach(column -> costs.put(column.index(), point.formulation.cost(column)));
        double unlistedCost = violations.repairCost;
        double unlistedSum = violations.repairWeight;
        Shortlist.Entry[] repairs = violations.repairs.entries();
        for (Shortlist.Entry repair : repairs) {
            weights.merge(repair.index(), repair.score(), (t, share) -> share + (1 - share) * t);
            costs.put(repair.index(), repair.value());
            unlistedCost -= repair.score() * repair.value();
            unlistedSum -= repair.score();
        }
        Solution listed = of(index -> Objects.requireNonNull(costs.get(index)), weights, point);
        return repairs.length == violations.misfits
                ? listed
                : new Solution(weights, listed.cost + unlistedCost, listed.sum + unlistedSum, false, point);
    }

    /** Prices weights that are known to be feasible. */
    public static Solution of(IntToDoubleFunction costs, SortedMap<Integer, Double> weights, Witness witness) {
        double cost = 0;
        double sum = 0;
        for (Map.Entry<Integer, Double> entry : weights.entrySet()) {
            cost += costs.applyAsDouble(entry.getKey()) * entry.getValue();
            sum += entry.getValue();
        }
        return new Solution(weights, cost, sum, true, witness);
    }

    /** The same weights, with no claim that they are feasible. */
    public Solution withoutCost() {
        return new Solution(weights, Double.POSITIVE_INFINITY, sum, false, Witness.NONE);
    }

    /**
     * The mixture with another solution whose weights sum to the trace; {@link #NONE} if there is no such mixture. The
     * feasible weights are a convex set, so this repairs a trace that the columns' repairs have raised.
     */
    public Solution mixedToTrace(Formulation formulation, Solution other) {
        double surplus = sum - formulation.trace();
        if (Math.abs(surplus) <= 1e-12 * sum) {
            return this;
        }
        double share = surplus / (sum - other.sum);
        if (!(share >= 0 && share <= 1)) {
            return NONE;
        }
        return new Solution(
                Witness.mixed(weights, other.weights, share),
                (1 - share) * cost + share * other.cost,
                formulation.trace(),
                complete && other.complete,
                witness.mixedWith(other.witness, share));
    }
}
