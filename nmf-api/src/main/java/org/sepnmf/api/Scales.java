package org.sepnmf.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * What turns amounts into fractions. M ≈ WH fixes each component only up to a factor, so row k of H is multiplied by a scale
 * d_k, and each column is then divided by its sum. Immutable.
 */
public final class Scales implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] factors;
    private final Source source;

    /** What the scales rest on. */
    public enum Source {
        /** Each column of W is one unit of its component, so every scale is 1. */
        UNITS,
        /** The samples hold about the same total, so the scales are those for which dᵀH is nearest to one. */
        CLOSURE,
        /** Samples of known {@link Compositions}. */
        COMPOSITIONS,
        /** A fraction is a share of the signal, by the ℓ1 norms of W's columns, as for the words of a corpus. */
        SIGNAL
    }

    private Scales(double[] factors, Source source) {
        this.factors = factors;
        this.source = Objects.requireNonNull(source);
    }

    /** Copies the factors, one for each component. */
    public static Scales of(double[] factors, Source source) {
        if (!Arrays.stream(factors).allMatch(factor -> factor > 0 && Double.isFinite(factor))) {
            throw new InvalidInputException(
                    "The scales are " + Arrays.toString(factors) + ". Give finite numbers above 0.");
        }
        return new Scales(factors.clone(), source);
    }

    /** Scales of 1, under which the fractions are H over its sum. */
    public static Scales units(int rank) {
        return new Scales(DoubleStream.generate(() -> 1).limit(rank).toArray(), Source.UNITS);
    }

    /** A copy of d. */
    public double[] factors() {
        return factors.clone();
    }

    public Source source() {
        return source;
    }

    /** The fractions of a column of H. They sum to one, or are all zero. */
    public double[] fractions(double[] amounts) {
        double[] fractions = Arrays.copyOf(amounts, factors.length);
        toFractions(fractions);
        return fractions;
    }

    /** The same for all of H, as a view. */
    public Matrix fractions(Matrix h) {
        if (h.rows() != factors.length) {
            throw new InvalidInputException(
                    "There are " + factors.length + " scales for " + h.rows() + " rows of amounts. Give one for each.");
        }
        return new Matrix() {
            @Override
            public int rows() {
                return h.rows();
            }

            @Override
            public int columns() {
                return h.columns();
            }

            @Override
            public void readColumns(int first, int count, double[][] target) {
                h.readColumns(first, count, target);
                for (int k = 0; k < count; k++) {
                    toFractions(target[k]);
                }
            }
        };
    }

    private void toFractions(double[] amounts) {
        double sum = 0;
        for (int k = 0; k < factors.length; k++) {
            amounts[k] *= factors[k];
            sum += amounts[k];
        }
        for (int k = 0; k < factors.length && sum > 0; k++) {
            amounts[k] /= sum;
        }
    }
}
