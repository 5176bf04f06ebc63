/** How far to trust the components: their uncertainty, and signs of a missing or a doubled one. */
@NullMarked
package org.sepnmf.core.evidence;

import org.jspecify.annotations.NullMarked;
