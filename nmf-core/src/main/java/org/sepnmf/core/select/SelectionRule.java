package org.sepnmf.core.select;

import java.util.List;
import org.sepnmf.core.sweep.Column;

/** One way from weights to a set of columns. */
public interface SelectionRule {
    /** About as many columns as the rank, in any order. */
    List<Column> select(Candidates candidates, int rank);
}
