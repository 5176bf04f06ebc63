package org.sepnmf.spark.data;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.jspecify.annotations.Nullable;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Hash;

/** One block's worth of consecutive columns, as Spark caches them. Not a record, which Spark's Kryo cannot write. */
final class Pack implements Serializable {
    private static final long serialVersionUID = 1L;

    final int rows;
    /** The id of each column; without an id column, its place in the partition. */
    final long[] ids;
    /** A hash of the ids and the values, in their order. */
    final long hash;
    /** What is wrong with the next row of the partition, which then ends here. */
    final @Nullable String fault;
    /** The id of that row. */
    final long faultId;
    /** Column after column; sparse where that takes less room. */
    private final Vector values;

    Pack(int rows, long[] ids, double[] values, @Nullable String fault, long faultId) {
        this.rows = rows;
        this.ids = ids;
        this.values = Vectors.dense(values).compressed();
        this.fault = fault;
        this.faultId = faultId;
        long mixed = Arrays.hashCode(ids);
        for (double value : values) {
            mixed = Hash.mix(mixed, Double.doubleToLongBits(value));
        }
        hash = mixed;
    }

    private Pack(int rows, Pack origin, double[] values) {
        this.rows = rows;
        this.values = Vectors.dense(values);
        ids = origin.ids;
        fault = origin.fault;
        faultId = origin.faultId;
        hash = origin.hash;
    }

    /** These columns with other values, of another length. It keeps the hash, which vouches for what it was made from. */
    Pack mappedTo(int length, double[] mapped) {
        return new Pack(length, this, mapped);
    }

    int size() {
        return ids.length;
    }

    /** Fills a block with these columns, of which the first has the index given. */
    void fill(Block block, int first) {
        double[] all = values.toArray();
        int[] indices = new int[size()];
        for (int k = 0; k < indices.length; k++) {
            indices[k] = first + k;
            System.arraycopy(all, k * rows, block.units()[k], 0, rows);
        }
        block.admit(indices, indices.length);
    }

    double[] column(int k) {
        return Arrays.copyOfRange(values.toArray(), k * rows, (k + 1) * rows);
    }
}
