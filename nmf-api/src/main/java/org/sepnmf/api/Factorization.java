package org.sepnmf.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The answer M ≈ WH, and what it is worth. Hosts do not implement this interface, and it may gain methods. */
public interface Factorization extends Amounts {
    Status status();

    /** Why the run ended. */
    default StopReason stopReason() {
        return status() == Status.LIMIT || status() == Status.FAILED ? StopReason.STALLED : StopReason.CONVERGED;
    }

    /** The selected columns of M, ascending. W's columns and H's rows follow this order. Empty with no answer. */
    List<Integer> columns();

    /** The number of selected columns. If that is not the rank asked for, a warning says why. */
    default int rank() {
        return columns().size();
    }

    /**
     * The weight that the program gives to each selected column; empty for a greedy method. Where {@link Selection#AUTO}
     * has taken a typical column for a group of near-duplicates, it is the weight of the group, up to 1.
     */
    List<Double> weights();

    /** The evidence for each selected column, in the same order. */
    default List<Component> components() {
        return List.of();
    }

    /** The columns that explain only themselves, ascending; empty unless {@link Problem#withOutliers} asked. */
    List<Integer> outliers();

    /**
     * The components, m × r: the selected columns, or their refinement.
     *
     * @throws IllegalStateException if there are no columns
     */
    Matrix w();

    /**
     * The amounts, r × n, by nonnegative least squares; under refinement, with the rows weighted by their noise. If too
     * large for the heap, they are computed from M as they are read, so read them in blocks, and keep M open.
     *
     * @throws IllegalStateException if there are no columns
     */
    @Override
    Matrix h();

    /** For each component, the rows that it nearly has to itself, purest first, by the spectra at a fraction of one. */
    default List<List<PurePoint>> pureRows() {
        return columns().isEmpty() ? List.of() : PureRows.of(basis());
    }

    /** The side whose pure points gave W: never {@link PureSide#AUTO}. */
    default PureSide pureSide() {
        return PureSide.COLUMNS;
    }

    /** The run on Mᵀ, with its status, certificate and backend, if the rows' program was solved. */
    default Optional<Factorization> ofRows() {
        return Optional.empty();
    }

    /** For each spectrum of {@link Problem#withKnown}, its place among the components. */
    default List<Integer> known() {
        return List.of();
    }

    /**
     * For each component, about how many degrees the true one may lie from it for reasons other than noise. The list is
     * empty if that was not judged.
     */
    default List<OptionalDouble> ambiguities() {
        return List.of();
    }

    /** W as the other side or another start gives it, in the same order. */
    default Optional<Matrix> alternative() {
        return Optional.empty();
    }

    /**
     * The ℓ2 norm of each column of M − WH, 1 × n, stored like {@link #h()}.
     *
     * @throws IllegalStateException if there are no columns
     */
    Matrix residuals();

    /**
     * W with its settings, to unmix other data.
     *
     * @throws IllegalStateException if there are no columns
     */
    default Basis basis() {
        return Basis.of(w());
    }

    /** ‖M − WH‖ / ‖M‖ in the Frobenius norm; empty if there are no columns. */
    OptionalDouble relativeError();

    /** Whether W holds fits to the near-pure columns, and not the selected columns themselves. */
    boolean refined();

    /**
     * The noise level ε in the data's units, given or estimated; empty for a greedy method. For the scaled program it is
     * the level to give to {@link Problem#withNoise} for the same data.
     */
    OptionalDouble noise();

    /** Whether the noise level was estimated. */
    boolean noiseEstimated();

    /** What was learnt of the noise; empty if no step needed it, as for a plain greedy method. */
    default Optional<NoiseReport> noiseReport() {
        return Optional.empty();
    }

    /**
     * Documents × topics, if {@link Problem#withTopics} asked and there are columns. Each row sums to 1, or is zero for a
     * document with no word of any topic.
     */
    default Optional<Matrix> documentShares() {
        return Optional.empty();
    }

    /** How the rank was chosen, if it was estimated from the fit. */
    Optional<RankProfile> rankProfile();

    /** The bounds and their proof; empty for a greedy method or a failure. */
    Optional<Certificate> certificate();

    /** The certificate with all that it takes to check it. Each call reads M again, so keep M open. */
    default Optional<Proof> proof() {
        return Optional.empty();
    }

    /** The backend that solved the model; empty for a greedy method. */
    Optional<String> backend();

    /** The bounds after each round. */
    List<Progress> rounds();

    /** The time spent formulating, solving and certifying. */
    Duration solveTime();

    /** What a user should know before trusting the answer, in whole sentences. */
    List<String> warnings();

    /** The warnings, each with a code that programs can rely on. */
    default List<Diagnostic> diagnostics() {
        return List.of();
    }

    /** What repeats the run: a fingerprint of the data, the settings, the seed, the kernels and the versions. */
    Map<String, String> provenance();
}
