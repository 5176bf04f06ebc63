package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sepnmf.api.Matrix;
import org.sepnmf.linalg.Dense;

/** The columns of a matrix, wherever they are. Zero columns never show. */
public interface ColumnSource {
    int rows();

    /** The matrix itself, if it is on this machine. */
    default Optional<Matrix> matrix() {
        return Optional.empty();
    }

    /** Runs a sweep over all columns. The result must not depend on the number of threads. */
    <S extends Serializable> S sweep(Sweep<S> sweep);

    /** Adds up a vector over all columns. */
    default double[] total(int length, Sweep.Adder<double[], Block> adder) {
        return sweep(Sweep.of(() -> new double[length], adder, (sums, other) -> Dense.addScaled(1, other, sums)));
    }

    /** Adds up some matrices, which start as these zeros. */
    default double[][][] totals(Sweep.Starter<double[][][]> zeros, Sweep.Adder<double[][][], Panel> adder) {
        return sweep(Sweep.packed(zeros, adder, (sums, other) -> {
            for (int k = 0; k < sums.length; k++) {
                Dense.add(other[k], sums[k]);
            }
        }));
    }

    /** Shows each block to a visitor, from several threads, and so on this machine only. */
    default void forEach(Consumer<Block> visitor) {
        total(0, (none, block) -> visitor.accept(block));
    }

    /** So many lists of this capacity, to which the judge offers each block's columns. */
    default Shortlist[] shortlists(int count, int capacity, Sweep.Adder<Shortlist[], Block> judge) {
        return sweep(Sweep.of(() -> Shortlist.several(count, capacity), judge, Shortlist::merge));
    }

    /** Scores the columns of a block, by their place in it. */
    interface Scorer extends Function<Block, IntToDoubleFunction>, Serializable {}

    /** The index of the column with the highest score; −1 if no score is positive. */
    default int best(Scorer scorer) {
        Shortlist best = shortlists(1, 1, (lists, block) -> {
            IntToDoubleFunction scores = scorer.apply(block);
            for (int k = 0; k < block.size(); k++) {
                double score = scores.applyAsDouble(k);
                if (score > 0) {
                    lists[0].offer(block.index(k), score, 0);
                }
            }
        })[0];
        return IntStream.of(best.indices()).findFirst().orElse(-1);
    }

    /** Copies of these non-zero columns, in the order given. */
    List<Column> fetch(int... indices);

    /** Packed copies of these columns, whose indices ascend. It suits thousands of them. */
    default Panel gather(int... indices) {
        Sweep.Adder<ArrayList<Column>, Panel> adder =
                (found, panel) -> found.addAll(panel.where(column -> Arrays.binarySearch(indices, column.index()) >= 0)
                        .detached());
        return new Panel(rows(), sweep(Sweep.packed(ArrayList::new, adder, ArrayList::addAll)));
    }

    /** The same a few at a time, so that tall columns need not all be on the heap at once. */
    default void visit(int[] indices, Consumer<Panel> visitor) {
        Block.parts(indices, rows()).map(this::gather).forEach(visitor);
    }

    /** These columns under a map. */
    default ColumnSource mapped(ColumnMap map) {
        return new MappedColumns(this, map);
    }

    /** The same, and the result of a sweep that knows the map. */
    default <S extends Serializable> Mapped<S> mapped(MappingSweep<S> sweep) {
        return new Mapped<>(new MappedColumns(this, sweep.map()), sweep(sweep.sweep()));
    }

    /** Mapped columns, and what their sweep found. */
    record Mapped<S>(ColumnSource source, S found) {}
}
