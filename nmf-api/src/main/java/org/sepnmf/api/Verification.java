package org.sepnmf.api;

/**
 * What checking a {@link Proof} showed.
 *
 * @param valid whether it is for this matrix, and the bounds that it claims hold
 * @param objective the upper bound that it proves, as recomputed; infinite if it proves none
 * @param lowerBound the same for the lower bound: minus infinity if none, and infinite if there is no solution
 * @param gap their difference over the larger magnitude; infinite without both
 * @param reason what is proven and about what, or the first fault, in whole sentences
 */
public record Verification(boolean valid, double objective, double lowerBound, double gap, String reason) {}
