package org.sepnmf.spark.data;

import java.io.Serializable;
import org.sepnmf.core.sweep.Block;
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
        Block block = new Block(values.length, 1);
        System.arraycopy(values, 0, block.units()[0], 0, values.length);
        block.admit(new int[] {index}, 1);
        return block.column(0);
    }
}
