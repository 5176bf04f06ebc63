package org.sepnmf.core.widen;

import org.sepnmf.core.select.Refinement;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * Components whose cone holds the columns.
 *
 * @param outline of the cone that they began as, less loose for each face that was moved to a crowd
 */
public record Widening(Refinement refinement, Outline outline) {
    private static final int MOST_TIGHTENED = 1024;

    /** Widens a cone that does not. */
    public static Widening of(Refinement start, Outline outline) {

        Refinement wide = start.widened();
        // Least squares stops at any cone that holds the columns, and its corners may overshoot.
        double[][] columns = Outline.spanned(wide);
        Faces tight =
                Faces.of(wide.last()).tightened(Dense.rowsAt(columns, Order.spread(columns.length, MOST_TIGHTENED)));
        double bare = Outline.bare(tight, columns);
        if (bare > 0.5) {
            return new Widening(wide, outline);
        }
        return new Widening(
                wide.plainFrom(tight.corners()),
                new Outline(outline.rank(), false, false, outline.distinct(), bare * outline.looseness()));
    }
}
