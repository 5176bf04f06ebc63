package org.sepnmf.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.fit.ForcedSum;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Moments;
import org.sepnmf.linalg.Pairing;

/**
 * Puts the known spectra among components that were found without them, judged on the survey's sample.
 *
 * @param rowWeights one over each row's noise, or none
 */
public record Holding(Known known, Panel sample, double[] rowWeights, Run run) {

    /**
     * The known spectra first, and then the others that the rank has room for.
     *
     * @param rank without shade; if empty, it grows by the spectra that replace no component
     * @param open whether nothing fixes their cone, so that the others may be fitted anew
     */
    public Choice among(Choice free, OptionalInt rank, boolean open) {
        if (known.spectra().isEmpty()) {
            return free;
        }
        List<Column> found = free.columns();
        int[] replaced = replaced(found, rank);
        List<Column> w = with(found, replaced);
        double allowed = run.tuning().heldMisfit * misfit(found);
        if (open && misfit(w) > allowed && !run.wasStopped()) {
            w = refitted(w);
        }
        if (misfit(w) > Math.max(allowed, ForcedSum.NOTABLE)) {
            run.warn(
                    Diagnostic.Code.POOR_FIT,
                    String.format(
                            Locale.ROOT,
                            "The known spectra raise the error in a sample of the columns from %.3g%% to %.3g%%. Check that they are distinct and were measured as the data was, or raise the rank.",
                            100 * misfit(found),
                            100 * misfit(w)));
        }
        if (w.size() - known.shades() < rank.orElse(0)) {
            run.warn(
                    Diagnostic.Code.RANK_EXHAUSTED,
                    "The data shows only " + w.size() + " components, with the known ones.");
        }
        // A spectrum that replaces no component has no column of its own, so it gets a dark one, as shade does.
        int[] taken = Column.indices(found);
        var dark = sample.columns().stream()
                .filter(column -> IntStream.of(taken).noneMatch(index -> index == column.index()))
                .sorted(Comparator.comparingDouble(Column::norm))
                .iterator();
        int[] places = IntStream.concat(IntStream.of(replaced), Pairing.unpaired(replaced, found.size()))
                .toArray();
        List<Column> columns = new ArrayList<>();
        double[] weights = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            if (places[k] < 0 && !dark.hasNext()) {
                throw new InvalidInputException(
                        "With the known spectra, there are more components than columns. Use unmix.");
            }
            columns.add(w.get(k).withIndex((places[k] < 0 ? dark.next() : found.get(places[k])).index()));
            weights[k] = places[k] < 0 ? 0 : free.weights()[places[k]];
        }
        return new Choice(columns, Column.units(columns), weights, free.noise(), free.refined());
    }

    /** For each spectrum, the component that it replaces, or −1: the one most like it, unless the fit clearly needs that. */
    private int[] replaced(List<Column> found, OptionalInt rank) {
        double[][] units = Dense.weighted(Column.units(found), rowWeights);
        double[][] given = Dense.weighted(Column.units(known.spectra()), rowWeights);
        int[] replaced = Pairing.byCosine(given, units, known.lit().size());
        for (int k = 0; k < replaced.length; k++) {
            if (replaced[k] < 0 || isTwin(given[k], units, replaced[k])) {
                continue;
            }
            int[] others = Pairing.unpaired(replaced, found.size()).toArray();
            boolean room = others.length + known.lit().size() < rank.orElse(Integer.MAX_VALUE);
            int[] tried = Arrays.copyOf(replaced, k + 1); // Later spectra replace nothing yet.
            double toBeat = misfit(with(found, tried)) / run.tuning().heldMisfit;
            for (int rival : room ? new int[] {-1} : others) {
                tried[k] = rival;
                double misfit = misfit(with(found, tried));
                replaced[k] = misfit < toBeat ? rival : replaced[k];
                toBeat = Math.min(toBeat, misfit);
            }
        }
        return replaced;
    }

    /** Whether a spectrum is component k as another instrument would see it: twice as near to it as any other is. */
    private static boolean isTwin(double[] spectrum, double[][] all, int k) {
        double reach = 2 * Dense.angle(spectrum, all[k]);
        return IntStream.range(0, all.length).allMatch(other -> other == k || Dense.angle(all[other], all[k]) > reach);
    }

    private List<Column> with(List<Column> found, int[] replaced) {
        List<Column> w = new ArrayList<>(known.spectra());
        Pairing.unpaired(replaced, found.size()).forEach(k -> w.add(found.get(k)));
        return w;
    }

    /** Alternating least squares in which the known spectra have no weight, and so stay. */
    private List<Column> refitted(List<Column> start) {
        int held = known.spectra().size();
        boolean signed = start.stream().anyMatch(column -> column.positiveShare() < 1);
        List<Column> w = new ArrayList<>(start);
        for (int step = 0; step < run.tuning().wideningSteps; step++) {
            double[][] shares = fitter(w).fit(sample).stream()
                    .map(fit -> Dense.padded(fit.shares()))
                    .toArray(double[][]::new);
            double[][] weights = Dense.scaled(1, shares);
            Stream.of(weights).forEach(column -> Arrays.fill(column, 0, held, 0));
            double[][] mixing = Moments.summed(weights, shares, w.size());
            double[][] solved = new Moments(mixing, sample.combine(weights, w.size())).solvedFrom(Column.units(w));
            for (int k = held; k < solved.length; k++) {
                double[] values = Arrays.stream(solved[k])
                        .map(value -> signed ? value : Math.max(0, value))
                        .toArray();
                double norm = Dense.norm(values, 1);
                w.set(k, norm > 0 ? Column.of(k, start.get(k).norm() / norm, values) : w.get(k));
            }
        }
        return w;
    }

    private double misfit(List<Column> w) {
        return Math.max(run.tuning().noiseFloor, fitter(w).relativeError(sample));
    }

    private Fitter fitter(List<Column> w) {
        return new Fitter(w, sample.rows(), Fitter.Limit.NONE, false, rowWeights);
    }
}
