package org.sepnmf.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Known components W, with all that it takes to {@link Engine#unmix unmix} new columns. Immutable. It comes from
 * {@link Factorization#basis()}, or from a W of your own:
 *
 * <pre>{@code
 * Matrix amounts = Nmf.engine().unmix(Basis.of(w).withSumToOne(true), pixels).h();
 * }</pre>
 */
public final class Basis implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[][] components;
    private final boolean sumToOne;
    private final boolean tfIdf;
    private final double relativeError;
    private final @Nullable Topics topics;
    private final double @Nullable [] documentLengths;
    private final double @Nullable [] rowWeights;
    private final @Nullable Scales scales;

    private Basis(
            double[][] components,
            boolean sumToOne,
            boolean tfIdf,
            double relativeError,
            @Nullable Topics topics,
            double @Nullable [] documentLengths,
            double @Nullable [] rowWeights,
            @Nullable Scales scales) {
        this.components = components;
        this.sumToOne = sumToOne;
        this.tfIdf = tfIdf;
        this.relativeError = relativeError;
        this.topics = topics;
        this.documentLengths = documentLengths;
        this.rowWeights = rowWeights;
        this.scales = scales;
    }

    /**
     * A copy of W, which has a component in each column. A row with a NaN is not in use: new columns may hold anything there.
     *
     * @throws InvalidInputException if a value is infinite, or a component is zero in all rows in use
     */
    public static Basis of(Matrix w) {
        return of(w, false);
    }

    /** The same under a sum of one. Then a component may be zero: it is shade, which dims the others. */
    public static Basis summingToOne(Matrix w) {
        return of(w, true);
    }

    private static Basis of(Matrix w, boolean sumToOne) {
        double[][] components =
                IntStream.range(0, w.columns()).mapToObj(w::column).toArray(double[][]::new);
        Basis basis = new Basis(components, sumToOne, false, Double.NaN, null, null, null, null);
        List<Integer> rows = components.length == 0 ? List.of() : basis.rowsInUse();
        if (rows.isEmpty()) {
            throw new InvalidInputException(
                    "No row has a value in every component. Give a W without gaps, or with gaps in some rows only.");
        }
        basis.requireSizes();
        return basis;
    }

    private void requireSizes() {
        List<Integer> rows = rowsInUse();
        double[] sizes = Stream.of(components)
                .mapToDouble(component -> rows.stream()
                        .mapToDouble(row -> Math.abs(component[row]))
                        .sum())
                .toArray();
        boolean takesShade = sumToOne && Arrays.stream(sizes).anyMatch(size -> size >= Double.MIN_NORMAL);
        for (int k = 0; k < sizes.length; k++) {
            if (Double.isInfinite(sizes[k])) {
                throw new InvalidInputException("Component " + k + " is infinite in some row. Leave it out of W.");
            }
            if (sizes[k] < Double.MIN_NORMAL && !takesShade) {
                throw new InvalidInputException("Component " + k + " is zero in every row in use. Leave it out of W"
                        + (sumToOne ? "." : ", or ask for a sum of one (--sum-to-one), under which it is shade."));
            }
        }
    }

    /** Makes each column of H sum to one. */
    public Basis withSumToOne(boolean sum) {
        Basis basis = new Basis(components, sum, tfIdf, relativeError, topics, documentLengths, rowWeights, scales);
        basis.requireSizes();
        return basis;
    }

    /**
     * Says that W describes a corpus after {@link Problem#withTfIdf}, so that a matrix is first weighted in that way.
     * Without {@link #documentLengths()}, each document is scaled to unit length over the columns that are unmixed
     * together, so their amounts depend on each other.
     */
    public Basis withTfIdf(boolean weighted) {
        return new Basis(
                components,
                sumToOne,
                weighted,
                relativeError,
                topics,
                weighted ? documentLengths : null,
                rowWeights,
                scales);
    }

    /**
     * The same with the lengths that the fitted documents were divided by, so that each column is unmixed on its own.
     *
     * @param lengths for each row, its ℓ2 length once its counts are multiplied by their idf; 0 for an empty document
     */
    public Basis withTfIdf(double[] lengths) {
        if (lengths.length != rows()
                || !rowsInUse().stream().allMatch(row -> lengths[row] >= 0 && Double.isFinite(lengths[row]))) {
            throw new InvalidInputException("The documents' lengths do not suit this basis. Give " + rows()
                    + ", one for each row, that are finite and not negative.");
        }
        return new Basis(components, sumToOne, true, relativeError, topics, lengths.clone(), rowWeights, scales);
    }

    /** Says how well W fitted the data that it came from. New data that fits far worse then gets a warning. */
    public Basis withRelativeError(double error) {
        if (!(error >= 0)) {
            throw new InvalidInputException("The relative error is " + error + ". Give a number of 0 or more.");
        }
        return new Basis(components, sumToOne, tfIdf, error, topics, documentLengths, rowWeights, scales);
    }

    /** Adds the topics that {@link Engine#unmixDocuments} takes. */
    public Basis withTopics(Topics ofCorpus) {
        if (ofCorpus.byWord().columns() != rank()) {
            throw new InvalidInputException("There are " + ofCorpus.byWord().columns() + " topics for " + rank()
                    + " components. Give one for each.");
        }
        return new Basis(components, sumToOne, tfIdf, relativeError, ofCorpus, documentLengths, rowWeights, scales);
    }

    /**
     * Fits by weighted least squares. The residuals stay in the data's units.
     *
     * @param weights what each row's misfit is multiplied by: one over the deviation of its noise
     */
    public Basis withRowWeights(double[] weights) {
        if (weights.length != rows()
                || !rowsInUse().stream().allMatch(row -> weights[row] > 0 && Double.isFinite(weights[row]))) {
            throw new InvalidInputException("The rows' weights do not suit this basis. Give " + rows()
                    + ", one for each row, that are finite and above 0.");
        }
        return new Basis(components, sumToOne, tfIdf, relativeError, topics, documentLengths, weights.clone(), scales);
    }

    /** Sets what turns amounts into fractions. */
    public Basis withScales(Scales others) {
        if (others.factors().length != rank()) {
            throw new InvalidInputException("There are " + others.factors().length + " scales for " + rank()
                    + " components. Give one for each.");
        }
        return new Basis(components, sumToOne, tfIdf, relativeError, topics, documentLengths, rowWeights, others);
    }

    /** A copy of W, m × r. */
    public Matrix w() {
        return Matrix.ofColumns(components);
    }

    public int rows() {
        return components[0].length;
    }

    public int rank() {
        return components.length;
    }

    /** The rows in which no component is NaN, ascending. */
    public List<Integer> rowsInUse() {
        return IntStream.range(0, rows())
                .filter(row -> Stream.of(components).noneMatch(component -> Double.isNaN(component[row])))
                .boxed()
                .toList();
    }

    public boolean sumToOne() {
        return sumToOne;
    }

    public boolean tfIdf() {
        return tfIdf;
    }

    /** A copy of those given to {@link #withTfIdf(double[])}. {@link Factorization#basis()} has them under tf-idf. */
    public Optional<double[]> documentLengths() {
        return Optional.ofNullable(documentLengths).map(double[]::clone);
    }

    /** ‖M − WH‖ / ‖M‖ of the data that W came from, if that is known. */
    public OptionalDouble relativeError() {
        return Double.isNaN(relativeError) ? OptionalDouble.empty() : OptionalDouble.of(relativeError);
    }

    /** Present for a corpus. */
    public Optional<Topics> topics() {
        return Optional.ofNullable(topics);
    }

    /** A copy of those given. {@link Factorization#basis()} has them under refinement. */
    public Optional<double[]> rowWeights() {
        return Optional.ofNullable(rowWeights).map(double[]::clone);
    }

    /** Those given, or else {@link Scales#units}. */
    public Scales scales() {
        return scales == null ? Scales.units(rank()) : scales;
    }
}
