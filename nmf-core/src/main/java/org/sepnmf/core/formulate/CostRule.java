package org.sepnmf.core.formulate;

import java.io.Serializable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Model;
import org.sepnmf.api.Problem;
import org.sepnmf.core.sweep.Hash;

/** The cost p_j of each column's weight. */
public interface CostRule extends Serializable {
    /** The cost of a column whose radius is δ. */
    double of(int index, double radius);

    /** 1 + U(−0.005, 0.005). The differences make the program choose between duplicates. */
    static CostRule seeded(long seed) {
        return (index, radius) -> 1 + 0.005 * (2 * Hash.uniform(seed, 1, index) - 1);
    }

    /** N(0, 1), by the Box–Muller transform. */
    private static CostRule normal(long seed) {
        return (index, radius) -> Math.sqrt(-2 * Math.log(Hash.uniform(seed, 2, index)))
                * Math.cos(2 * Math.PI * Hash.uniform(seed, 3, index));
    }

    /** The user's costs, or else the model's own. */
    static CostRule of(Problem problem, long seed) {
        boolean signed = problem.model() == Model.HOTTOPIXX;
        if (problem.costs().isEmpty()) {
            return signed ? normal(seed) : seeded(seed);
        }
        double[] values = problem.costs().orElseThrow();
        for (int j = 0; j < values.length && !signed; j++) {
            if (values[j] <= 0) {
                throw new InvalidInputException("The cost of column " + j + " is " + values[j]
                        + ". Give positive costs: only the Hottopixx model takes others.");
            }
        }
        return (index, radius) -> values[index];
    }

    /** These costs times 1 + δ/reliable. The noisiest columns lie furthest out, and would otherwise take the weight. */
    default CostRule wary(double reliable) {
        return (index, radius) -> of(index, radius) * (1 + radius / reliable);
    }
}
