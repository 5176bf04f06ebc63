package org.sepnmf.core.backend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sepnmf.api.BackendInfo;

/** Stands in the list of backends for a provider that failed before it could say its name. */
record Broken(
        String id,
        String version,
        List<String> abilities,
        Map<String, String> options,
        Optional<String> unavailableReason)
        implements BackendInfo {

    static Broken of(int number, Throwable error) {
        String cause = error.getCause() == null ? "" : ", caused by " + error.getCause();
        String reason = "A backend could not be loaded (" + error + cause + "). " + Solver.REPAIR;
        return new Broken("broken-" + number, Solver.UNKNOWN_VERSION, List.of(), Map.of(), Optional.of(reason));
    }
}
