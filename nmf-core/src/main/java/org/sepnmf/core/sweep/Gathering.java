package org.sepnmf.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;

/**
 * The sweep that copies some columns.
 *
 * @param wanted their indices, ascending
 */
@SuppressWarnings("NonApiType") // A state must be serializable, and List is not.
record Gathering(int[] wanted) implements Sweep<ArrayList<Packed>> {
    @Override
    public ArrayList<Packed> start() {
        return new ArrayList<>();
    }

    @Override
    public void add(ArrayList<Packed> found, Block block) {
        for (int k = 0; k < block.size(); k++) {
            if (Arrays.binarySearch(wanted, block.index(k)) >= 0) {
                Packed column = Packed.of(block, k);
                found.add(
                        column.isSparse()
                                ? column
                                : column.withValues(column.values().clone()));
            }
        }
    }

    @Override
    public void merge(ArrayList<Packed> found, ArrayList<Packed> other) {
        found.addAll(other);
    }
}
