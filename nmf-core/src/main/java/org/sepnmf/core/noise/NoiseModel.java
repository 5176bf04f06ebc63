package org.sepnmf.core.noise;

import java.io.Serializable;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.tuning.Tuning;

/**
 * A scale for each row and a level for each column. Levels are lengths over that of their column.
 *
 * @param frame the row scales and the leading directions
 * @param levels what is usual for a column
 * @param spectrum of the scaled matrix, or of the rows that stand for a tall one
 * @param metLone whether a column was at some point left out for making a direction by itself
 * @param leastPositive the positive share below which a column is set aside
 * @param directionalShare the deviation in the worst direction of noise whose residual has length 1
 */
public record NoiseModel(
        Frame frame, Levels levels, Spectrum spectrum, boolean metLone, double leastPositive, double directionalShare)
        implements Serializable {
    NoiseModel(Frame frame, Levels levels, Spectrum spectrum, boolean metLone, double leastPositive) {
        this(
                frame,
                levels,
                spectrum,
                metLone,
                leastPositive,
                spectrum.whiteShare(frame.rank()) + spectrum.varyingShare(frame.rank()));
    }

    /** The dimensions of the signal. */
    public int rank() {
        return frame.rank();
    }

    /** The directions worth keeping: the signal's, and those in which the materials vary. */
    public int directions() {
        int most = Math.min(frame.basis().length, (int) Math.ceil(Tuning.DIRECTIONS.value() * rank()));
        return Math.max(rank(), Math.min(most, spectrum.aboveNoise()));
    }

    public boolean setsAside(Packed raw) {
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
     * What a wild column has beyond it, as from a cloud or a dropout, counts in full.
     */
    public double deviation(Projected columns, int j) {
        double usual = levels.usual(columns, j);
        double own = own(columns, j);
        return Math.sqrt(Math.pow(Math.max(usual, own) * directionalShare(), 2)
                + excess(own, levels.wild() * usual)
                + Math.pow(deficit(columns, j), 2));
    }

    /** The squared distance from its true self that sets column j apart: by its size, and by more than chance. */
    public double blemish(Projected columns, int j) {
        double usual = levels.usual(columns, j);
        return usual * usual
                + excess(own(columns, j), Math.sqrt(levels.wild()) * usual)
                + excess(columns.spikes()[j], levels.usualSpike());
    }

    /** Whether column j had a spike that stands clear of the others', and outweighs all its other noise. */
    public boolean isSpiked(Projected columns, int j) {
        return columns.spikes()[j] > Math.max(levels.usualSpike(), levels.wild() * level(columns, j));
    }

    private double deficit(Projected columns, int j) {
        return leastPositive > 0 ? levels.deficit(columns, j) : 0;
    }

    private static double excess(double size, double allowed) {
        return Math.max(0, size * size - allowed * allowed);
    }
}
