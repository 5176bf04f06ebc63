package org.sepnmf.api;

import java.util.SortedMap;

/**
 * Bounds on the optimum of the whole model, with the values that prove them. {@link Factorization#proof()} adds what it takes to check them.
 *
 * They are about the scaled matrix unless {@link Problem#statesModel()}, and with {@link Problem#withReduction} about the
 * reduced one. Hosts do not implement this interface.
 */
public interface Certificate {
    /** The cost pᵀt of a feasible solution; infinite if none is known. */
    double objective();

    /** No feasible solution costs less. Infinite if the model is infeasible. */
    double lowerBound();

    /** The difference of the bounds over the larger magnitude; infinite without a feasible solution. */
    double gap();

    /** The weights t of that solution by column, without the zeros. */
    SortedMap<Integer, Double> weights();

    /** A copy of the columns of the multiplier matrix U that gives the lower bound, without the zero columns. */
    SortedMap<Integer, double[]> duals();
}
