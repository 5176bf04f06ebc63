package org.sepnmf.core.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.api.PurePoint;
import org.sepnmf.api.Scales;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.core.sweep.Sweep;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * All columns fitted on W, in one pass.
 *
 * @param fitter holds W
 * @param relativeError ‖M − WH‖ / ‖M‖ in the Frobenius norm
 * @param pureCounts for each component, how many columns are nearly pure in it
 * @param pureColumns the purest of those, if the matrix is on this machine
 * @param worst the indices of the columns with the longest residuals
 * @param stored for each column its r abundances and then its residual; empty if they were not kept
 */
public record Fit(
        Fitter fitter,
        Scaling scaling,
        double relativeError,
        int[] pureCounts,
        List<List<PurePoint>> pureColumns,
        List<Double> meanFractions,
        int[] worst,
        double[] stored) {
    private static final int MOST_WORST = 128;
    private static final int MOST_PURE = 10_000;

    /**
     * Sets the scales on the survey's sample, and then fits H.
     *
     * @param judge holds W, and any weights of the rows. Without refinement those serve only to judge purity
     * @param known the component that each known spectrum is
     */
    public static Fit of(Problem problem, Surveyed input, Fitter judge, List<Integer> known, Run run) {
        ColumnSource source = input.source();
        List<Column> w = judge.components();
        boolean plain = judge.rowWeights().length > 0 && !problem.refinement();
        Fitter fitter = plain ? judge.unweighted() : judge;
        Panel sample = Panel.of(source.rows(), input.survey().sample());
        Scales scales = problem.sumToOne() || known.size() == w.size()
                ? Scales.units(w.size())
                : problem.topics()
                        ? Scales.of(w.stream().mapToDouble(Column::norm).toArray(), Scales.Source.SIGNAL)
                        : Scaling.closure(fitter, sample, run.tuning());
        if (problem.sumToOne() && !fitter.rough) {
            ForcedSum.warning(fitter, sample).ifPresent(run::warn);
        }
        Scaling scaling = Scaling.of(scales, problem.compositions(), known, fitter, source, run::warn);
        return over(
                source, fitter, plain ? judge : null, scaling, input.survey().largestNorm());
    }

    /** The pass with scales of 1. */
    public static Fit over(ColumnSource source, Fitter fitter, double unit) {
        return over(source, fitter, null, new Scaling(Scales.units(fitter.rank()), List.of()), unit);
    }

    /**
     * Runs the pass. It keeps H if the matrix is on this machine, and the heap has room.
     *
     * @param judge a weighted fit to judge purity by, where noisy rows would blur that of H
     * @param unit about the largest column norm, which keeps the squares in range
     */
    public static Fit over(ColumnSource source, Fitter fitter, @Nullable Fitter judge, Scaling scaling, double unit) {
        long size = (fitter.rank() + 1L) * source.matrix().map(Matrix::columns).orElse(0);
        double[] stored = new double[MatrixColumns.heapHolds(size) ? (int) size : 0];
        Scales scales = scaling.scales();
        Sweep.Adder<Totals, Panel> adder = (totals, panel) -> {
            List<Fitter.Fitted> fits = fitter.fit(panel);
            List<Fitter.Fitted> judged = judge == null ? fits : judge.fit(panel);
            for (int j = 0; j < panel.size(); j++) {
                int index = panel.get(j).index();
                double[] amounts = fitter.amounts(fits.get(j));
                double[] fractions = scales.fractions(amounts);
                totals.add(panel.get(j), unit, fits.get(j).residual(), fractions);
                totals.judge(
                        index, judge == null ? fractions : scales.fractions(judge.amounts(judged.get(j))), size > 0);
                if (stored.length > 0) {
                    System.arraycopy(amounts, 0, stored, index * amounts.length, amounts.length);
                }
            }
        };
        Totals totals = source.sweep(Sweep.packed(() -> new Totals(fitter.rank()), adder, Totals::merge));
        double count = Math.max(1, Dense.sum(totals.fractions));
        return new Fit(
                fitter,
                scaling,
                Math.sqrt(totals.left / totals.whole),
                totals.pure,
                Stream.of(totals.purest)
                        .map(list -> Stream.of(list.entries())
                                .map(entry -> new PurePoint(entry.index(), entry.score()))
                                .toList())
                        .toList(),
                Arrays.stream(totals.fractions).mapToObj(sum -> sum / count).toList(),
                totals.worst.indices(),
                stored);
    }

    private static final class Totals implements Serializable {
        private static final long serialVersionUID = 1L;

        final int[] pure;
        final Shortlist[] purest;
        final double[] fractions;
        final Shortlist worst = new Shortlist(MOST_WORST);
        double left;
        double whole;

        Totals(int rank) {
            pure = new int[rank];
            purest = Shortlist.several(rank, MOST_PURE);
            fractions = new double[rank];
        }

        void add(Column column, double unit, double residual, double[] own) {
            left += Math.pow(residual / unit, 2);
            whole += Math.pow(column.norm() / unit, 2) * Dense.dot(column.values(), column.values());
            worst.offer(column.index(), residual / unit, 0);
            Dense.addScaled(1, own, fractions);
        }

        void judge(int index, double[] own, boolean listed) {
            int main = Order.largest(own);
            if (own[main] >= PurePoint.LEAST_SHARE) {
                pure[main]++;
                if (listed) {
                    purest[main].offer(index, own[main], 0);
                }
            }
        }

        void merge(Totals other) {
            left += other.left;
            whole += other.whole;
            worst.addAll(other.worst);
            Shortlist.merge(purest, other.purest);
            Dense.addScaled(1, other.fractions, fractions);
            Arrays.setAll(pure, k -> pure[k] + other.pure[k]);
        }
    }
}
