package org.sepnmf.core.certify;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.sepnmf.core.sweep.Shortlist;

/** What an {@link Audit} found. The lists by group keep one crowded pure column from hiding the others. */
public final class AuditReport implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_PRICES = 1024;
    /** The most repairs that are listed one by one. Their cost is counted in any case. */
    private static final int MOST_REPAIRS = 4096;

    /** Atoms by merit (g/p, or g − p with a trace), each with its price g. */
    final Shortlist prices;
    /** Columns that do not fit, by the share λ of themselves that they need, each with its cost. */
    final Shortlist repairs = new Shortlist(MOST_REPAIRS);

    final Shortlist[] cheapest;
    final Shortlist[] hardest;
    /** Σ λ_j. */
    double repairWeight;
    /** Σ p_j λ_j. */
    double repairCost;
    /** Σ (g_i − p_i)₊. */
    double overcharge;

    int misfits;

    AuditReport(int groups, int listed, int trace) {
        prices = new Shortlist(MOST_PRICES + trace);
        cheapest = new Shortlist[groups];
        hardest = new Shortlist[groups];
        for (int k = 0; k < groups; k++) {
            cheapest[k] = new Shortlist(listed / groups + 1);
            hardest[k] = new Shortlist(listed / groups + 1);
        }
    }

    /** Adds what was found on other columns, by an audit of the same point. */
    public void add(AuditReport other) {
        prices.addAll(other.prices);
        repairs.addAll(other.repairs);
        for (int k = 0; k < cheapest.length; k++) {
            cheapest[k].addAll(other.cheapest[k]);
            hardest[k].addAll(other.hardest[k]);
        }
        repairWeight += other.repairWeight;
        repairCost += other.repairCost;
        overcharge += other.overcharge;
        misfits += other.misfits;
    }

    /** How many columns were not shown to fit. */
    public int misfits() {
        return misfits;
    }

    /** The atoms with the most merit, taking the groups in turn. */
    public List<Shortlist.Entry> cheapest() {
        return inTurn(cheapest);
    }

    /** The columns that fit worst, taking the groups in turn. A score above 1 is a residual over its radius. */
    public List<Shortlist.Entry> hardest() {
        return inTurn(hardest);
    }

    private static List<Shortlist.Entry> inTurn(Shortlist[] lists) {
        List<List<Shortlist.Entry>> turns = new ArrayList<>();
        for (Shortlist list : lists) {
            Shortlist.Entry[] entries = list.entries();
            for (int turn = 0; turn < entries.length; turn++) {
                if (turn == turns.size()) {
                    turns.add(new ArrayList<>());
                }
                turns.get(turn).add(entries[turn]);
            }
        }
        List<Shortlist.Entry> all = new ArrayList<>();
        for (List<Shortlist.Entry> turn : turns) {
            turn.sort(null);
            all.addAll(turn);
        }
        return all;
    }
}
