package org.sepnmf.core.topics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Topics;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.LeastSquares;
import org.sepnmf.linalg.Order;

/**
 * Each document's shares of the topics. Most documents hold no anchor word, so W cannot say. The components start the topics;
 * then documents and topics are fitted to each other in turn, and at last each topic becomes the mean of the documents that are mostly about it.
 *
 * @param shares one row for each document, which sums to 1 unless it is zero
 * @param words the columns that were used
 * @param topics for each of those, its padded values in the topics
 * @param rarities for each of those, what its damped counts are multiplied by
 */
public record DocumentShares(double[][] shares, int[] words, double[][] topics, double[] rarities) {

    /**
     * Runs the rounds.
     *
     * @param vocabulary the words: all of them, or in a large corpus a sample that favours the frequent
     * @param components for each topic, its typical word's values in the documents. A single anchor is in too few of them
     * @param counts whether the values are counts, and so need weighting
     */
    public static DocumentShares of(Sample vocabulary, double[][] components, boolean counts, Tuning tuning) {
        int rank = components.length;
        Panel words = weighted(vocabulary.panel(), counts);
        double[] shortening = overLengths(vocabulary.panel(), word -> word.norm() * word.norm());
        double[][] first = Dense.weighted(components, shortening);
        for (double[] topic : first) {
            Arrays.setAll(topic, i -> Math.max(0, topic[i]));
        }
        first = Dense.directions(first);
        double[][] topics = fitted(Dense.gram(first), words.times(Dense.transposed(first, words.rows())));
        double[][] shares = shares(words, topics, rank);
        // Plain alternating steps forget a poor start, which the sharper rounds after them would keep.
        for (int round = 0; round < tuning.topicRounds; round++) {
            double[][] gram = Dense.multiply(Dense.transposed(shares, rank), shares);
            shares = shares(words, fitted(gram, words.times(shares)), rank);
        }
        for (int round = 0; round < tuning.topicRounds; round++) {
            topics = words.times(memberships(shares, tuning));
            shares = shares(words, topics, rank);
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] = Arrays.copyOf(shares[i], rank);
            Dense.scale(1 / Math.max(Double.MIN_NORMAL, Dense.sum(shares[i])), shares[i]);
        }
        double[] rarities = vocabulary.panel().columns().stream()
                .mapToDouble(word -> rarity(word, words.rows()))
                .toArray();
        return new DocumentShares(shares, Column.indices(words.columns()), topics, rarities);
    }

    /**
     * What gives new documents their shares in the same way.
     *
     * @param idf of all the corpus's words, if it was weighted before; otherwise empty
     */
    public Topics forNewDocuments(int vocabulary, Optional<double[]> idf) {
        double[][] byWord = new double[vocabulary][shares[0].length];
        double[] weights = new double[vocabulary];
        for (int k = 0; k < words.length; k++) {
            System.arraycopy(topics[k], 0, byWord[words[k]], 0, shares[0].length);
            weights[words[k]] = idf.isPresent() ? idf.get()[words[k]] : rarities[k];
        }
        return new Topics(Matrix.ofRows(byWord), weights, idf.isEmpty());
    }

    private static double rarity(Column word, int documents) {
        int holding = 0;
        for (double value : word.values()) {
            holding += value > 0 ? 1 : 0;
        }
        return Math.log((documents + 1.0) / Math.max(1, holding));
    }

    /** Words come in bursts, so a count is damped by a logarithm; then tf-idf, in documents of unit length. */
    private static Panel weighted(Panel words, boolean counts) {
        int documents = words.rows();

        List<Column> weighted = new ArrayList<>();
        for (Column word : words.columns()) {
            double[] values = word.values().clone();
            double rarity = rarity(word, documents);
            for (int e = 0; e < values.length; e++) {
                double value = Math.max(0, values[e] * word.norm());
                values[e] = counts ? rarity * Math.log1p(value) : value;
            }
            weighted.add(word.withValues(values));
        }
        Panel panel = new Panel(documents, weighted);
        return panel.timesRows(overLengths(panel, word -> 1));
    }

    /** One over each document's ℓ2 length in these words' values, padded; 0 for one that has none. */
    private static double[] overLengths(Panel words, ToDoubleFunction<Column> weight) {
        double[] squares =
                words.rowSquares(words.columns().stream().mapToDouble(weight).toArray());
        return Arrays.stream(Dense.padded(squares))
                .map(square -> square > 0 ? 1 / Math.sqrt(square) : 0)
                .toArray();
    }

    /** The documents' coefficients on topics, which are given by word and taken at unit length. */
    private static double[][] shares(Panel words, double[][] byWord, int rank) {
        double[][] topics = Dense.directions(Dense.transposed(byWord, rank));
        double[][] units = Dense.transposed(topics, words.size());
        return fitted(Dense.multiply(topics, units), Dense.transposed(words.combine(units, rank), words.rows()));
    }

    private static double[][] fitted(double[][] gram, double[][] products) {
        LeastSquares.Solver solver = LeastSquares.nonnegative(gram).solver();
        double[][] coefficients = Dense.zeros(products.length, gram.length);
        for (int j = 0; j < products.length; j++) {
            solver.solve(products[j], coefficients[j]);
        }
        return coefficients;
    }

    /** Each document's weight in each topic: a power of its share over its largest, where a large topic counts for more. */
    private static double[][] memberships(double[][] shares, Tuning tuning) {
        double[] priors = new double[shares[0].length];
        Arrays.stream(shares).forEach(document -> priors[Order.largest(document)] += Dense.sum(document) > 0 ? 1 : 0);
        Arrays.setAll(priors, k -> Math.pow(1 + priors[k], tuning.topicPrior));
        double[][] weights = Dense.weighted(shares, priors);
        for (double[] weight : weights) {
            double largest = Math.max(Double.MIN_NORMAL, weight[Order.largest(weight)]);
            Arrays.setAll(weight, k -> Math.pow(weight[k] / largest, tuning.topicPower));
        }
        return weights;
    }
}
