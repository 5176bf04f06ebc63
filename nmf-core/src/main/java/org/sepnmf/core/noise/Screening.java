package org.sepnmf.core.noise;

import java.io.Serializable;
import java.util.Arrays;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.PanelSweep;
import org.sepnmf.core.sweep.Shortlist;

/** The sweep for the columns that a noise model does not find ordinary. */
public record Screening(NoiseModel model) implements PanelSweep<Screening.Lists> {
    private static final int MOST_NAMED = 1 << 16;

    /** A column is named from twice the deviations that discount it, so that no ordinary one is, of millions. */
    private static final double WILDNESS = 2;

    private static final int FEW = 128;

    /**
     * What was found.
     *
     * @param far by their residual over the usual one
     * @param farthest the first few by the same, however little they stand out
     * @param spiked by the size of their spikes
     * @param setAside those with no positive part to speak of
     */
    public record Lists(Shortlist far, Shortlist farthest, Shortlist spiked, Shortlist setAside)
            implements Serializable {}

    /** The indices on a list, ascending. */
    public static int[] ascending(Shortlist list) {
        return Arrays.stream(list.indices()).sorted().toArray();
    }

    @Override
    public Lists start() {
        return new Lists(
                new Shortlist(MOST_NAMED), new Shortlist(FEW), new Shortlist(MOST_NAMED), new Shortlist(MOST_NAMED));
    }

    @Override
    public void add(Lists lists, Panel panel) {
        add(lists, panel, model.frame().project(panel));
    }

    /** The same for columns that are already projected. */
    public void add(Lists lists, Panel panel, Projected columns) {
        double limit = Math.pow(model.levels().wild(), WILDNESS);
        for (int j = 0; j < columns.size(); j++) {
            double ratio = model.ratio(columns, j);
            lists.farthest.offer(columns.index(j), ratio, 0);
            if (model.setsAside(panel.get(j))) {
                lists.setAside.offer(columns.index(j), 0, 0);
            } else if (ratio > limit) {
                lists.far.offer(columns.index(j), ratio, 0);
            } else if (model.isSpiked(columns, j)) {
                lists.spiked.offer(columns.index(j), columns.spikes()[j], 0);
            }
        }
    }

    @Override
    public void merge(Lists lists, Lists other) {
        lists.far.addAll(other.far);
        lists.farthest.addAll(other.farthest);
        lists.spiked.addAll(other.spiked);
        lists.setAside.addAll(other.setAside);
    }
}
