package org.sepnmf.core.extract;

import java.util.Optional;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.ColumnMap;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;

/**
 * The matrix in which the columns are sought: whitened, reduced, or as given.
 *
 * @param map how it follows from the matrix, unless it is that
 * @param lp its model, unless the method is greedy
 */
public record SearchSpace(ColumnSource source, Survey survey, Optional<ColumnMap> map, Optional<Lp> lp) {
    /** A formulation, and the paper's ε for the matrix, in the data's units. */
    public record Lp(Formulation formulation, double noise) {}
}
