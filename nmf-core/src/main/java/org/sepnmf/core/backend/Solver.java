package org.sepnmf.core.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.sepnmf.api.BackendInfo;
import org.sepnmf.api.spi.Backend;
import org.sepnmf.api.spi.ConicBackend;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.Refusal;
import org.sepnmf.api.spi.SolveControl;
import org.sepnmf.api.spi.StructuredBackend;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.api.spi.StructuredSolution;
import org.sepnmf.api.spi.Termination;
import org.sepnmf.core.lower.LoweredSolve;
import org.sepnmf.core.lower.Lowering;
import org.sepnmf.linalg.Dense;

/**
 * A backend of either kind, behind checks: it never throws, and its points are well formed. The other components are what
 * it said of itself when it was found. Only its availability and version may be slow to ask for.
 */
public record Solver(
        Backend backend, String id, int priority, boolean canStop, List<String> abilities, Map<String, String> options)
        implements BackendInfo {
    static final String REPAIR = "Repair its installation, or remove its jar.";
    static final String UNKNOWN_VERSION = "unknown";

    static Solver of(Backend backend) {
        List<String> abilities = new ArrayList<>(backend.abilities());
        abilities.add(backend.canStop() ? "stops on request" : "stops only between rounds");
        return new Solver(
                backend,
                Objects.requireNonNull(backend.id(), "the id"),
                backend.priority(),
                backend.canStop(),
                List.copyOf(abilities),
                Collections.unmodifiableMap(new TreeMap<>(backend.options())));
    }

    /** Runs a check of a backend's, and counts a crash as a refusal. */
    private static Optional<Refusal> guarded(Supplier<Optional<Refusal>> check) {
        try {
            return Objects.requireNonNull(check.get(), "the answer to a check");
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(new Refusal("It threw " + e + ".", REPAIR));
        }
    }

    Optional<Refusal> checkAvailable() {
        return guarded(backend::checkAvailable);
    }

    @Override
    public String version() {
        try {
            return Objects.requireNonNullElse(backend.version(), UNKNOWN_VERSION);
        } catch (RuntimeException | LinkageError e) {
            return UNKNOWN_VERSION;
        }
    }

    @Override
    public Optional<String> unavailableReason() {
        return checkAvailable().map(Refusal::toString);
    }

    /** Whether it takes the model lowered to a conic program. */
    public boolean isGeneral() {
        return backend instanceof ConicBackend;
    }

    /** Why the backend declines such a model or the user's options; empty if it takes them. */
    public Optional<Refusal> checkSupport(ModelShape shape, Map<String, String> given) {

        return guarded(() -> checkOptionKeys(given)
                .or(() -> backend.checkSupport(shape, given))
                .or(() -> backend instanceof ConicBackend ? Lowering.check(shape) : Optional.empty()));
    }

    private Optional<Refusal> checkOptionKeys(Map<String, String> given) {
        Set<String> known = options.keySet();
        String remedy = known.isEmpty() ? "It takes none." : "It takes " + String.join(", ", known) + ".";
        return given.keySet().stream()
                .filter(key -> !known.contains(key))
                .sorted()
                .findFirst()
                .map(key -> new Refusal("It has no option '" + key + "'.", remedy));
    }

    /**
     * Solves the model. A point has the model's shape and finite values, and {@link Termination#CONVERGED} comes with
     * one. Whatever goes wrong in the backend comes back as {@link Termination#FAILED}.
     */
    public StructuredSolution solve(StructuredModel model, Optional<StructuredPoint> start, SolveControl control) {
        try {
            StructuredSolution solution = backend instanceof StructuredBackend structured
                    ? structured.solve(model, start, control)
                    : LoweredSolve.run((ConicBackend) backend, model, control);
            return validated(solution, model.shape());
        } catch (OutOfMemoryError e) {
            return failure("It ran out of memory. Give Java a larger heap, or choose another backend.");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return failure("It threw " + e + ".");
        }
    }

    private static StructuredSolution validated(StructuredSolution solution, ModelShape shape) {
        if (solution.termination() == null || solution.message() == null) {
            return failure("It returned null for its termination or message.");
        }
        if (solution.point().isEmpty()) {
            return solution.termination() == Termination.CONVERGED
                    ? failure("It claimed to have converged, but returned no values.")
                    : solution;
        }
        StructuredPoint point = solution.point().get();
        boolean wellFormed = Dense.isFinite(point.weights(), shape.atoms())
                && isFinite(point.coefficients(), shape.columns(), shape.atoms())
                && isFinite(point.duals(), shape.columns(), shape.rows())
                && Double.isFinite(point.step());
        return wellFormed ? solution : failure("It returned values of the wrong length, or not finite.");
    }

    private static boolean isFinite(double[][] columns, int count, int length) {
        return columns.length == count && Arrays.stream(columns).allMatch(column -> Dense.isFinite(column, length));
    }

    private static StructuredSolution failure(String message) {
        return new StructuredSolution(Termination.FAILED, Optional.empty(), message);
    }
}
