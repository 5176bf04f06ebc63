/** The noise model: a scale for each row, a level for each column, and the subspace that holds the signal. */
package org.sepnmf.core.noise;
