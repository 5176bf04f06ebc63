package org.sepnmf.core.select;

import java.util.List;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;

/** Whichever of the largest weights and the clusters fits all columns better, as in the paper's experiments. */
public record Hybrid(Clusters clusters, ColumnSource source, Survey survey) implements SelectionRule {
    @Override
    public List<Column> select(Candidates candidates, int rank) {
        List<Column> centres = clusters.select(candidates, rank);
        return error(candidates.top(rank)) <= error(centres) ? candidates.top(rank) : centres;
    }

    private double error(List<Column> columns) {
        return Fit.of(source, new Fitter(columns, source.rows(), Fitter.Limit.NONE), survey.largestNorm(), 0)
                .relativeError();
    }
}
