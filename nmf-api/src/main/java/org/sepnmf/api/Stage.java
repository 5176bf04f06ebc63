package org.sepnmf.api;

/** The steps of a factorization, in their order. One that the settings do not call for is left out. */
public enum Stage {
    /** The first pass, which checks the values and draws a sample. */
    SURVEYING,
    /** The noise, the rank, and the matrix to search. */
    ESTIMATING,
    /** The program with its proof, or a greedy method. */
    SEARCHING,
    /** From the weights to the columns. */
    CHOOSING,
    /** From the columns to refined components. */
    REFINING,
    /** H. */
    FITTING,
    /** The documents' shares of the topics. */
    ASSIGNING,
    /** The evidence for each component. */
    ASSESSING
}
