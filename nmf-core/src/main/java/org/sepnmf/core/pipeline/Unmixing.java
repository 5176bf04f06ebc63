package org.sepnmf.core.pipeline;

import java.io.Serializable;
import java.util.List;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;

/** Fits columns on W, for a caller that keeps H itself. */
public final class Unmixing implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Fitter fitter;

    public Unmixing(List<Column> components, int rows, boolean sumToOne) {
        fitter = new Fitter(components, rows, sumToOne ? Fitter.Limit.SUM_TO_ONE : Fitter.Limit.NONE);
    }

    /** The r abundances of a block's only column and then its residual; all zero if the block is empty. */
    public double[] fit(Block single) {
        double[] result = new double[fitter.rank() + 1];
        if (single.size() > 0) {
            fitter.write(fitter.fit(Panel.of(single)).get(0), result, 0);
        }
        return result;
    }
}
