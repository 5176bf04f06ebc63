package org.sepnmf.core.certify;

import java.util.Arrays;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.linalg.Hinge;

/**
 * A lower bound by weak duality. For any U and any feasible point, h ≤ Σ_i t_i g_i. So the cost is at least h − Σ_i (g_i −
 * p_i)₊, or with a trace r, h plus the r smallest p_i − g_i.
 *
 * @param duals U
 * @param scale the factor on U that gives it
 */
public record LowerBound(double value, Duals duals, double scale) {
    /** The best bound from the multiples of U, once every column is priced. */
    public static LowerBound of(CheckedPoint point, Violations violations) {
        Duals duals = point.duals;
        double trace = point.formulation.trace();
        Shortlist.Entry[] entries = violations.prices.entries();
        if (trace > 0) {
            double value = duals.bound(
                    Arrays.stream(entries).mapToDouble(entry -> -entry.score()).toArray(), trace);
            return new LowerBound(Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY, duals, 1);
        }
        Hinge hinge = new Hinge(
                duals.gain(),
                Arrays.stream(entries).mapToDouble(Shortlist.Entry::value).toArray(),
                Arrays.stream(entries)
                        // A merit is g/p. An atom without one never counts, whatever its cost.
                        .mapToDouble(entry -> entry.score() > 0 ? entry.value() / entry.score() : 1)
                        .toArray());
        // Up to this scale no atom that is off the list has g > p.
        double cutoff = violations.prices.cutoff();
        double scale = hinge.peak(cutoff > 0 ? 1 / cutoff : 1e12);
        double scaled = hinge.at(scale);
        double plain = duals.gain() - violations.priceExcess;
        if (!Double.isFinite(scaled) || !Double.isFinite(plain)) {
            return new LowerBound(0, duals, 0);
        }
        return scaled >= plain ? new LowerBound(scaled, duals, scale) : new LowerBound(plain, duals, 1);
    }
}
