package org.sepnmf.core.extract;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Status;

/**
 * What a method proposes.
 *
 * @param status what it is worth
 * @param weights by column; 1 for each pick of a greedy method
 * @param certificate the program's bounds, unless the backend failed
 * @param backend the backend's id, for the program
 * @param backendVersion its version, or empty text
 * @param time how long it took
 */
public record Extraction(
        Status status,
        Map<Integer, Double> weights,
        Optional<Certificate> certificate,
        Optional<String> backend,
        String backendVersion,
        Duration time) {
    /** Whether columns can be chosen from it. */
    public boolean hasAnswer() {
        return status != Status.INFEASIBLE && status != Status.FAILED;
    }
}
