package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;

/**
 * M = signal + spikes + diag(a) · E · diag(b), where E is white: a scale a for each row and a level b for each column. Levels
 * are lengths over that of their column.
 *
 * @param frame the row scales and the principal axes
 * @param levels what is usual for a column
 * @param eigenvalues of the whitened sample, or of the rows that stand for a tall one
 * @param metIsolated whether a column was at some point left out for making an axis by itself
 * @param exact whether the sample lies in the signal's subspace as it is, so that nothing was discounted
 * @param leastPositive the positive share below which a column is set aside
 * @param directionalShare the deviation in the worst direction of noise whose residual has length 1
 */
public record NoiseModel(
        Frame frame,
        Levels levels,
        Eigenvalues eigenvalues,
        boolean metIsolated,
        boolean exact,
        double leastPositive,
        double directionalShare)
        implements Serializable {

    public Tuning tuning() {
        return frame.tuning();
    }

    /** The rank that the eigenvalues show. */
    public Scree scree() {
        return Scree.of(eigenvalues, exact ? new double[0][] : frame.transposed());
    }

    /** The same rows and axes with the signal in this many of them, and the levels of these columns against that. */
    public NoiseModel atRank(int wanted, Panel sample) {
        int rank = Math.min(wanted, frame.basis().length);
        boolean robust = frame.robust() && rank >= rank();
        Frame other = new Frame(frame.rowFactors(), frame.basis(), frame.transposed(), rank, robust, tuning());
        return in(other, Levels.measures(other.project(sample), rank), eigenvalues.whiteShare(rank));
    }

    /** The model in another frame, where the columns show these measures and white noise has this share along an axis. */
    NoiseModel in(Frame other, List<Levels.Measure> measures, double whiteShare) {
        double share = whiteShare + eigenvalues.varyingShare(other.rank());
        return new NoiseModel(
                other, new Levels(measures, tuning()), eigenvalues, metIsolated, exact, leastPositive, share);
    }

    boolean hasNoisyRows() {
        return Arrays.stream(frame.rowFactors()).anyMatch(factor -> factor > 0 && factor * tuning().noisyRow < 1);
    }

    /** The dimensions of the signal. */
    public int rank() {
        return frame.rank();
    }

    /** The principal axes worth keeping: the signal's, and those in which the materials vary. */
    public int keptAxes() {
        int most = Math.min(frame.basis().length, (int) Math.ceil(tuning().axesPerComponent * rank()));
        return Math.max(rank(), Math.min(most, eigenvalues.aboveNoise()));
    }

    public boolean setsAside(Column raw) {
        return raw.positiveShare() < leastPositive;
    }

    /** Column j's own residual. */
    public double own(Projected columns, int j) {
        return columns.beyond(j, rank());
    }

    /** Column j's own residual over the usual one at its size. */
    public double ratio(Projected columns, int j) {
        return own(columns, j) / levels.usual(columns, j);
    }

    /** The usual residual of columns of that size, or its own where that is larger. */
    public double level(Projected columns, int j) {
        return Math.max(levels.usual(columns, j), own(columns, j));
    }

    /**
     * How far noise may have moved column j in one direction of the signal. Ordinary noise spreads over many directions.
     * What an outlying column has beyond it, as from a coreset or a dropout, counts in full.
     */
    public double deviation(Projected columns, int j) {
        double usual = levels.usual(columns, j);
        double own = own(columns, j);
        return Math.sqrt(Math.pow(Math.max(usual, own) * directionalShare(), 2)
                + excess(own, levels.outlying() * usual)
                + (leastPositive > 0 ? Math.pow(levels.deficit(columns, j), 2) : 0));
    }

    /**
     * The squared distance from its signal that sets column j apart. Under white noise a residual counts only by its column's
     * size, or where it exceeds chance. As far as the materials vary, it is the column's own trait, and counts as it is.
     */
    public double blemish(Projected columns, int j) {
        double usual = levels.usual(columns, j);
        double own = own(columns, j);
        double varying = varyingPart();
        return varying * own * own
                + (1 - varying) * (usual * usual + excess(own, Math.sqrt(levels.outlying()) * usual))
                + excess(columns.spikes()[j], levels.usualSpike);
    }

    /** The part of the noise in the worst direction that is the materials' variation, from 0 to 1. */
    public double varyingPart() {
        return eigenvalues.varyingShare(rank()) / directionalShare;
    }

    /** Whether column j had a spike that stands clear of the others', and outweighs all its other noise. */
    public boolean isSpiked(Projected columns, int j) {
        return columns.spikes()[j] > Math.max(levels.usualSpike, levels.outlying() * level(columns, j));
    }

    private static double excess(double size, double allowed) {
        return Math.max(0, size * size - allowed * allowed);
    }
}
