package org.sepnmf.core.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.linalg.ConeFit;
import org.sepnmf.linalg.Order;
import org.sepnmf.linalg.Workers;

/** Looks for the r candidates whose cone fits best. */
public record ConeSearch(ConeFit fit, int rank, Tuning tuning, Workers workers) {

    /** Adds the best candidate r times, or until none helps. */
    public int[] grown() {
        int[] chosen = {};
        for (int place = 0; place < rank; place++) {
            chosen = extended(chosen).map(ConeFit.Trial::chosen).orElse(chosen);
        }
        return chosen;
    }

    /** Swaps one at a time. The set is a queue: its oldest member leaves, and the best newcomer, or the same, joins. */
    public int[] improved(int[] start) {
        int size = start.length;
        int[] chosen = start;
        double loss = fit.lossOf(start);
        int steps = rank <= tuning.swapRank ? tuning.swapPasses * size : 0;
        for (int step = 0, kept = 0; step < steps && kept < size; step++) {
            int[] queue = chosen;
            Optional<ConeFit.Trial> rival = extended(Arrays.copyOfRange(queue, 1, size));
            if (rival.isPresent() && rival.get().loss() < loss * (1 - 1e-6)) {
                chosen = rival.get().chosen();
                loss = rival.get().loss();
                kept = 1;
            } else {
                chosen =
                        IntStream.range(0, size).map(k -> queue[(k + 1) % size]).toArray();
                kept++;
            }
        }
        return chosen;
    }

    /** The best set of these and one more, if any helps. */
    private Optional<ConeFit.Trial> extended(int[] base) {
        ConeFit.Trial trial = fit.tryOut(base, true);
        double[] gains = fit.gains(trial);
        Arrays.stream(trial.chosen()).forEach(taken -> gains[taken] = 0);
        int[] helpful = Arrays.stream(Order.descending(gains))
                .filter(candidate -> gains[candidate] > 0)
                .toArray();
        // Where one dimension is left, all promise the same, and the furthest keeps most of that promise.
        int furthest = Order.largest(
                IntStream.of(helpful).mapToDouble(k -> trial.distances()[k]).toArray());
        int first = rank <= tuning.swapRank ? tuning.swapTrials : 0;
        int[] promising = IntStream.range(0, helpful.length)
                .filter(k -> k < first || k == furthest)
                .map(k -> helpful[k])
                .toArray();
        ConeFit.Trial[] trials = new ConeFit.Trial[promising.length];
        workers.run(trials.length, k -> {
            int[] chosen = Arrays.copyOf(trial.chosen(), trial.chosen().length + 1);
            chosen[chosen.length - 1] = promising[k];
            trials[k] = fit.tryOut(chosen, false);
        });
        return Arrays.stream(trials).min(Comparator.comparingDouble(ConeFit.Trial::loss));
    }
}
