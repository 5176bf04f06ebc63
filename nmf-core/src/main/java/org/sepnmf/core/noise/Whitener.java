package org.sepnmf.core.noise;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run's noise model and whitened matrix. Each is made once, for the rank at which a stage first needs it. */
public final class Whitener {
    private final NoiseEstimator estimator;
    private final int leastAxes;

    private @Nullable NoiseModel model;
    private @Nullable Whitened whitened;

    /** Computes nothing yet. The model will have at least this many principal axes. */
    public Whitener(NoiseEstimator estimator, int leastAxes) {
        this.estimator = estimator;
        this.leastAxes = leastAxes;
    }

    public NoiseModel model(int rank) {
        if (model == null) {
            model = estimator.forRank(rank, leastAxes);
        }
        return model;
    }

    public Whitened whitened(int rank) {
        if (whitened == null) {
            whitened = Whitened.of(Whitening.of(model(rank)), estimator.input().source(), estimator.run());
        }
        return whitened;
    }

    /** The whitened matrix, if some stage has needed it. */
    public Optional<Whitened> used() {
        return Optional.ofNullable(whitened);
    }
}
