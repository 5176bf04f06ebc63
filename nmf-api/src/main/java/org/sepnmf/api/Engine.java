package org.sepnmf.api;

import java.util.List;

/**
 * Factorizes matrices. An engine serves any number of threads at once, holds nothing between calls, and never prints.
 * Hosts do not implement this interface, and it may gain methods.
 */
public interface Engine {
    /** Factorizes with {@link Options#defaults()}. */
    default Factorization factorize(Problem problem) {
        return factorize(problem, Options.defaults());
    }

    /**
     * Finds the pure columns W and the weights H. Infeasibility, limits and solver failures are results: see {@link
     * Factorization#status()}. Interrupting the calling thread cancels the solve.
     *
     * @throws InvalidInputException if the data or the settings make no sense
     * @throws BackendException if no backend, or not the named one, can take the model
     */
    Factorization factorize(Problem problem, Options options);

    /**
     * Measures the fit at each rank up to {@code maxRank}, or as far as the data allows, and suggests a rank. The
     * suggestion is the one that {@link #factorize} takes, whatever that limit, and the fits always reach it.
     */
    RankProfile profileRank(Problem problem, int maxRank, Options options);

    /**
     * Recomputes both bounds of a proof from the matrix, with no backend. Of the options, only the threads count.
     *
     * @param matrix the one that was given to {@link Problem#of}
     */
    default Verification verify(Matrix matrix, Proof proof, Options options) {
        throw new UnsupportedOperationException(
                "This engine cannot verify. Use nmf-core of the same version as nmf-api.");
    }

    /** Unmixes with {@link Options#defaults()}. */
    default Unmixed unmix(Basis basis, Matrix matrix) {
        return unmix(basis, matrix, Options.defaults());
    }

    /**
     * Fits each column by nonnegative least squares on a known W, in one pass. Of the options, only the threads count.
     *
     * @param matrix with the rows of the basis
     */
    default Unmixed unmix(Basis basis, Matrix matrix, Options options) {
        throw new UnsupportedOperationException(
                "This engine cannot unmix. Use nmf-core of the same version as nmf-api.");
    }

    /** The same, with the scales set by some of these columns, whose fractions are known. */
    default Unmixed unmix(Basis basis, Matrix matrix, Compositions compositions, Options options) {
        throw new UnsupportedOperationException(
                "This engine cannot use compositions. Use nmf-core of the same version as nmf-api.");
    }

    /**
     * Finds the shares of a corpus's topics in new documents. H is topics × documents, and its columns sum to 1 or are zero.
     * The residuals are those of the weighted documents at unit length.
     *
     * @param counts documents × words, with the words of the topics
     */
    default Unmixed unmixDocuments(Topics topics, Matrix counts, Options options) {
        throw new UnsupportedOperationException(
                "This engine cannot unmix. Use nmf-core of the same version as nmf-api.");
    }

    /** Every backend that was found, usable or not, the preferred first. */
    List<BackendInfo> backends();
}
