package org.sepnmf.core.noise;

import java.util.List;
import java.util.stream.IntStream;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.MappingSweep;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Shortlist;
import org.sepnmf.core.sweep.Sweep;

/** The passes that list the columns which a noise model does not find ordinary. */
final class Screening {
    private static final int MOST_NAMED = 1 << 16;
    private static final int FEW = 128;

    /** A column is named from twice the deviations that discount it, so that no ordinary one is, of millions. */
    private static final double NAMED = 2;

    /** The places of the lists: by the residual over the usual one, the first few by that, by the spikes, and set aside. */
    static final int NOISY = 0;

    static final int FARTHEST = 1;
    static final int SPIKED = 2;
    static final int SET_ASIDE = 3;

    private Screening() {}

    /** Whitens the columns and lists them, since both need them projected. */
    static MappingSweep<Shortlist[]> during(Whitening whitening) {
        NoiseModel model = whitening.model();
        double limit = Math.pow(model.levels().outlying(), NAMED);
        MappingSweep.Mapper<Shortlist[]> mapper = (lists, panel) -> {
            Projected columns = model.frame().project(panel);
            for (int j = 0; j < columns.size(); j++) {
                double ratio = model.ratio(columns, j);
                lists[FARTHEST].offer(columns.index(j), ratio, 0);
                if (model.setsAside(panel.get(j))) {
                    lists[SET_ASIDE].offer(columns.index(j), 0, 0);
                } else if (ratio > limit) {
                    lists[NOISY].offer(columns.index(j), ratio, 0);
                } else if (model.isSpiked(columns, j)) {
                    lists[SPIKED].offer(columns.index(j), columns.spikes()[j], 0);
                }
            }
            return whitening.apply(panel, columns);
        };
        return new MappingSweep<>(
                whitening,
                () -> IntStream.of(MOST_NAMED, FEW, MOST_NAMED, MOST_NAMED)
                        .mapToObj(Shortlist::new)
                        .toArray(Shortlist[]::new),
                mapper,
                Shortlist::merge);
    }

    /** The columns that a sample may have missed, ascending: those that lie furthest from the signal for their size. */
    static int[] rareColumns(NoiseModel model, ColumnSource source) {
        double limit = Math.pow(model.levels().outlying(), model.tuning().rareShare);
        Sweep.Adder<Shortlist, Panel> adder = (list, panel) -> {
            // Taking spikes out only brings a column nearer, so most are cleared without that search.
            Projected plain = model.frame().projectWithSpikes(panel);
            List<Column> suspects = IntStream.range(0, panel.size())
                    .filter(j -> model.ratio(plain, j) > limit && !model.setsAside(panel.get(j)))
                    .mapToObj(panel::get)
                    .toList();
            Projected columns = model.frame().project(new Panel(panel.rows(), suspects));
            IntStream.range(0, columns.size())
                    .filter(j -> model.ratio(columns, j) > limit)
                    .forEach(j -> list.offer(columns.index(j), model.ratio(columns, j), 0));
        };
        return source.sweep(Sweep.packed(() -> new Shortlist(model.tuning().rareColumns), adder, Shortlist::addAll))
                .ascending();
    }
}
