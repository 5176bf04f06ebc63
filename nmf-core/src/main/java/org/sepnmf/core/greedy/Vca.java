package org.sepnmf.core.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Pivoting;
import org.sepnmf.linalg.Subspace;

/**
 * Vertex component analysis (Nascimento and Bioucas-Dias, 2005): each pick is the extreme along a random direction that is
 * orthogonal to the picks before.
 */
public final class Vca {
    /** The paper's threshold of 15 + 10 log₁₀ r decibels, for each component. */
    private static final double CLEAN = Math.pow(10, 1.5);

    private Vca() {}

    /** The indices of up to this many columns; at least one, even if told to stop. */
    public static int[] pick(ColumnSource source, Survey survey, int count, Run run) {
        long seed = run.options().seed();
        Sample sample = Sample.of(source, survey);
        Principal principal = new Principal(sample, survey.largestNorm(), count, seed);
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
        while (picks.size() < rows && (picks.isEmpty() || !run.shouldStop())) {
            double[] drawn = new double[lift.length];
            Arrays.setAll(drawn, i -> i < rows ? random.nextGaussian() : 0);
            double[] direction =
                    Dense.direction(Subspace.remainder(drawn, picks.isEmpty() && rows > 1 ? List.of(lift) : basis));
            ColumnSource.Scorer reach = block -> j -> Math.abs(Dense.dot(direction, block.unit(j)))
                    / Math.max(Pivoting.NEGLIGIBLE, Math.abs(Dense.dot(sizing, block.unit(j))));
            int next = flat.best(reach);
            if (next < 0 || picks.stream().anyMatch(pick -> pick.index() == next)) {
                break;
            }
            picks.add(flat.fetch(next).get(0));
            basis.add(Dense.direction(
                    Subspace.remainder(picks.get(picks.size() - 1).unit(), basis)));
        }
        return picks.isEmpty() ? new int[] {sample.panel().get(0).index()} : Column.indices(picks);
    }
}
