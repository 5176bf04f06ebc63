/** Applying a known W to new data. */
@NullMarked
package org.sepnmf.cli.unmix;

import org.jspecify.annotations.NullMarked;
