package org.sepnmf.core.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.core.greedy.Extremes;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Workers;

/**
 * Finds the r corners of the data. The LP's weight lies on the most extreme columns, which are also the
 * noisiest, so each is first moved by mean shift. Then several starts are improved by swaps, refined, and
 * judged by one loss.
 */
record Corners(Coreset coreset, NoiseModel model, int rank, Run run) {

    Refinement among(Candidates proposed) {
        int rows = coreset.rows();
        MeanShift shift = new MeanShift(coreset, run.tuning());
        Column[] shifted = new Column[proposed.size()];
        run.workers()
                .run(
                        shifted.length,
                        k -> shifted[k] = shift.moved(proposed.columns().get(k)));
        Coreset moved = Coreset.of(rows, List.of(shifted), proposed.weights());
        List<Column> greedy = Extremes.among(moved.columns(), moved.standardErrors(), rows, rank, run.workers());
        if (greedy.size() < rank) {
            HeldColumns all = new HeldColumns(rows, coreset.columns(), run.workers());
            return Refinement.of(Greedy.extend(greedy, all, rank), coreset, model);
        }
        Coreset clusters = KMeans.of(coreset, run.tuning().clusters * rank, run);
        ConeFit.Loss loss = loss(moved, clusters);
        ConeFit fit = new ConeFit(moved.directions(), clusters.directions(), rows, loss);
        int[] start = greedy.stream().mapToInt(moved.columns()::indexOf).toArray();

        Refinement first = Refinement.of(
                Column.among(moved.columns(), new ConeSearch(fit, rank, run.tuning(), run.workers()).improved(start)),
                coreset,
                model);
        double toBeat = (1 - run.tuning().clearGain) * judge(first, moved, clusters);
        if (toBeat
                <= IntStream.range(0, moved.size() + clusters.size())
                        .mapToDouble(target -> loss.of(target, 0))
                        .sum()) {
            return first; // It fits to within the noise.
        }
        // Refining on the cluster means is quick, and shows which restart is worth refining on the coreset.
        Optional<Refinement> better = restarts(moved, clusters).stream()
                .map(rival -> Map.entry(rival, judge(Refinement.of(rival, clusters, model), moved, clusters)))
                .min(Map.Entry.comparingByValue())
                .map(rival -> Refinement.of(rival.getKey(), coreset, model))
                .filter(rival -> judge(rival, moved, clusters) < toBeat);
        better.ifPresent(rival -> run.record("selectionStart", "restart"));
        return better.orElse(first);
    }

    /**
     * Puts known spectra, as the first components, in the places of the corners that are most like them. Another corner is
     * swapped if that clearly lowers the loss, and an open cone is widened again. Otherwise the others stay as they are.
     */
    Refinement holding(List<Column> known, Refinement free, boolean open) {
        List<Column> corners = free.components();
        int[] replaced =
                Pairing.byCosine(Column.units(known), Column.units(corners), known.size() + corners.size() - rank);
        List<Column> start = new ArrayList<>(known);
        Pairing.unpaired(replaced, corners.size()).forEach(k -> start.add(corners.get(k)));
        Coreset found = Coreset.of(
                coreset.rows(),
                corners,
                corners.stream().mapToDouble(corner -> 1).toArray());
        Coreset clusters = KMeans.of(coreset, run.tuning().clusters * rank, run);
        Coreset pool = Coreset.of(
                coreset.rows(),
                Stream.of(known, corners, clusters.columns())
                        .flatMap(List::stream)
                        .toList(),
                new double[0]);
        ConeFit.Loss loss = loss(found, clusters);
        ConeFit fit = new ConeFit(
                pool.directions(),
                new double[0][],
                pool.rows(),
                (target, square) -> target < known.size() ? 0 : loss.of(target - known.size(), square));
        int[] places = start.stream().mapToInt(pool.columns()::indexOf).toArray();
        int[] rival = new ConeSearch(fit, rank, run.tuning(), run.workers()).improved(places, known.size());
        boolean swaps = fit.lossOf(rival) < run.tuning().heldGain * fit.lossOf(places);
        Refinement held =
                Refinement.from(Column.among(pool.columns(), swaps ? rival : places), known.size(), coreset, model);
        if (open) {
            return held.plainFrom(held.last().components()).after(run.tuning().wideningSteps);
        }
        return swaps ? held.after(run.tuning().refiningSteps) : free;
    }

    /** Distinct sets that lie near the bulk of the data: from a greedy start, and from random cluster means. */
    private List<List<Column>> restarts(Coreset moved, Coreset clusters) {
        List<Column> all = Stream.concat(clusters.columns().stream(), moved.columns().stream())
                .toList();
        ConeFit.Loss bulk = distances(clusters.weights(), clusters.standardErrors());
        ConeFit fit = new ConeFit(
                Column.directions(all),
                new double[0][],
                clusters.rows(),
                (target, square) -> target < clusters.size() ? bulk.of(target, square) : 0);
        // These searches are too small to share among threads.
        ConeSearch search = new ConeSearch(fit, rank, run.tuning(), new Workers(1));
        SplittableRandom random = new SplittableRandom(run.options().seed());
        double most = clusters.size() <= rank
                ? 0
                : run.tuning().restarts * Math.min(1, Math.pow(run.tuning().restartRank / rank, 3));
        Set<List<Column>> found = new LinkedHashSet<>();
        // Once most restarts end where an earlier one did, few ends are left to find.
        for (int done = 0; done + 1 <= most && done < run.tuning().repeats * (found.size() + 1); done++) {
            int[] start = done == 0
                    ? search.grown()
                    : random.ints(0, clusters.size()).distinct().limit(rank).toArray();
            found.add(IntStream.of(search.improved(start))
                    .sorted()
                    .mapToObj(all::get)
                    .toList());
        }
        return found.stream().filter(set -> set.size() == rank).toList();
    }

    /** The loss of refined components. Starts that fit alike may end far apart. */
    private double judge(Refinement refined, Coreset moved, Coreset clusters) {
        ConeFit.Loss loss = loss(moved, clusters);
        return new ConeFit(
                        Column.directions(refined.components()),
                        Stream.of(moved, clusters)
                                .flatMap(targets -> Arrays.stream(targets.directions()))
                                .toArray(double[][]::new),
                        coreset.rows(),
                        (target, square) -> target < rank ? 0 : loss.of(target - rank, square))
                .lossOf(IntStream.range(0, rank).toArray());
    }

    /**
     * The mean distance from the cone, of the proposed columns by their weights and of the clusters by the root of their
     * mass. So a rare material keeps its place.
     */
    private ConeFit.Loss loss(Coreset moved, Coreset clusters) {
        return distances(
                DoubleStream.concat(
                                shares(moved.weights(), run.tuning().cornerShare),
                                shares(
                                        Arrays.stream(clusters.weights())
                                                .map(Math::sqrt)
                                                .toArray(),
                                        1))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(moved.standardErrors()), Arrays.stream(clusters.standardErrors()))
                        .toArray());
    }

    /** Σ weight · √(distance² + r · error²): within its noise, a target hardly pulls. */
    private ConeFit.Loss distances(double[] weights, double[] errors) {
        return (target, square) -> weights[target] * Math.sqrt(square + rank * errors[target] * errors[target]);
    }

    private static DoubleStream shares(double[] values, double total) {
        double sum = Math.max(Double.MIN_NORMAL, Dense.sum(values));
        return Arrays.stream(values).map(value -> total * value / sum);
    }
}
