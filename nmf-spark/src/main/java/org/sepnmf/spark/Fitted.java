package org.sepnmf.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Scales;

/**
 * All that a model knows besides its parameters.
 *
 * @param components the columns of W
 * @param rowWeights of the features in each fit; null if they count alike
 * @param scales what turns abundances into fractions; null if they are all 1
 * @param scaleSource what those rest on
 * @param summary how they were found
 */
record Fitted(
        double[][] components,
        double @Nullable [] rowWeights,
        double @Nullable [] scales,
        Scales.@Nullable Source scaleSource,
        Summary summary)
        implements Serializable {}
