package org.sepnmf.api;

/**
 * A column or a row of M that is nearly all one component.
 *
 * @param index its place in M
 * @param share the fraction of it that the component makes
 */
public record PurePoint(int index, double share) {
    /** The share from which a point is nearly pure. */
    public static final double LEAST_SHARE = 0.9;
}
