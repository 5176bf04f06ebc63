/** The methods that propose columns: the program, and the greedy ones. */
package org.sepnmf.core.extract;
