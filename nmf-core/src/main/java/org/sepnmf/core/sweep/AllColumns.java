package org.sepnmf.core.sweep;

import java.util.ArrayList;
import java.util.List;
import org.sepnmf.api.InvalidInputException;

/** Copies all columns to the heap, for the models that need them at once. The one sweep whose result grows with n. */
public final class AllColumns {

    private AllColumns() {}

    /**
     * Refuses what would crowd the heap.
     *
     * @param remedy how to need less, as the start of a sentence
     */
    public static List<Column> of(ColumnSource source, Survey survey, String remedy) {
        if (survey.complete()) {
            return survey.sample();
        }
        long needed = 8L * (source.rows() + 16) * survey.count();
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap / 4) {
            throw new InvalidInputException("This model needs all " + survey.count() + " columns at once, several times"
                    + " " + (needed >> 20) + " MB, and the heap has " + (heap >> 20) + " MB. " + remedy
                    + ", or give Java a larger heap (-Xmx).");
        }
        return source.<ArrayList<Column>>sweep(
                Sweep.of(ArrayList::new, (columns, block) -> columns.addAll(block.columns()), ArrayList::addAll));
    }
}
