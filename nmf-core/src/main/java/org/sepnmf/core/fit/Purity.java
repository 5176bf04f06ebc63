package org.sepnmf.core.fit;

import java.io.Serializable;
import java.util.List;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;

/**
 * The fit that tells how pure a column is, where that of H would mislead: noisy rows blur it, and a sum of one bends it.
 *
 * @param fitter holds the components, with their rows scaled
 * @param rowFactors padded; empty if no row is scaled
 */
public record Purity(Fitter fitter, double[] rowFactors) implements Serializable {
    public static Purity of(List<Column> components, int rows, double[] rowFactors, boolean rough) {
        List<Column> scaled = scaled(Panel.of(Block.of(rows, components)), rowFactors).columns().stream()
                .map(column -> Column.of(column.index(), 1, column.whole(rows)))
                .toList();
        return new Purity(new Fitter(scaled, rows, Fitter.Limit.NONE, rough), rowFactors);
    }

    List<Fitter.Fitted> fit(Panel panel) {
        return fitter.fit(scaled(panel, rowFactors));
    }

    private static Panel scaled(Panel panel, double[] rowFactors) {
        return rowFactors.length == 0 ? panel : panel.timesRows(rowFactors);
    }
}
