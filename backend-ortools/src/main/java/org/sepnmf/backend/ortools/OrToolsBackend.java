package org.sepnmf.backend.ortools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sepnmf.api.spi.ConicBackend;
import org.sepnmf.api.spi.ConicProgram;
import org.sepnmf.api.spi.ConicSolution;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.Refusal;
import org.sepnmf.api.spi.SolveControl;

/** The backend {@code ortools}. */
public final class OrToolsBackend implements ConicBackend {
    @Override
    public String id() {
        return "ortools";
    }

    @Override
    public String version() {
        return checkAvailable().isEmpty() ? NativeLibrary.version() : "unknown";
    }

    @Override
    public int priority() {
        return 60;
    }

    @Override
    public List<String> abilities() {
        return List.of("linear models (norms 1 and inf)", "native code");
    }

    @Override
    public boolean canStop() {
        return true;
    }

    @Override
    public Map<String, String> options() {
        return Map.of(LinearSolver.OPTION, "glop (the default), clp or pdlp");
    }

    @Override
    public Optional<Refusal> checkAvailable() {
        return Refusal.unlessPresent(getClass(), "com.google.ortools.Loader", "com.google.ortools:ortools-java")
                .or(NativeLibrary::load);
    }

    @Override
    public Optional<Refusal> checkSupport(ModelShape shape, Map<String, String> options) {
        return Refusal.unlessOneOf(options, LinearSolver.OPTION, LinearSolver.names())
                .or(() -> Refusal.unlessLinear(shape));
    }

    @Override
    public ConicSolution solve(ConicProgram program, SolveControl control) {
        checkAvailable().ifPresent(refusal -> {
            throw new IllegalStateException(refusal.toString());
        });
        return NativeSolve.run(program, control);
    }
}
