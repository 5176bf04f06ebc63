package org.sepnmf.core.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.core.run.Run;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * What the first pass learns.
 *
 * @param count the number of non-zero columns
 * @param fingerprint a hash of the values and their places
 * @param sample columns in ascending order, drawn with chances in proportion to their norms; all of a small matrix
 * @param threshold the norm from which a column was sure to be drawn
 * @param draw the columns of a {@link Sample}, drawn in the same way, each with its number of entries
 */
public record Survey(
        int count, double largestNorm, long fingerprint, List<Column> sample, double threshold, Shortlist draw) {

    private static final int LEAST_SAMPLED = 128;
    private static final int SAMPLED_ENTRIES = 1 << 21;
    /** Of very tall columns it holds fewer than the least. */
    private static final int MOST_ENTRIES = 1 << 22;

    /** About how many columns' worth of memory a run takes, however few it samples. */
    private static final long WORKING_COLUMNS = 32;

    private static final int STREAM = 0;

    public static Survey of(ColumnSource source, Run run) {
        int least = Math.max(2, Math.min(LEAST_SAMPLED, MOST_ENTRIES / source.rows()));
        int size = Math.max(least, Math.min(run.tuning().surveyedColumns, SAMPLED_ENTRIES / source.rows()));
        requireRoom(source.rows());
        Tally tally = source.sweep(pass(source.rows(), size, run));
        if (tally.count == 0) {
            throw new InvalidInputException("Every column is zero, so there is nothing to find. Check the input.");
        }

        List<Column> sample = List.copyOf(source.fetch(tally.drawn.ascending()));
        double threshold = Math.max(0, tally.drawn.cutoff());
        return new Survey(tally.count, tally.largestNorm, tally.fingerprint, sample, threshold, tally.packed);
    }

    private static void requireRoom(int rows) {
        long needed = WORKING_COLUMNS * Double.BYTES * rows;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new InvalidInputException("Columns of " + rows + " values need at least " + (needed >> 20)
                    + " MB of working space, and the heap has " + (heap >> 20) + " MB. If the data points are the"
                    + " rows, transpose the matrix; otherwise give Java a larger heap (-Xmx).");
        }
    }

    /** Whether its columns have so many entries that a {@link Sample} of enough of them would crowd the heap. */
    public boolean isTall() {
        double meanSize = Arrays.stream(draw.entries())
                .mapToDouble(Shortlist.Entry::value)
                .average()
                .orElse(0);
        return (long) meanSize > MOST_ENTRIES / LEAST_SAMPLED;
    }

    /** Whether the sample is the whole matrix. */
    public boolean complete() {
        return sample.size() == count;
    }

    /**
     * All columns, for the models that need them at once: the one sweep whose result grows with n. It refuses what
     * would crowd the heap.
     *
     * @param remedy how to need less, as the start of a sentence
     */
    public List<Column> allColumns(ColumnSource source, String remedy) {
        if (complete()) {
            return sample;
        }
        long needed = 8L * (source.rows() + 16) * count;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap / 4) {
            throw new InvalidInputException("This model needs all " + count + " columns at once, several times "
                    + (needed >> 20) + " MB, and the heap has " + (heap >> 20) + " MB. " + remedy
                    + ", or give Java a larger heap (-Xmx).");
        }
        return source.<ArrayList<Column>>sweep(
                Sweep.of(ArrayList::new, (columns, block) -> columns.addAll(block.columns()), ArrayList::addAll));
    }

    /**
     * What the squared residual of each unit column of the sample counts for in that of the matrix. Sizes are cut at twice
     * the ninth decile, so that an outlying column decides nothing.
     */
    public double[] importance() {
        double[] norms = sample.stream().mapToDouble(Column::norm).toArray();
        double unit = Math.min(largestNorm, 2 * Order.quantile(norms, 0.9));
        return Arrays.stream(norms)
                .map(norm -> Math.max(1, threshold / norm) * Math.pow(Math.min(1, norm / unit), 2))
                .toArray();
    }

    private static final class Tally implements Serializable {
        private static final long serialVersionUID = 1L;

        final Shortlist drawn;
        final Shortlist packed;
        int count;
        double largestNorm;
        long fingerprint;

        Tally(int size, long entries) {
            drawn = new Shortlist(size);
            packed = new Shortlist(entries, true);
        }
    }

    /** Priority sampling: keep the largest of norm over a uniform number. */
    private static Sweep<Tally> pass(int rows, int size, Run run) {
        double[] probe = new double[Dense.padded(rows)];
        Arrays.setAll(probe, i -> i < rows ? Hash.uniform(0, STREAM, i) : 0);
        long entries = Math.max(run.tuning().sampledEntries, (long) LEAST_SAMPLED * probe.length);
        long seed = run.options().seed();
        Sweep.Adder<Tally, Panel> adder = (tally, panel) -> {
            for (Column column : panel.columns()) {
                int index = column.index();
                double norm = column.norm();
                tally.count++;
                tally.largestNorm = Math.max(tally.largestNorm, norm);
                // Without its last bits, the projection is nearly always the same on any kernels.
                long bits = Double.doubleToLongBits(norm * column.dot(probe));
                tally.fingerprint += Hash.mix((bits + (1L << 27)) >> 28, index);
                double priority = norm / Hash.uniform(seed, STREAM, index);
                tally.drawn.offer(index, priority, 0);
                tally.packed.offer(index, priority, column.size(rows));
            }
        };
        return Sweep.packed(() -> new Tally(size, entries), adder, (tally, other) -> {
            tally.count += other.count;
            tally.largestNorm = Math.max(tally.largestNorm, other.largestNorm);
            tally.fingerprint += other.fingerprint;
            tally.drawn.addAll(other.drawn);
            tally.packed.addAll(other.packed);
        });
    }
}
