package org.sepnmf.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The topics of a corpus, and the weights that put a new document's counts on their scale. Immutable. */
public final class Topics implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[][] topics;
    private final double[] idf;
    private final boolean damped;

    /**
     * Copies the values.
     *
     * @param byWord words × topics, at any scale
     * @param idf what each word's count is multiplied by; 0 leaves the word out
     * @param damped whether a count c is first replaced by log(1 + c)
     */
    public Topics(Matrix byWord, double[] idf, boolean damped) {
        topics = IntStream.range(0, byWord.columns()).mapToObj(byWord::column).toArray(double[][]::new);
        this.idf = idf.clone();
        this.damped = damped;
        if (idf.length != byWord.rows()
                || !Stream.concat(Stream.of(topics), Stream.<double[]>of(idf))
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw new InvalidInputException("Topics need a weight for each of their " + byWord.rows()
                    + " words, and finite values of 0 or more.");
        }
    }

    /** A copy, words × topics. */
    public Matrix byWord() {
        return Matrix.ofColumns(topics);
    }

    /** A copy. */
    public double[] idf() {
        return idf.clone();
    }

    public boolean damped() {
        return damped;
    }
}
