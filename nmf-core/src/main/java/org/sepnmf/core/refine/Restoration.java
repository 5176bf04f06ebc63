package org.sepnmf.core.refine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.sepnmf.core.noise.Frame;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.scale.Scaling;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.PanelSweep;
import org.sepnmf.linalg.Dense;

/** Brings refined components back to all the rows of the matrix, by one more step on all its columns. */
public final class Restoration implements PanelSweep<Restoration.Sums> {
    private static final long serialVersionUID = 1L;

    private final Scaling scaling;
    private final Step step;
    private final int[] barred;

    /** What the sweep adds up. */
    public static final class Sums implements Serializable {
        private static final long serialVersionUID = 1L;

        final Moments moments;

        /** The covariance of the noise in the moments' sums, over all rows. */
        final double[][] noise;

        boolean negative;

        Sums(int rank, int rows) {
            moments = Moments.empty(rank, rows);
            noise = Dense.zeros(rank, rank);
        }
    }

    public Restoration(Refinement refinement, Scaling scaling, Set<Integer> barred) {
        this.scaling = scaling;
        step = refinement.last;
        this.barred = barred.stream().mapToInt(index -> index).sorted().toArray();
    }

    /** The components, each with the index and about the size of the column of the matrix that stands for it. */
    public List<Column> over(ColumnSource source, List<Column> standing) {
        Sums sums = source.sweep(this);
        Frame frame = scaling.model().frame();
        double[][] basis = scaling.basis();
        double[][] solved = sums.moments.solvedFrom(Dense.multiply(step.components(), basis));
        double[][] inside = Dense.multiply(Dense.multiply(solved, Dense.transposed(basis, frame.rows())), basis);
        double[][] inverse = sums.moments.inverse();
        double[][] spread = Dense.multiply(inverse, sums.noise);
        Panel cleaned =
                frame.project(Panel.of(Block.of(frame.rows(), standing))).cleaned();
        List<Column> components = new ArrayList<>();
        for (int k = 0; k < solved.length; k++) {
            double[] direction = Dense.direction(denoised(solved[k], inside[k], Dense.dot(spread[k], inverse[k])));
            double length = Dense.dot(direction, cleaned.get(k).whole(frame.rows()));
            double[] values = frame.unscaled(direction);
            // Nonnegative data has nonnegative components.
            Arrays.setAll(values, i -> sums.negative ? values[i] : Math.max(0, values[i]));
            Column column = standing.get(k);
            boolean sound = length * Dense.norm(values, 1) > Projected.ROUNDING;
            components.add(sound ? Column.of(column.index(), column.norm() * length, values) : column);
        }
        return components;
    }

    /** What lies outside the kept directions is shrunk by the share of it that is noise. */
    private static double[] denoised(double[] whole, double[] inside, double noise) {
        double outside = Math.pow(Dense.distance(whole, inside), 2);
        double kept = noise < outside ? 1 - noise / outside : 0;
        double[] denoised = inside.clone();
        Dense.scale(1 - kept, denoised);
        Dense.addScaled(kept, whole, denoised);
        return denoised;
    }

    @Override
    public Sums start() {
        return new Sums(step.components().length, scaling.model().frame().rows());
    }

    @Override
    public void add(Sums sums, Panel panel) {
        if (panel.size() == 0) {
            return;
        }
        NoiseModel model = scaling.model();
        int rank = step.components().length;
        Projected columns = model.frame().project(panel);
        double[] doubts = new double[panel.size()];
        Arrays.setAll(doubts, j -> scaling.doubt(columns, j));
        double[][] coefficients = step.coefficients(scaling.directions(columns), doubts);
        double[][] says = new double[doubts.length][];
        for (int j = 0; j < says.length; j++) {
            boolean ignored = model.setsAside(panel.get(j)) || Arrays.binarySearch(barred, columns.index(j)) >= 0;
            says[j] = Step.say(coefficients[j], ignored ? 0 : 1 / (doubts[j] * doubts[j]));
            sums.negative |= !ignored && Arrays.stream(panel.get(j).values()).anyMatch(value -> value < 0);
        }
        double[][] noisy = Dense.scaled(1, says);
        double[][] perValue = Dense.scaled(1, says);
        for (int j = 0; j < says.length; j++) {
            Dense.scale(Math.pow(model.level(columns, j) / scaling.kept(columns, j), 2), noisy[j]);
            Dense.scale(1 / (scaling.kept(columns, j) * columns.lengths()[j]), perValue[j]);
        }
        Dense.add(Moments.summed(says, noisy, rank), sums.noise);
        sums.moments.add(new Moments(
                Moments.summed(says, coefficients, rank), columns.cleaned().combine(perValue, rank)));
    }

    @Override
    public void merge(Sums sums, Sums other) {
        sums.moments.add(other.moments);
        Dense.add(other.noise, sums.noise);
        sums.negative |= other.negative;
    }
}
