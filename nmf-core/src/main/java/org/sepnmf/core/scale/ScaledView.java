package org.sepnmf.core.scale;

import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.linalg.Dense;

/**
 * The scaled matrix.
 *
 * @param scaling how it follows from the matrix
 * @param source its columns, without those set aside
 * @param survey its survey
 */
public record ScaledView(Scaling scaling, ColumnSource source, Survey survey) {
    public static ScaledView of(Scaling scaling, ColumnSource matrix, long seed) {
        ColumnSource scaled = matrix.mapped(scaling);
        return new ScaledView(scaling, scaled, Survey.of(scaled, seed));
    }

    /** The deviation of a scaled column's angle. */
    public static double doubt(Column column) {
        return 1 / (column.norm() * Dense.norm(column.unit(), 2));
    }
}
