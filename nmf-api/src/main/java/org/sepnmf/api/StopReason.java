package org.sepnmf.api;

/** Why a run ended. What its answer is worth is another matter, which {@link Status} tells. */
public enum StopReason {
    /** It ran to its end. */
    CONVERGED,
    /** The time limit cut it short. */
    TIME_LIMIT,
    /** A cancellation or an interrupt cut it short. */
    CANCELLED,
    /** The backend could not close the gap, or failed. */
    STALLED,
    /** The working set outgrew the engine or the backend. */
    SIZE_LIMIT
}
