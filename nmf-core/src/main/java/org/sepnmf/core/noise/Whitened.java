package org.sepnmf.core.noise;

import java.util.List;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.linalg.Dense;

/**
 * The whitened matrix.
 *
 * @param whitening how it follows from the matrix
 * @param source its columns, without those set aside
 * @param discounts what counts for less in it
 */
public record Whitened(Whitening whitening, ColumnSource source, Survey survey, Discounts discounts) {
    /** Whitens a matrix and screens its columns, in one pass. */
    public static Whitened of(Whitening whitening, ColumnSource matrix, Run run) {
        ColumnSource.Mapped<Shortlist[]> pass = matrix.mapped(Screening.during(whitening));
        return new Whitened(
                whitening, pass.source(), Survey.of(pass.source(), run), Discounts.of(whitening.model(), pass.found()));
    }

    /** The standard error of a whitened column's angle. */
    public static double standardError(Column column) {
        return 1 / (column.norm() * Dense.norm(column.unit(), 2));
    }

    public static double[] standardErrors(List<Column> columns) {
        return columns.stream().mapToDouble(Whitened::standardError).toArray();
    }

    public NoiseModel model() {
        return whitening.model();
    }
}
