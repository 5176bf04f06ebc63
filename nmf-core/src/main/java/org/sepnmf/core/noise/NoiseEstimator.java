package org.sepnmf.core.noise;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.run.Tuning;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Panel;
import org.sepnmf.core.sweep.Sample;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.linalg.Dense;

/**
 * Finds the noise model of a matrix: one robust fit to the sample, and one refit with the columns that the sample missed.
 * The fit discounts what no other column or row bears out. Only if the rank needs those is there a fit that trusts them.
 *
 * @param setsAside whether columns with no positive part to speak of are set aside
 */
public record NoiseEstimator(Surveyed input, boolean setsAside, Run run) {

    /** The model of all rows for a known rank, with at least this many principal axes. */
    public NoiseModel forRank(int rank, int axes) {
        Tuning tuning = run.tuning();
        int wanted = Math.max(rank + tuning.levelRun + 1, (int) Math.ceil(tuning.axesPerComponent * rank));
        NoiseFit.Request request = request(OptionalInt.of(rank), Math.max(axes, wanted));
        Fitted fitted = robust(request, NoiseFit.Trust.SHARED);
        NoiseModel model = fitted.model;
        for (NoiseFit.Trust trust : List.of(NoiseFit.Trust.COLUMNS, NoiseFit.Trust.ROWS)) {
            boolean discounts = trust == NoiseFit.Trust.COLUMNS ? model.metIsolated() : model.hasNoisyRows();

            if (discounts && isFaint(model.eigenvalues(), rank)) {
                NoiseModel trusting = new NoiseFit(fitted.columns, request, trust).fit();
                Eigenvalues trusted = trusting.eigenvalues();
                // What was discounted is signal if it just makes up the rank.
                if (trusted.aboveNoise() == rank
                        && trusted.gap(rank)
                                > tuning.trustedGap * model.eigenvalues().gap(rank)) {
                    run.record("noiseFit", "trusts isolated " + trust.name().toLowerCase(Locale.ROOT));
                    model = trusting;
                }
            }
        }
        NoiseModel ofStandIn = model;
        Surveyed.StandIn standIn = input.standIn();
        return standIn.rows()
                .map(rows -> new RowExtension(ofStandIn, rows, input.source().rows())
                        .over(input.source(), Column.indices(standIn.survey().sample())))
                .orElse(model);
    }

    /**
     * A model whose eigenvalues show the rank. Among few columns, a pure one may well be unlike any other, and so it counts.
     *
     * @param expectsOutliers whether no such column may count
     */
    public Fitted forUnknownRank(boolean expectsOutliers) {
        NoiseFit.Trust trust = expectsOutliers ? NoiseFit.Trust.SHARED : NoiseFit.Trust.FEW_COLUMNS;
        return robust(request(OptionalInt.empty(), run.tuning().highestFadingRank + run.tuning().levelRun + 1), trust);
    }

    /** A model, with the columns that it was fitted to. */
    public record Fitted(NoiseModel model, Sample columns) {}

    private NoiseFit.Request request(OptionalInt rank, int axes) {
        return new NoiseFit.Request(rank, axes, leastPositive(rank.orElse(1)), run);
    }

    private Fitted robust(NoiseFit.Request request, NoiseFit.Trust trust) {
        Sample sample = input.standIn().sample();
        Sample sound = sample.where(column -> column.positiveShare() >= request.leastPositive());
        NoiseModel model = new NoiseFit(sound, request, trust).fit();
        ColumnSource source = input.standIn().source();
        boolean lacksAxes = model.eigenvalues().aboveNoise() < request.rank().orElse(0);
        int[] rare = sample.complete() && !lacksAxes ? new int[0] : Screening.rareColumns(model, source);
        if (rare.length == 0) {
            return new Fitted(model, sound);
        }
        // Where the rank has axes to spare, a faint and rare material gets the weight to make one.
        Panel more = source.gather(rare);
        Sample weighted = sound.with(more, lacksAxes ? run.tuning().rareWeight : 1);
        return new Fitted(new NoiseFit(weighted, request, trust).fit(), sound.with(more, 1));
    }

    /** Whether axis r is absent, or as near to the last one found as what is left of a row that was scaled down. */
    private boolean isFaint(Eigenvalues eigenvalues, int rank) {
        double last = eigenvalues.at(eigenvalues.values().length - 1);
        return eigenvalues.aboveNoise() < rank || eigenvalues.at(rank - 1) <= Math.pow(run.tuning().clearGap, 2) * last;
    }

    /** A fill value may cover most of a scene. Columns that are mostly negative in many ways are the data itself. */
    private double leastPositive(int rank) {
        Sample sample = input.standIn().sample();
        Tuning tuning = run.tuning();
        Sample negative = sample.where(column -> column.positiveShare() < tuning.leastPositiveShare);
        boolean exceptional =
                2 * Dense.sum(negative.counts()) <= Dense.sum(sample.counts()) || areAlike(negative.panel());
        return setsAside && exceptional && sample.size() - negative.size() >= rank ? tuning.leastPositiveShare : 0;
    }

    private boolean areAlike(Panel panel) {
        double[] sum = new double[Dense.padded(panel.rows())];
        panel.columns().forEach(column -> Dense.addScaled(1, Dense.direction(column.unit()), sum));
        return Dense.norm(sum, 2) > (1 - run.tuning().fillSpread) * panel.size();
    }
}
