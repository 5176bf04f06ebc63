package org.sepnmf.api;

import java.util.OptionalDouble;

/**
 * The evidence for one column of W.
 *
 * @param column the column of M that stands for it
 * @param pureColumns how many columns of M it makes at least 90% of, by their fractions
 * @param uncertainty about how many degrees it lies from the true component, if the data is a noisy mixture of so
 *     many. Empty for a known spectrum, or if the run was stopped first, or {@link Problem#withEvidence} said no, or no row is left to show the noise
 */
public record Component(int column, int pureColumns, OptionalDouble uncertainty) {}
