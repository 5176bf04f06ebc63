package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sweeps for the best columns. */
public final class Leaders {
    private Leaders() {}

    /** Scores the columns of a block, by their place in it. */
    public interface Scorer extends Serializable {
        IntToDoubleFunction scores(Block block);
    }

    /** So many lists of this capacity, to which the judge offers each block's columns. */
    public static Shortlist[] of(ColumnSource source, int count, int capacity, Sweep.Adder<Shortlist[], Block> judge) {
        return source.sweep(Sweep.of(() -> Shortlist.several(count, capacity), judge, Shortlist::merge));
    }

    /** The index of the column with the highest score; −1 if no score is positive. */
    public static int best(ColumnSource source, Scorer scorer) {
        Sweep.Adder<Shortlist[], Block> judge = (lists, block) -> {
            IntToDoubleFunction scores = scorer.scores(block);
            for (int k = 0; k < block.size(); k++) {
                double score = scores.applyAsDouble(k);
                if (score > 0) {
                    lists[0].offer(block.index(k), score, 0);
                }
            }
        };
        return IntStream.of(of(source, 1, 1, judge)[0].indices()).findFirst().orElse(-1);
    }
}
