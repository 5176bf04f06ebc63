/** Libraries and other files of spectra, and the naming of components. */
@NullMarked
package org.sepnmf.cli.spectra;

import org.jspecify.annotations.NullMarked;
