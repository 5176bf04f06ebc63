package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import org.sepnmf.linalg.Dense;

/** A sweep that takes its columns packed, so that a sparse matrix need not pass through its zeros. */
public record PanelSweep<S extends Serializable>(Starter<S> starter, Adder<S, Panel> adder, Adder<S, S> merger)
        implements Sweep<S> {
    /** The sweep that adds to matrices, which start as these zeros. */
    public static PanelSweep<double[][][]> summing(Starter<double[][][]> zeros, Adder<double[][][], Panel> adder) {
        return new PanelSweep<>(zeros, adder, (sums, other) -> {
            for (int k = 0; k < sums.length; k++) {
                Dense.add(other[k], sums[k]);
            }
        });
    }

    /** The sweep that copies the columns at these ascending indices. */
    @SuppressWarnings("NonApiType") // A state must be serializable, and List is not.
    static PanelSweep<ArrayList<Packed>> gathering(int[] wanted) {
        return new PanelSweep<>(
                ArrayList::new,
                (found, panel) -> panel.columns().stream()
                        .filter(column -> Arrays.binarySearch(wanted, column.index()) >= 0)
                        .forEach(column -> found.add(column.detached())),
                ArrayList::addAll);
    }

    @Override
    public void add(S state, Block block) {
        adder.accept(state, Panel.of(block));
    }

    @Override
    public String name() {
        return adder.getClass().getNestHost().getSimpleName();
    }
}
