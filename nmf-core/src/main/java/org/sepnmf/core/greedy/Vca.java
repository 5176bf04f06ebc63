package org.sepnmf.core.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Leaders;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.linalg.Dense;

/**
 * Vertex component analysis (Nascimento and Bioucas-Dias, 2005): each pick is the extreme along a random direction that is
 * orthogonal to the picks before.
 */
public final class Vca {
    /** The paper's threshold of 15 + 10 log₁₀ r decibels, for each component. */
    private static final double CLEAN = Math.pow(10, 1.5);

    private Vca() {}

    /** The indices of up to this many columns; at least one, even if told to stop. */
    public static int[] pick(
            ColumnSource source, Sample sample, double unit, int count, long seed, BooleanSupplier stop) {
        Principal principal = new Principal(sample, unit, count, seed);
        // Dividing a column by its size removes shading, but magnifies the noise of dark columns.
        boolean projective = principal.signalToNoise() > CLEAN * principal.rank();
        ColumnSource flat = source.mapped(projective ? principal.linear() : principal.affine());
        int rows = flat.rows();
        double[] lift = new double[Dense.padded(rows)];
        lift[rows - 1] = 1;
        double[] sizing = projective ? principal.mean() : lift;

        Random random = new Random(seed);
        List<Column> picks = new ArrayList<>();
        List<double[]> basis = new ArrayList<>();
        while (picks.size() < rows && (picks.isEmpty() || !stop.getAsBoolean())) {
            double[] drawn = new double[lift.length];
            Arrays.setAll(drawn, i -> i < rows ? random.nextGaussian() : 0);
            int next = extreme(
                    flat, Pivoting.direction(drawn, picks.isEmpty() && rows > 1 ? List.of(lift) : basis), sizing);
            if (next < 0 || picks.stream().anyMatch(pick -> pick.index() == next)) {
                break;
            }
            picks.add(flat.fetch(next).get(0));
            basis.add(Pivoting.direction(picks.get(picks.size() - 1).unit(), basis));
        }
        return picks.isEmpty() ? new int[] {sample.panel().get(0).index()} : Column.indices(picks);
    }

    private static int extreme(ColumnSource flat, double[] direction, double[] sizing) {
        return Leaders.best(flat, block -> {
            double[] scores = new double[block.size()];
            Arrays.setAll(
                    scores,
                    j -> Math.abs(Dense.dot(direction, block.unit(j)))
                            / Math.max(Pivoting.NEGLIGIBLE, Math.abs(Dense.dot(sizing, block.unit(j)))));
            return scores;
        });
    }
}
