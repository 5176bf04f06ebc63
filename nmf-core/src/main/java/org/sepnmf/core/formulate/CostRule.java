package org.sepnmf.core.formulate;

import java.io.Serializable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Model;
import org.sepnmf.api.Problem;
import org.sepnmf.core.sweep.Hash;

/** The cost p_j of each column's weight. */
public sealed interface CostRule extends Serializable {
    double of(int index);

    /** The cost of a column whose radius is δ. */
    default double of(int index, double radius) {
        return of(index);
    }

    /** Costs near 1. */
    static CostRule seeded(long seed) {
        return new NearOne(seed, 0.005);
    }

    /** The user's costs, or else the model's own. */
    static CostRule of(Problem problem, long seed) {
        boolean signed = problem.model() == Model.HOTTOPIXX;
        if (problem.costs().isEmpty()) {
            return signed ? new Normal(seed) : seeded(seed);
        }
        double[] values = problem.costs().orElseThrow();
        for (int j = 0; j < values.length && !signed; j++) {
            if (values[j] <= 0) {
                throw new InvalidInputException("The cost of column " + j + " is " + values[j]
                        + ". Give positive costs: only the Hottopixx model takes others.");
            }
        }
        return new Given(values);
    }

    /** The user's. */
    record Given(double[] values) implements CostRule {
        @Override
        public double of(int index) {
            return values[index];
        }
    }

    /** 1 + U(−spread, spread). The differences make the program choose between duplicates. */
    record NearOne(long seed, double spread) implements CostRule {
        @Override
        public double of(int index) {
            return 1 + spread * (2 * Hash.uniform(seed, 1, index) - 1);
        }
    }

    /** Other costs times 1 + δ/reliable. The noisiest columns lie furthest out, and would otherwise take the weight. */
    record Wary(CostRule base, double reliable) implements CostRule {
        @Override
        public double of(int index) {
            return base.of(index);
        }

        @Override
        public double of(int index, double radius) {
            return of(index) * (1 + radius / reliable);
        }
    }

    /** N(0, 1), by the Box–Muller transform. */
    record Normal(long seed) implements CostRule {
        @Override
        public double of(int index) {
            return Math.sqrt(-2 * Math.log(Hash.uniform(seed, 2, index)))
                    * Math.cos(2 * Math.PI * Hash.uniform(seed, 3, index));
        }
    }
}
