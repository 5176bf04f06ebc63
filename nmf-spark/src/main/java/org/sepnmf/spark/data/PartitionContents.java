package org.sepnmf.spark.data;

import java.io.Serializable;
import java.util.Iterator;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.sepnmf.core.sweep.Hash;

/**
 * What one partition holds.
 *
 * @param count the number of columns
 * @param rows their length
 * @param firstId the id of the first
 * @param hash of their ids and values, in order
 * @param fault what is wrong with the first bad row, if there is one
 * @param faultId the id of that row
 */
record PartitionContents(
        long count,
        int rows,
        long firstId,
        long hash,
        @Nullable String fault,
        long faultId) implements Serializable {
    /** Counts a partition, and shows each pack to a visitor with the number of columns before it. */
    static PartitionContents of(Iterator<Pack> packs, ObjLongConsumer<Pack> visitor) {
        PartitionContents contents = new PartitionContents(0, 0, 0, 0, null, 0);
        while (packs.hasNext()) {
            Pack pack = packs.next();
            visitor.accept(pack, contents.count);
            long firstId = contents.count == 0 && pack.size() > 0 ? pack.ids[0] : contents.firstId;
            contents = new PartitionContents(
                    contents.count + pack.size(),
                    pack.rows,
                    firstId,
                    Hash.mix(contents.hash, pack.hash),
                    pack.fault,
                    pack.faultId);
        }
        return contents;
    }
}
