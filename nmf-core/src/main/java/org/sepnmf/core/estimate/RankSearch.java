package org.sepnmf.core.estimate;

import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.NoiseStage;
import org.sepnmf.core.tuning.Tuning;

/**
 * The noise model needs a rank and shows one, so the two take turns. At too low a rank spikes stay in and hide the edge of
 * the noise, and at too high a one they pass for directions.
 *
 * @param stage fits the noise model
 * @param shorter the smaller of the numbers of rows and columns
 * @param most the highest rank to find
 */
record RankSearch(NoiseStage stage, int shorter, int most) {
    private static final int MOST_TURNS = 4;

    /** The same with the rare columns that its sample lacks. */
    RankSearch completed() {
        return stage.sample().complete()
                ? this
                : new RankSearch(stage.completedBy(model(first(), false)), shorter, most);
    }

    /**
     * Runs the search.
     *
     * @param sparseFrom the rank from which columns are so few for each component, that one unlike any other counts as one
     */
    RankVerdict verdict(double sparseFrom) {
        int guess = first();
        RankVerdict best = of(model(guess, false));
        RankVerdict last = best;
        // From below, since spikes that once pass for directions tend to stay.
        while (!best.isSharp() && best.rank() >= guess && guess < Math.min(most, roomy())) {
            guess = Math.min(roomy(), guess + guess / 4 + 1);
            last = of(model(guess, false));
            best = last;
        }
        for (int turn = 0; turn < MOST_TURNS && last.rank() != guess; turn++) {
            guess = last.rank();
            last = of(model(guess, false));
            best = last.isSharp() ? last : best;
        }
        RankVerdict lowest = lowest(best);
        return lowest.isSharp() && lowest.rank() >= sparseFrom && lowest.rank() < roomy() ? raised(lowest) : lowest;
    }

    /** Among few columns, those of a component that is little used may all have been taken for faults. */
    private RankVerdict raised(RankVerdict verdict) {
        NoiseModel model = model(verdict.rank(), false);
        boolean exact = verdict.evidence() == RankVerdict.Evidence.EXACT;
        if (exact ? model.levels().wildCount() == 0 : !model.metLone()) {
            return verdict;
        }
        NoiseModel wider = model(verdict.rank() + 1, !exact);
        RankVerdict higher = of(wider);
        // With no noise any one column makes a direction, so this one must explain several.
        boolean shared =
                !exact || model.levels().wildCount() - wider.levels().wildCount() >= Tuning.CLEAR_FACTOR.value();
        return shared && higher.isSharp() && higher.rank() == verdict.rank() + 1 ? higher : verdict;
    }

    /** A direction that vanishes once it is left out of the signal was only spikes. */
    private RankVerdict lowest(RankVerdict start) {
        RankVerdict best = start;
        if (start.evidence() == RankVerdict.Evidence.EXACT && start.steepest() < start.rank() - 1) {
            RankVerdict lower = of(model(start.steepest(), false));
            best = lower.isSharp() && lower.rank() < start.rank() ? lower : start;
        }
        while (best.isSharp() && best.rank() > 1) {
            RankVerdict lower = of(model(best.rank() - 1, false));
            if (!lower.isSharp() || lower.rank() >= best.rank()) {
                break;
            }
            best = lower;
        }
        return best;
    }

    private int first() {
        return Math.min(Tuning.FIRST_RANK.count(), roomy());
    }

    /** The highest rank that leaves room to see the noise. */
    private int roomy() {
        return (int) Math.max(1, shorter / Tuning.DIRECTIONS.value());
    }

    private NoiseModel model(int rank, boolean trustsLone) {
        return stage.forGuess(rank, most + RankVerdict.LEVEL_RUN + 1, trustsLone);
    }

    private RankVerdict of(NoiseModel model) {
        return RankVerdict.of(model, most);
    }
}
