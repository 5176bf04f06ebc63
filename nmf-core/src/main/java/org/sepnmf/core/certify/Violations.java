package org.sepnmf.core.certify;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.core.sweep.Shortlist;

/** What {@link PricingAndSeparation} found. Lists are by group, so that one pure column's copies cannot fill them. */
public final class Violations implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LISTED = 300;
    private static final int MOST_PRICES = 1024;
    /** The most repairs that are listed one by one. Their cost is counted in any case. */
    private static final int MOST_REPAIRS = 4096;

    /** Atoms by merit (g/p, or g − p with a trace), each with its price g. */
    final Shortlist prices;
    /** Columns that do not fit, by the share λ of themselves that they need, each with its cost. */
    final Shortlist repairs = new Shortlist(MOST_REPAIRS);

    final Shortlist[] bestPriced;
    final Shortlist[] mostViolated;
    /** Σ λ_j. */
    double repairWeight;
    /** Σ p_j λ_j. */
    double repairCost;
    /** Σ (g_i − p_i)₊. */
    double priceExcess;

    /** How many columns were not shown to fit. */
    int misfits;

    Violations(int groups, int trace) {
        prices = new Shortlist(MOST_PRICES + trace);
        bestPriced = Shortlist.several(groups, LISTED / groups + 1);
        mostViolated = Shortlist.several(groups, LISTED / groups + 1);
    }

    /** Adds what was found on other columns, for the same point. */
    public void add(Violations other) {
        prices.addAll(other.prices);
        repairs.addAll(other.repairs);
        Shortlist.merge(bestPriced, other.bestPriced);
        Shortlist.merge(mostViolated, other.mostViolated);
        repairWeight += other.repairWeight;
        repairCost += other.repairCost;
        priceExcess += other.priceExcess;
        misfits += other.misfits;
    }

    /** The atoms with the most merit, taking the groups in turn. */
    public List<Shortlist.Entry> bestPriced() {
        return inTurn(bestPriced);
    }

    /** The columns that fit worst, taking the groups in turn. A score above 1 is a residual over its radius. */
    public List<Shortlist.Entry> mostViolated() {
        return inTurn(mostViolated);
    }

    private static List<Shortlist.Entry> inTurn(Shortlist[] lists) {
        List<Shortlist.Entry[]> entries =
                Stream.of(lists).map(Shortlist::entries).toList();
        int longest = entries.stream().mapToInt(list -> list.length).max().orElse(0);
        return IntStream.range(0, longest)
                .boxed()
                .flatMap(turn -> entries.stream()
                        .filter(list -> turn < list.length)
                        .map(list -> list[turn])
                        .sorted())
                .toList();
    }
}
