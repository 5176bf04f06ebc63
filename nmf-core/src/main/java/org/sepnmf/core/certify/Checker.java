package org.sepnmf.core.certify;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Kernels;
import org.sepnmf.linalg.Workers;

/**
 * The separation oracle: seeks a fit of each column within given weights. It tries the cheap {@link Screen} first, then
 * the backend's fits of its own targets, which serve for their duplicates, and last the {@link BoxFit}.
 */
public final class Checker implements Serializable {
    private static final long serialVersionUID = 1L;
    /** The most steps of the box fit for a column. A constraint that is added in vain costs the backend far more. */
    public static final int MOST_STEPS = 1024;

    private static final int FIRST_STEPS = 8;
    private static final double BARELY_VIOLATED = 1.002;

    private final Formulation formulation;
    private final int atomCount;
    /** The places of the atoms that have weight. */
    private final int[] support;

    private final BoxFit boxFit;
    private final double[][] knownFits;
    final Screen screen;

    /**
     * Prepares the checks.
     *
     * @param weights t, for each atom
     * @param knownFits vectors Ax for some x within the weights
     * @param expectedRank the number of pure columns, or 0 if that is not known; it affects only the speed
     */
    public Checker(
            Formulation formulation, List<Column> atoms, double[] weights, double[][] knownFits, int expectedRank) {
        this.formulation = formulation;
        this.knownFits = knownFits;
        atomCount = atoms.size();
        support = IntStream.range(0, atomCount).filter(i -> weights[i] > 0).toArray();
        List<Column> weighted = IntStream.of(support).mapToObj(atoms::get).toList();
        double[] positive = IntStream.of(support).mapToDouble(i -> weights[i]).toArray();
        int[] groups = Screen.groups(formulation, weighted, positive, expectedRank);
        screen = new Screen(Column.units(weighted), positive, groups, formulation.rows());
        boxFit = new BoxFit(formulation, weighted, positive);
    }

    /** For atoms that all have weight 1. */
    public Checker(Formulation formulation, List<Column> atoms, int expectedRank) {
        this(formulation, atoms, atoms.stream().mapToDouble(atom -> 1).toArray(), new double[0][], expectedRank);
    }

    /** Fits the columns whose place in the block is wanted, with up to this many steps of the box fit each. The others get ratio 0. */
    List<BoxFit.Search> fit(Block block, IntPredicate wanted, int steps) {
        double[][] screened = Dense.zeros(block.size(), screen.size());
        double[][] residuals = screen.residuals(block, screened);
        List<BoxFit.Search> fits = new ArrayList<>(block.size());
        List<BoxFit.Search> open = new ArrayList<>();
        for (int k = 0; k < block.size(); k++) {
            double radius = formulation.columnRadius(block.norm(k));
            double ratio =
                    wanted.test(k) ? Dense.norm(residuals[k], formulation.norm().q()) / radius : 0;
            fits.add(new BoxFit.Search(block.unit(k), radius, screened[k], ratio));
            if (ratio > 1 && steps > 0 && support.length > 0) {
                open.add(started(fits.get(k)));
            }
        }
        search(open, steps);
        return fits;
    }

    private BoxFit.Search started(BoxFit.Search search) {
        search.x = search.x.length > 0 ? search.x : screen.expand(search.screened);
        return search;
    }

    private void search(List<BoxFit.Search> searches, int steps) {
        List<BoxFit.Search> open = boxFit.advance(searches, Math.min(steps, FIRST_STEPS), false);
        open.removeIf(this::matchesKnownFit);
        for (int done = FIRST_STEPS; done < steps && !open.isEmpty(); done *= 2) {
            // Adding a barely violated constraint is cheaper than deciding whether it holds.
            double close = done >= 64 ? BARELY_VIOLATED : 1;
            open.removeIf(search -> search.separated || search.ratio < close);
            open = boxFit.advance(open, Math.min(done, steps - done), false);
        }
    }

    private boolean matchesKnownFit(BoxFit.Search search) {
        double[] difference = new double[search.target.length];
        for (double[] fit : knownFits) {
            Kernels.best().combine(1, search.target, -1, fit, difference, 0, fit.length);
            search.ratio = Math.min(
                    search.ratio, Dense.norm(difference, formulation.norm().q()) / search.radius);
        }
        return search.ratio <= 1;
    }

    /** The residual of each column over its radius, after up to this many steps. The search stops at 1. */
    public double[] ratios(Block block, int steps) {
        return fit(block, place -> true, steps).stream()
                .mapToDouble(fit -> fit.ratio)
                .toArray();
    }

    /** Coefficients x of all the atoms, within their weights, for each column after up to this many steps. */
    public double[][] coefficients(Block block, int steps) {
        List<BoxFit.Search> fits = fit(block, place -> true, steps);
        double[][] coefficients = new double[block.size()][atomCount];
        for (int k = 0; k < coefficients.length; k++) {
            double[] x = started(fits.get(k)).x;
            for (int i = 0; i < x.length; i++) {
                coefficients[k][support[i]] = x[i];
            }
        }
        return coefficients;
    }

    /** Each column's nearly least residual, over its even share of an entrywise radius. The array is padded. */
    public double[] leastRatios(List<Column> columns, Workers workers) {
        double[] ratios = new double[Dense.padded(columns.size())];
        int part = Block.capacity(formulation.rows());
        workers.run((columns.size() + part - 1) / part, task -> {
            List<Column> some = columns.subList(task * part, Math.min(columns.size(), (task + 1) * part));
            List<BoxFit.Search> searches = fit(Block.of(formulation.rows(), some), place -> true, 0);
            searches.replaceAll(
                    fit -> started(new BoxFit.Search(fit.target, fit.radius / 2, fit.screened, 2 * fit.ratio)));
            boxFit.advance(searches, 3 * FIRST_STEPS, true);
            if (formulation.norm().q() != 2) {
                searches.forEach(search -> search.iterations = 0);
                boxFit.advance(searches, 3 * FIRST_STEPS, false);
            }
            for (int k = 0; k < some.size(); k++) {
                ratios[task * part + k] = searches.get(k).ratio / 2;
            }
        });
        return ratios;
    }
}
