package org.sepnmf.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Standards: columns of M whose fractions of some parts are known. They set the {@link Scales}. Immutable.
 *
 * <pre>{@code
 * Compositions.of(Map.of(4, new double[] {0.2, 0.3, 0.5})).withComponent(0, 2)
 * }</pre>
 *
 * <p>Only a standard's proportions count, and not its brightness. A part that is not tied is matched to a component by fit
 * where the standards decide it, and otherwise in order, with a warning. With fewer parts than components, what a standard
 * lacks of the whole belongs to the other components. The whole is 1, or 100 if any standard's sum is clearly above 1.
 */
public final class Compositions {
    private final SortedMap<Integer, double[]> fractions;
    private final Map<Integer, Tie> ties;

    private record Tie(boolean toKnown, int index) {}

    private Compositions(SortedMap<Integer, double[]> fractions, Map<Integer, Tie> ties) {
        this.fractions = fractions;
        this.ties = ties;
    }

    /**
     * Copies the values.
     *
     * @param fractions for a column of M, the fraction or the percentage of each part; NaN where that is not known
     */
    public static Compositions of(Map<Integer, double[]> fractions) {
        if (fractions.isEmpty()) {
            throw new InvalidInputException("The compositions name no sample. Give at least one.");
        }
        SortedMap<Integer, double[]> copy = new TreeMap<>();
        fractions.forEach((column, values) -> copy.put(column, values.clone()));
        int parts = copy.values().iterator().next().length;
        copy.forEach((column, values) -> {
            if (values.length != parts
                    || Arrays.stream(values).anyMatch(value -> value < 0 || Double.isInfinite(value))
                    || Arrays.stream(values).allMatch(Double::isNaN)) {
                throw new InvalidInputException("The composition of column " + column + " is " + Arrays.toString(values)
                        + ". Give every sample the same number of fractions, finite and not negative.");
            }
        });
        return new Compositions(copy, Map.of());
    }

    /** Says that a part is this component: a column of W. */
    public Compositions withComponent(int part, int component) {
        return with(part, new Tie(false, component));
    }

    /** Says that a part is this column of {@link Problem#withKnown}, wherever that lands in W. */
    public Compositions withKnown(int part, int spectrum) {
        return with(part, new Tie(true, spectrum));
    }

    private Compositions with(int part, Tie tie) {
        if (part < 0 || part >= parts() || tie.index < 0) {
            throw new InvalidInputException("Part " + part + " cannot be tied to " + tie.index
                    + ". Count both from 0; there are " + parts() + " parts.");
        }
        Map<Integer, Tie> more = new HashMap<>(ties);
        more.put(part, tie);
        return new Compositions(fractions, more);
    }

    public int parts() {
        return fractions.values().iterator().next().length;
    }

    /** The standards, ascending. */
    public List<Integer> columns() {
        return List.copyOf(fractions.keySet());
    }

    /** A copy: a row for each part, and a column for each of {@link #columns()}. */
    public Matrix fractions() {
        return Matrix.ofColumns(fractions.values().toArray(double[][]::new));
    }

    /**
     * For each part, the component that it is tied to, or −1.
     *
     * @param known the component that each known spectrum is
     * @throws InvalidInputException unless each part can have a component of its own
     */
    public int[] ties(int rank, List<Integer> known) {
        requireRank(rank);
        int[] components = new int[parts()];
        Arrays.fill(components, -1);
        Set<Integer> taken = new HashSet<>();
        ties.forEach((part, tie) -> {
            boolean exists = tie.index < (tie.toKnown ? known.size() : rank);
            components[part] = exists && tie.toKnown ? known.get(tie.index) : tie.index;
            if (!exists || !taken.add(components[part])) {
                throw new InvalidInputException("Part " + part + " of the compositions is tied to "
                        + (tie.toKnown ? "known spectrum " : "component ") + tie.index + ", which "
                        + (exists ? "another part is too" : "does not exist") + ". Give each part one of its own.");
            }
        });
        return components;
    }

    /** Checks that the standards are columns of this matrix. */
    public void requireIn(Matrix matrix) {
        for (int column : fractions.keySet()) {
            if (column < 0 || column >= matrix.columns()) {
                throw new InvalidInputException("The compositions name column " + column + ". Give columns from 0 to "
                        + (matrix.columns() - 1) + ".");
            }
        }
    }

    void requireRank(int rank) {
        if (parts() > rank) {
            throw new InvalidInputException("The compositions have " + parts() + " parts, but there are only " + rank
                    + " components. Give a higher rank, or fewer parts.");
        }
    }

    @Override
    public String toString() {
        return "Compositions of columns " + columns();
    }
}
