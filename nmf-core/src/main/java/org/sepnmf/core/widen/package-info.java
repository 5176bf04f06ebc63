/**
 * For data with no pure columns. If columns lie outside the cone of the components by more than their noise, alternating
 * least squares widens it. If they then crowd on the faces of the cone of least volume, that cone is taken.
 */
package org.sepnmf.core.widen;
