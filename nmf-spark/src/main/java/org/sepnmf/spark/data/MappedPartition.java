package org.sepnmf.spark.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.MappingSweep;

/** One partition under a map, with the state of the sweep that mapped it. Not a record, which Spark's Kryo cannot write. */
final class MappedPartition implements Serializable {
    private static final long serialVersionUID = 1L;

    final Pack[] packs;
    final byte[] state;

    private MappedPartition(Pack[] packs, byte[] state) {
        this.packs = packs;
        this.state = state;
    }

    static <S extends Serializable> MappedPartition of(
            MappingSweep<S> sweep, ColumnNumbering numbering, int partition, Iterator<Pack> content) {
        S state = sweep.starter().get();
        int rows = sweep.map().rows();
        Block block = new Block(numbering.rows(), Block.capacity(numbering.rows()));
        List<Pack> packs = new ArrayList<>();
        numbering.visit(partition, content, (pack, first) -> {
            pack.fill(block, first);
            double[][] mapped = sweep.mapper().apply(state, block.panel());
            double[] values = new double[pack.size() * rows];
            for (int k = 0; k < block.size(); k++) {
                System.arraycopy(mapped[k], 0, values, (block.index(k) - first) * rows, rows);
            }
            packs.add(pack.mappedTo(rows, values));
        });
        return new MappedPartition(packs.toArray(Pack[]::new), Wire.write(state));
    }
}
