package org.sepnmf.core.select;

import java.util.List;
import org.sepnmf.core.sweep.Column;

/**
 * The paper's rule: every weight above 1 − min(1, ρ)/2, whatever the rank.
 *
 * @param rho ρ
 */
public record Threshold(double rho) implements SelectionRule {
    public double value() {
        return 1 - Math.min(1, rho) / 2;
    }

    @Override
    public List<Column> select(Candidates candidates, int rank) {
        return candidates.top(candidates.countAbove(value()));
    }
}
