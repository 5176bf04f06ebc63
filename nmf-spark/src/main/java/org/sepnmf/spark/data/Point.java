package org.sepnmf.spark.data;

import java.io.Serializable;
import org.sepnmf.core.sweep.Column;

/**
 * One row of the dataset, which is one column of M.
 *
 * @param index the engine's index of it
 * @param id the user's id, or else the index
 * @param values as they were read
 */
public record Point(int index, long id, double[] values) implements Serializable {

    /** This point, which must not be zero, as the engine holds it. */
    public Column asColumn() {
        return Column.of(index, 1, values);
    }
}
