package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.List;

/** Turns each column into another, whatever columns come with it. */
public interface ColumnMap extends Serializable {
    /** The length of the new columns. */
    int rows();

    /** The new columns at their true sizes, padded. One that is zero drops out. */
    double[][] apply(Panel panel);

    /** The same as a block. */
    default Block block(Panel panel) {
        return Block.admitting(rows(), apply(panel), Column.indices(panel.columns()));
    }

    /** The same for columns of this length that are held apart. */
    default List<Column> columns(int length, List<Column> columns) {
        return block(Panel.of(length, columns)).columns();
    }
}
