package org.sepnmf.core.fit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.Panel;

/** Whether a sum of one ruins the fit, as it does where brightness varies. */
public final class ForcedSum {
    /** It does if it doubles the error and adds at least this much. */
    public static final double NOTABLE = 0.02;

    private ForcedSum() {}

    /** Compares the summing fitter with a free one, on some columns. */
    public static Optional<Diagnostic> warning(Fitter summing, Panel sample) {
        List<Column> lit = summing.components().stream()
                .filter(column -> column.norm() > 0)
                .toList();
        double free =
                new Fitter(lit, sample.rows(), Fitter.Limit.NONE, false, summing.rowWeights()).relativeError(sample);
        double forced = summing.relativeError(sample);
        String message = String.format(
                Locale.ROOT,
                "A sum of one raises the error in a sample of the columns from %.3g%% to %.3g%%, since it forces them to be as bright as the components. Leave out --sum-to-one and use the fractions, which sum to one anyway; or, where columns are only dimmer, add a spectrum of zeros as shade.",
                100 * free,
                100 * forced);
        return Optional.of(new Diagnostic(Diagnostic.Code.FORCED_SUM, message))
                .filter(warning -> forced > Math.max(2 * free, free + NOTABLE));
    }
}
