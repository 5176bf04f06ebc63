package org.sepnmf.core.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Heap;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.PanelSweep;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * All columns fitted on W, in one pass.
 *
 * @param fitter holds W
 * @param relativeError ‖M − WH‖ / ‖M‖ in the Frobenius norm
 * @param pureCounts for each component, how many columns are nearly pure in it
 * @param worst the indices of the columns with the longest residuals
 * @param stored for each column its r abundances and then its residual; empty if they were not kept
 */
public record Fit(Fitter fitter, double relativeError, int[] pureCounts, int[] worst, double[] stored) {
    /** What "nearly pure" means: the share of a column's fit that one component makes. */
    private static final double PURE = 0.9;

    private static final int MOST_WORST = 128;

    /**
     * Runs the pass.
     *
     * @param unit about the largest column norm, which keeps the squares in range
     * @param columns how many the matrix has, to keep H where the heap has room; 0 unless they are on this machine
     */
    public static Fit of(ColumnSource source, Fitter fitter, double unit, int columns) {
        return of(source, fitter, Optional.empty(), unit, columns);
    }

    /** The same with another fit to judge purity by. */
    public static Fit of(ColumnSource source, Fitter fitter, Optional<Purity> purity, double unit, int columns) {
        long size = (fitter.rank() + 1L) * columns;
        double[] stored = new double[Heap.holds(size) ? (int) size : 0];
        Totals totals = source.sweep(new Pass(fitter, purity.orElse(null), unit, stored));
        return new Fit(fitter, Math.sqrt(totals.left / totals.whole), totals.pure, totals.worst.indices(), stored);
    }

    private static final class Totals implements Serializable {
        private static final long serialVersionUID = 1L;

        final int[] pure;
        final Shortlist worst = new Shortlist(MOST_WORST);
        double left;
        double whole;

        Totals(int rank) {
            pure = new int[rank];
        }
    }

    private record Pass(Fitter fitter, @Nullable Purity purity, double unit, double[] stored)
            implements PanelSweep<Totals> {
        @Override
        public Totals start() {
            return new Totals(fitter.rank());
        }

        @Override
        public void add(Totals totals, Panel panel) {
            List<Fitter.Fitted> fits = fitter.fit(panel);
            List<Fitter.Fitted> judged = purity == null ? fits : purity.fit(panel);
            for (int j = 0; j < panel.size(); j++) {
                Packed column = panel.get(j);
                double residual = fits.get(j).residual() / unit;
                double scale = column.norm() / unit;
                totals.left += residual * residual;
                totals.whole += scale * scale * Dense.dot(column.values(), column.values());
                totals.worst.offer(column.index(), residual, 0);
                double[] shares = judged.get(j).shares();
                int main = Order.largest(shares);
                totals.pure[main] += shares[main] > 0 && shares[main] >= PURE * Dense.sum(shares) ? 1 : 0;
                if (stored.length > 0) {
                    fitter.write(fits.get(j), stored, column.index() * (shares.length + 1));
                }
            }
        }

        @Override
        public void merge(Totals totals, Totals other) {
            totals.left += other.left;
            totals.whole += other.whole;
            totals.worst.addAll(other.worst);
            Arrays.setAll(totals.pure, k -> totals.pure[k] + other.pure[k]);
        }
    }
}
