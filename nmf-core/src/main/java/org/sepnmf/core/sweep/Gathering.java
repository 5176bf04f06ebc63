package org.sepnmf.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;

/**
 * The sweep that copies some columns.
 *
 * @param wanted their indices, ascending
 */
@SuppressWarnings("NonApiType") // A state must be serializable, and List is not.
record Gathering(int[] wanted) implements PanelSweep<ArrayList<Packed>> {
    @Override
    public ArrayList<Packed> start() {
        return new ArrayList<>();
    }

    @Override
    public void add(ArrayList<Packed> found, Panel panel) {
        for (Packed column : panel.columns()) {
            if (Arrays.binarySearch(wanted, column.index()) >= 0) {
                found.add(column.detached());
            }
        }
    }

    @Override
    public void merge(ArrayList<Packed> found, ArrayList<Packed> other) {
        found.addAll(other);
    }
}
