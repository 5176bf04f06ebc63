package org.sepnmf.core.pipeline;

import java.io.Serializable;
import java.util.List;
import org.sepnmf.core.fit.FitError;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.sweep.Block;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.linalg.Dense;

/** The last stage: fits columns on W, for a caller that keeps H itself. */
public final class Unmixing implements Serializable {
    private static final long serialVersionUID = 1L;

    final Fitter fitter;

    public Unmixing(List<Column> components, int rows, boolean sumToOne) {
        fitter = new Fitter(components, rows, sumToOne ? Fitter.Limit.SUM_TO_ONE : Fitter.Limit.NONE);
    }

    /** The r abundances of a block's only column and then its residual; all zero if the block is empty. */
    public double[] fit(Block single) {
        double[] result = new double[fitter.rank() + 1];
        if (single.size() > 0) {
            Fitter.Fits fits = fitter.fit(single);
            fitter.toAbundances(fits.shares()[0], single.norm(0), result);
            result[fitter.rank()] = single.norm(0) * Dense.norm(fits.residuals()[0], 2);
        }
        return result;
    }

    /** ‖M − WH‖ / ‖M‖, where no column's ℓ1 norm is far above the unit. */
    public double relativeError(ColumnSource source, double unit) {
        return new FitError(fitter, unit).over(source);
    }
}
