/** The matrix with its noise made even, in a few directions, and the program on it. */
package org.sepnmf.core.scale;
