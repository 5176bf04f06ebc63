package org.sepnmf.api;

/** How the program's weights t become a set of columns. */
public enum Selection {
    /** {@link #TYPICAL} for the program, and its own picks for a greedy method. */
    AUTO,
    /** Every weight above 1 − min(1, ρ)/2, which also finds the rank. */
    THRESHOLD,
    /** The r largest weights. */
    TOP,
    /** One column from each heavy cluster of weights; finds the rank if none is given. */
    CLUSTER,
    /** Whichever of {@link #TOP} and {@link #CLUSTER} fits the data better. */
    HYBRID,
    /** The r columns with weight that fit the data best. */
    BEST_FIT,
    /**
     * For each of the r corners that fit the data best, the most typical column, which need have no weight of its own. A
     * greedy method then proposes its columns from the matrix with its noise made even, as the program does.
     */
    TYPICAL
}
