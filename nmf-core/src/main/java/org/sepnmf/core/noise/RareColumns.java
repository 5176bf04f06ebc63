package org.sepnmf.core.noise;

import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.core.sweep.Packed;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.PanelSweep;
import org.sepnmf.core.sweep.Shortlist;

/**
 * The sweep for the columns that a sample may have missed: those that lie furthest from the signal for their size.
 *
 * @param model the sample's
 */
record RareColumns(NoiseModel model) implements PanelSweep<Shortlist> {
    private static final int MOST = 200;

    /** Three of the four deviations that make a column wild: to look at a column in vain costs nothing. */
    private static final double WILDNESS = 0.75;

    @Override
    public Shortlist start() {
        return new Shortlist(MOST);
    }

    /** Taking spikes out only brings a column nearer, so most are cleared without that search. */
    @Override
    public void add(Shortlist list, Panel panel) {
        double limit = Math.pow(model.levels().wild(), WILDNESS);
        Projected plain = model.frame().projectWithSpikes(panel);
        List<Packed> suspects = IntStream.range(0, panel.size())
                .filter(j -> model.ratio(plain, j) > limit && !model.setsAside(panel.get(j)))
                .mapToObj(panel::get)
                .toList();
        Projected columns = model.frame().project(new Panel(panel.rows(), suspects));
        for (int j = 0; j < columns.size(); j++) {
            if (model.ratio(columns, j) > limit) {
                list.offer(columns.index(j), model.ratio(columns, j), 0);
            }
        }
    }

    @Override
    public void merge(Shortlist list, Shortlist other) {
        list.addAll(other);
    }
}
