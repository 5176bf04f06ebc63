/** Makes a certificate complete, and checks one against its matrix. */
@NullMarked
package org.sepnmf.core.verify;

import org.jspecify.annotations.NullMarked;
