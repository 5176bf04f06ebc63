package org.sepnmf.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sepnmf.cli.terminal.JsonReader;
import org.sepnmf.cli.terminal.JsonWriter;

/** One backend's outcome: the JSON object of {@code factorize}, or a status and the reason why there is none. */
final class BackendOutcome {
    static final String OPTIMAL = "optimal";
    static final String LIMIT = "limit";
    static final String INFEASIBLE = "infeasible";
    static final String FAILED = "failed";
    /** Only from child to parent: the input is at fault. */
    static final String INVALID = "invalid";

    /** The field with a hash of the values of each selected column. */
    static final String FINGERPRINTS = "fingerprints";

    private final Map<String, @Nullable Object> fields;

    BackendOutcome(Map<String, @Nullable Object> fields) {
        this.fields = fields;
    }

    static BackendOutcome withoutRun(String backend, String status, String reason) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("backend", backend);
        fields.put("status", status);
        fields.put("reason", reason);
        return new BackendOutcome(fields);
    }

    static BackendOutcome read(String backend, Path file) throws IOException {
        BackendOutcome outcome = new BackendOutcome(JsonReader.object(file));
        outcome.fields.put("backend", backend);
        if (outcome.status().equals(FAILED)) {
            outcome.fields.putIfAbsent("reason", String.join(" ", outcome.texts("warnings")));
        }
        return outcome;
    }

    void write(JsonWriter json) {
        fields.forEach(json::field);
    }

    String backend() {
        return String.valueOf(fields.get("backend"));
    }

    String status() {
        return String.valueOf(fields.get("status"));
    }

    /** Whether the backend came to an end that the engine vouches for. */
    boolean isSettled() {
        return status().equals(OPTIMAL) || status().equals(INFEASIBLE);
    }

    Optional<String> reason() {
        return Optional.ofNullable(fields.get("reason")).map(Object::toString);
    }

    /** NaN if the field is missing or null. */
    double number(String name) {
        return numberIn(fields, name);
    }

    /** What it selected, the same for any of a column's exact copies: no gap can tell those apart reliably. */
    List<String> selection() {
        return texts(FINGERPRINTS).stream().sorted().toList();
    }

    double seconds() {
        return fields.get("seconds") instanceof Map<?, ?> seconds ? numberIn(seconds, "solve") : Double.NaN;
    }

    /** The items of a list; none if the field is missing or null. */
    List<String> texts(String name) {
        return fields.get(name) instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of();
    }

    private static double numberIn(Map<?, ?> object, String name) {
        return object.get(name) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
