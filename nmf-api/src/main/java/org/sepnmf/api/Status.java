package org.sepnmf.api;

/** What a {@link Factorization} is worth. */
public enum Status {
    /** The engine's own upper and lower bounds on the whole problem are within the requested gap. */
    OPTIMAL,
    /** A limit or a cancellation cut some stage short. The answer is the best so far, and may have no columns. */
    LIMIT,
    /** The model is proven to have no solution. There are no columns. */
    INFEASIBLE,
    /** The backend failed. There are no columns, and a warning gives the cause. */
    FAILED,
    /** A greedy method's answer, which has no proof. */
    HEURISTIC
}
