package org.sepnmf.api;

import java.util.List;
import java.util.SortedMap;

/**
 * A certificate with all that it takes to check it against the matrix: see {@link Engine#verify}. The file
 * {@code docs/certificate.md} gives the formulas. Arrays are shared, not copied.
 *
 * @param subject the matrix M that it is about
 * @param preparation how the program's matrix follows from M
 * @param program the program
 * @param upper the proof of the upper bound
 * @param lower the proof of the lower bound
 */
public record Proof(Subject subject, Preparation preparation, Program program, Upper upper, Lower lower) {
    /**
     * A matrix.
     *
     * @param rows m
     * @param columns n
     * @param sha256 a digest of its non-zero entries and their places
     */
    public record Subject(int rows, int columns, String sha256) {}

    /**
     * The steps from M to the program's matrix, in their order. An empty one is left out.
     *
     * @param tfIdf whether M is weighted as by {@link Problem#withTfIdf}
     * @param replaced new values in place of spikes, by column and then by row
     * @param rowFactors one for each row
     * @param basis rows of length m, which multiply the matrix from the left
     * @param columnFactors one for each column; 0 sets it aside
     */
    public record Preparation(
            boolean tfIdf,
            SortedMap<Integer, SortedMap<Integer, Double>> replaced,
            double[] rowFactors,
            double[][] basis,
            double[] columnFactors) {}

    /**
     * The model, on the non-zero columns of the prepared matrix.
     *
     * @param model whether the budget is absolute or relative
     * @param norm the norm of the residuals
     * @param budget ρε
     * @param leastRadius no radius δ is smaller
     * @param mostRadius nor larger
     * @param trace the sum of the weights, or 0 if that is free
     * @param costs one for each column of M
     */
    public record Program(
            Model model,
            Norm norm,
            double budget,
            double leastRadius,
            double mostRadius,
            double trace,
            double[] costs) {}

    /**
     * A feasible solution.
     *
     * @param objective its cost; infinite if none is claimed
     * @param weights t by column, without the zeros
     * @param groups disjoint sets of the weighted columns. A column with no listed fit is fitted on their weighted sums
     * @param fits the listed columns of X, by column and then by atom
     */
    public record Upper(
            double objective,
            SortedMap<Integer, Double> weights,
            List<List<Integer>> groups,
            SortedMap<Integer, SortedMap<Integer, Double>> fits) {}

    /**
     * A bound by weak duality.
     *
     * @param bound minus infinity if none is claimed, and infinite for a program that has no solution
     * @param duals the non-zero columns of U
     */
    public record Lower(double bound, SortedMap<Integer, double[]> duals) {}
}
