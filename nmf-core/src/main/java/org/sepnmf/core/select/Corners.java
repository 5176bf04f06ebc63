package org.sepnmf.core.select;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sepnmf.core.greedy.Extremes;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.linalg.ConeFit;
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
        List<Column> columns = proposed.columns();
        run.workers().run(shifted.length, k -> shifted[k] = shift.moved(columns.get(k)));
        Coreset moved = Coreset.of(rows, List.of(shifted), proposed.weights());
        List<Column> greedy = Extremes.among(moved.columns(), moved.standardErrors(), rows, rank, run.workers());
        if (greedy.size() < rank) {
            HeldColumns all = new HeldColumns(rows, coreset.columns(), run.workers());
            return Refinement.of(Greedy.extend(greedy, all, rank), coreset, model);
        }
        Coreset clusters = KMeans.of(coreset, run.tuning().clusters * rank, run);
        Coreset targets = targets(moved, clusters);
        int[] start = greedy.stream().mapToInt(moved.columns()::indexOf).toArray();
        int[] swapped = new ConeSearch(fit(targets, moved.size()), rank, run.tuning(), run.workers()).improved(start);

        Refinement first = Refinement.of(Column.among(moved.columns(), swapped), coreset, model);
        double toBeat = (1 - run.tuning().clearGain) * judge(first, targets);
        double ofNoise = IntStream.range(0, targets.size())
                .mapToDouble(j -> loss(targets, j, 0))
                .sum();
        if (toBeat <= ofNoise) {
            return first; // It fits to within the noise.
        }
        // Refining on the cluster means is quick, and shows which restart is worth refining on the coreset.
        Optional<Refinement> better = restarts(moved, clusters).stream()
                .map(rival -> Map.entry(rival, judge(Refinement.of(rival, clusters, model), targets)))
                .min(Map.Entry.comparingByValue())
                .map(rival -> Refinement.of(rival.getKey(), coreset, model))
                .filter(rival -> judge(rival, targets) < toBeat);
        better.ifPresent(rival -> run.record("selectionStart", "restart"));
        return better.orElse(first);
    }

    /** Distinct sets that lie near the bulk of the data: from a greedy start, and from random cluster means. */
    private List<List<Column>> restarts(Coreset moved, Coreset clusters) {
        Coreset all = clusters.plus(weightless(moved.columns()));
        // These searches are too small to share among threads.
        ConeSearch search = new ConeSearch(fit(all, all.size()), rank, run.tuning(), new Workers(1));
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
            int[] end = IntStream.of(search.improved(start)).sorted().toArray();
            found.add(Column.among(all.columns(), end));
        }
        return found.stream().filter(set -> set.size() == rank).toList();
    }

    /** The loss of refined components. Starts that fit alike may end far apart. */
    private double judge(Refinement refined, Coreset targets) {
        return fit(weightless(refined.components()).plus(targets), rank)
                .lossOf(IntStream.range(0, rank).toArray());
    }

    /**
     * What a cone must fit: the corners by their weights, and the clusters by the root of their mass. So a rare material
     * keeps its place.
     */
    private Coreset targets(Coreset corners, Coreset clusters) {
        return corners.reweighted(weight -> weight, run.tuning().cornerShare).plus(clusters.reweighted(Math::sqrt, 1));
    }

    /** Candidates that need no fit themselves. */
    private Coreset weightless(List<Column> columns) {
        return Coreset.of(coreset.rows(), columns, new double[columns.size()]);
    }

    /** The first so many targets are the candidates. */
    private ConeFit fit(Coreset targets, int candidates) {
        return new ConeFit(targets.directions(), candidates, targets.rows(), (j, square) -> loss(targets, j, square));
    }

    /** weight · √(distance² + r · error²): within its noise, a target hardly pulls. */
    private double loss(Coreset targets, int j, double square) {
        double error = targets.standardErrors()[j];
        return targets.weights()[j] == 0 ? 0 : targets.weights()[j] * Math.sqrt(square + rank * error * error);
    }
}
