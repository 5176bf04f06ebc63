package org.sepnmf.backend.admm;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.Refusal;
import org.sepnmf.api.spi.SolveControl;
import org.sepnmf.api.spi.StructuredBackend;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.api.spi.StructuredSolution;
import org.sepnmf.linalg.Kernels;
import org.sepnmf.linalg.Workers;

/** Solves every model of the family by operator splitting. */
public final class AdmmBackend implements StructuredBackend {
    private static final String MAX_ITERATIONS = "max-iterations";
    private static final String DEFAULT_ITERATIONS = "100000";

    @Override
    public String id() {
        return "admm";
    }

    @Override
    public String version() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "0.1.0");
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public List<String> abilities() {
        return List.of("every model and norm", "warm starts", Kernels.best().name() + " kernels");
    }

    @Override
    public boolean canStop() {
        return true;
    }

    @Override
    public Map<String, String> options() {
        return Map.of(MAX_ITERATIONS, "the most iterations in one round (default " + DEFAULT_ITERATIONS + ")");
    }

    @Override
    public Optional<Refusal> checkSupport(ModelShape shape, Map<String, String> options) {
        String iterations = options.getOrDefault(MAX_ITERATIONS, DEFAULT_ITERATIONS);
        if (!iterations.matches("[1-9][0-9]{0,8}")) {
            return Optional.of(new Refusal(
                    "The option " + MAX_ITERATIONS + " is '" + iterations + "'.",
                    "Give a whole number from 1 to 999999999."));
        }
        long needed = Splitting.bytesFor(shape);
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > 0.7 * heap) {
            return Optional.of(new Refusal(
                    "A model of " + shape.atoms() + " atoms by " + shape.columns() + " columns needs about "
                            + (needed >> 20) + " MB, and the heap has " + (heap >> 20) + " MB.",
                    (shape.norm().entrywise()
                                    ? "An entrywise norm, as Frobenius is, fits all columns at once. Use a per-column norm such as 2, or fewer columns,"
                                    : "Raise the noise level, turn the working set on if it is off,")
                            + " or give Java a larger heap (-Xmx)."));
        }
        return Optional.empty();
    }

    @Override
    public StructuredSolution solve(StructuredModel model, Optional<StructuredPoint> start, SolveControl control) {
        int iterations = Integer.parseInt(control.options().getOrDefault(MAX_ITERATIONS, DEFAULT_ITERATIONS));
        try (Workers workers = new Workers(control.threads())) {
            return new HalpernIteration(model, start, control, workers).run(iterations);
        }
    }
}
