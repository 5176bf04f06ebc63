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
        // A spectrum that replaces no component has no column of its own, so it gets a dark one, as shade does.
        Stream<Column> darkest = sample.columns().stream().sorted(Comparator.comparingDouble(Column::norm));
        var dark = IntStream.concat(darkest.mapToInt(Column::index), IntStream.range(0, w.size() + found.size()))
                .distinct()
                .filter(index -> found.stream().noneMatch(column -> column.index() == index))
                .iterator();
        int[] places = IntStream.concat(IntStream.of(replaced), Pairing.unpaired(replaced, found.size()))
                .toArray();
        List<Column> columns = new ArrayList<>();
        for (int k = 0; k < places.length; k++) {
            columns.add(w.get(k)
                    .withIndex(
                            places[k] < 0
                                    ? dark.nextInt()
                                    : found.get(places[k]).index()));
        }
        double[] weights = IntStream.of(places)
                .mapToDouble(k -> k < 0 ? 0 : free.weights()[k])
                .toArray();
        return new Choice(columns, Column.units(columns), weights, free.noise(), free.refined());
    }

    /** For each spectrum, the component that it replaces, or −1: the one most like it, unless the fit clearly needs that. */
    private int[] replaced(List<Column> found, OptionalInt rank) {
        int lit = known.lit().size();
        int[] replaced = Pairing.byCosine(
                Dense.weighted(Column.units(known.spectra()), rowWeights),
                Dense.weighted(Column.units(found), rowWeights),
                Math.min(lit, lit + found.size() - rank.orElse(0)));
        for (int k = 0; k < replaced.length; k++) {
            int[] before = replaced.clone();
            double toBeat = misfit(with(found, before)) / run.tuning().heldMisfit;
            int[] rivals = rank.isEmpty()
                    ? new int[] {-1}
                    : Pairing.unpaired(before, found.size()).toArray();
            for (int rival : before[k] < 0 ? new int[0] : rivals) {
                before[k] = rival;
                double misfit = misfit(with(found, before));
                replaced[k] = misfit < toBeat ? rival : replaced[k];
                toBeat = Math.min(toBeat, misfit);
            }
        }
        return replaced;
    }

    private List<Column> with(List<Column> found, int[] replaced) {
        return Stream.concat(
                        known.spectra().stream(),
                        Pairing.unpaired(replaced, found.size()).mapToObj(found::get))
                .toList();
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
            double[][] solved = new Moments(
                            Moments.summed(weights, shares, w.size()), sample.combine(weights, w.size()))
                    .solvedFrom(Column.units(w));
            for (int k = held; k < solved.length; k++) {
                double[] values = Arrays.stream(solved[k])
                        .map(value -> signed ? value : Math.max(0, value))
                        .toArray();
                w.set(
                        k,
                        Dense.norm(values, 1) > 0
                                ? Column.of(-1, start.get(k).norm() / Dense.norm(values, 1), values)
                                : w.get(k));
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
