/** The constants that were set by experiment. */
package org.sepnmf.core.tuning;
