package org.sepnmf.api;

import java.util.List;

/** How much of each component each column holds. Hosts do not implement this interface, and it may gain methods. */
public interface Amounts {
    /** H, r × n, in the units of the columns of W. */
    Matrix h();

    /** What turns H into fractions, and what that rests on. */
    default Scales scales() {
        return Scales.units(h().rows());
    }

    /** The fraction of each component in each column, r × n, as a view of H. A column sums to one, or is zero. */
    default Matrix fractions() {
        return scales().fractions(h());
    }

    /** Each component's mean fraction, over the columns that have any. */
    default List<Double> meanFractions() {
        return List.of();
    }

    /** For each part of the {@link Compositions}, the component that it is; empty if none were given. */
    default List<Integer> parts() {
        return List.of();
    }

    /** For each component, the columns that are nearly pure in it, purest first, up to 10,000. */
    default List<List<PurePoint>> pureColumns() {
        return List.of();
    }
}
