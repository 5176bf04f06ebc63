/** From chosen columns to components without their noise, and back to the columns that stand for those. */
package org.sepnmf.core.refine;
