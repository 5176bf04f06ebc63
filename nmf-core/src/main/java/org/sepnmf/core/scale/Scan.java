package org.sepnmf.core.scale;

import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.noise.Screening;
import org.sepnmf.core.sweep.MappingSweep;
import org.sepnmf.core.sweep.Panel;

/** The one pass that scales the columns and screens them: both need them projected. */
public record Scan(Scaling map, Screening screening) implements MappingSweep<Screening.Lists> {
    @Override
    public Screening.Lists start() {
        return screening.start();
    }

    @Override
    public void add(Screening.Lists lists, Panel panel) {
        screening.add(lists, panel);
    }

    @Override
    public double[][] addAndMap(Screening.Lists lists, Panel panel) {
        Projected columns = map.model().frame().project(panel);
        screening.add(lists, panel, columns);
        return map.apply(panel, columns);
    }

    @Override
    public void merge(Screening.Lists lists, Screening.Lists other) {
        screening.merge(lists, other);
    }
}
