package org.sepnmf.core.certify;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Sweep;

/** The sweep behind both bounds: it prices every column as an atom, and tests its constraint as a target. */
public final class PricingAndSeparation implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Formulation formulation;
    private final Duals duals;
    private final Checker checker;
    private final int[] unpriced;
    private final int[] unchecked;
    private final int steps;
    /** Stays behind when the sweep is sent to another machine. */
    private final transient @Nullable BooleanSupplier hurry;

    /**
     * Prepares a sweep. Once the run should stop, columns get only the {@link Screen}.
     *
     * @param seen columns to pass over, since another sweep has had them: none, or some that include the point's targets
     * @param steps the most steps of the box fit for a column
     */
    public PricingAndSeparation(CheckedPoint point, List<Column> seen, int steps, Run run) {
        formulation = point.formulation;
        duals = point.duals;
        checker = point.checker;
        unpriced = seen.stream().mapToInt(Column::index).sorted().toArray();
        unchecked = seen.isEmpty()
                ? point.targets.stream().mapToInt(Column::index).sorted().toArray()
                : unpriced;
        this.steps = steps;
        hurry = run::shouldStop;
    }

    /** Runs on these columns. */
    public Violations over(ColumnSource source) {
        int trace = (int) Math.ceil(formulation.trace());
        return source.sweep(Sweep.of(() -> new Violations(checker.screen.size(), trace), this::add, Violations::add));
    }

    private void add(Violations violations, Block block) {
        double[] prices = duals.prices(block);
        boolean hurried = hurry != null && hurry.getAsBoolean();
        IntPredicate checked = k -> Arrays.binarySearch(unchecked, block.index(k)) < 0;
        List<BoxFit.Search> fits = checker.fit(block, checked, hurried ? 0 : steps);
        for (int k = 0; k < block.size(); k++) {
            int index = block.index(k);
            if (Arrays.binarySearch(unpriced, index) >= 0) {
                continue;
            }
            BoxFit.Search fit = fits.get(k);
            int group = checker.screen.mainGroup(fit.screened);
            double cost = formulation.cost(index, block.norm(k));
            double merit = formulation.merit(cost, prices[k]);
            violations.prices.offer(index, merit, prices[k]);
            violations.bestPriced[group].offer(index, merit, prices[k]);
            violations.priceExcess += Math.max(0, prices[k] - cost);
            if (checked.test(k)) {
                violations.mostViolated[group].offer(index, fit.hardness(), 0);
                if (!(fit.ratio <= 1)) {
                    double share = fit.ratio > 1 ? 1 - 1 / fit.ratio : 1;
                    violations.repairs.offer(index, share, cost);
                    violations.repairWeight += share;
                    violations.repairCost += share * cost;
                    violations.misfits++;
                }
            }
        }
    }
}
