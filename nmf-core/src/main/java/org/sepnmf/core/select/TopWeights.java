package org.sepnmf.core.select;

import java.util.List;
import org.sepnmf.core.sweep.Column;

/** The r largest weights. */
public record TopWeights() implements SelectionRule {
    @Override
    public List<Column> select(Candidates candidates, int rank) {
        return candidates.top(rank);
    }
}
