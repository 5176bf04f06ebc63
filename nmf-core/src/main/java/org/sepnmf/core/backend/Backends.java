package org.sepnmf.core.backend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.sepnmf.api.BackendException;
import org.sepnmf.api.BackendException.Kind;
import org.sepnmf.api.BackendInfo;
import org.sepnmf.api.Options;
import org.sepnmf.api.spi.Backend;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.Refusal;

/** The backends at hand, the preferred first, and the choice among them. */
public final class Backends {
    /** ServiceLoader does not promise to get past a faulty provider, so the search must end somewhere. */
    private static final int MOST_FAILURES = 32;

    private final List<Solver> solvers = new ArrayList<>();
    private final List<BackendInfo> broken = new ArrayList<>();

    private Backends(Iterator<? extends Backend> providers) {
        boolean more = true;
        while (more && broken.size() < MOST_FAILURES) {
            try {
                more = providers.hasNext();
                if (more) {
                    solvers.add(Solver.of(providers.next()));
                }
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                broken.add(Broken.of(broken.size() + 1, e));
            }
        }
        solvers.sort(Comparator.comparingInt(Solver::priority).reversed().thenComparing(Solver::id));
    }

    /** The providers that the thread's context class loader sees or, if it sees none, those beside this module. */
    public static Backends discover() {
        Backends found = new Backends(ServiceLoader.load(Backend.class).iterator());
        return found.solvers.isEmpty()
                ? new Backends(ServiceLoader.load(Backend.class, Backends.class.getClassLoader())
                        .iterator())
                : found;
    }

    public static Backends of(List<? extends Backend> backends) {
        return new Backends(backends.iterator());
    }

    /** Describes every backend. Asking one for its version or availability may load native code. */
    public List<BackendInfo> infos() {
        return Stream.concat(solvers.stream(), broken.stream()).toList();
    }

    /**
     * The backend that the options name, or else the first that takes the model and the options and can run.
     *
     * @throws BackendException if there is none, with each backend's reason and remedy
     */
    public Solver choose(ModelShape shape, Options options) {
        return options.backend().equals(Options.AUTO) ? best(shape, options) : named(shape, options);
    }

    private Solver named(ModelShape shape, Options options) {
        String id = options.backend();
        List<String> ids = solvers.stream().map(Solver::id).toList();
        if (!ids.contains(id)) {
            String choice = ids.isEmpty() ? "" : ", or choose one of " + String.join(", ", ids);
            throw refusal(
                    Kind.UNAVAILABLE,
                    "There is no backend '" + id + "'. Add its jar to the class path or module path" + choice + ".");
        }
        Solver solver = solvers.get(ids.indexOf(id));
        solver.checkAvailable().ifPresent(refusal -> {
            throw new BackendException(Kind.UNAVAILABLE, "The backend " + id + " is unavailable. " + refusal);
        });
        solver.checkSupport(shape, options.backendOptions()).ifPresent(refusal -> {
            throw new BackendException(Kind.UNSUPPORTED, "The backend " + id + " declines. " + refusal);
        });
        return solver;
    }

    private Solver best(ModelShape shape, Options options) {
        if (solvers.isEmpty()) {
            throw refusal(
                    Kind.UNAVAILABLE,
                    "No backend was found. Add org.sepnmf:backend-admm, or another backend, to the class path or"
                            + " module path.");
        }
        StringBuilder message = new StringBuilder("No backend can take this model.");
        Kind kind = Kind.UNAVAILABLE;
        for (Solver solver : solvers) {
            // Support comes first, since the other question may load a native library for nothing.
            Optional<Refusal> unsupported = solver.checkSupport(shape, options.backendOptions());
            Optional<Refusal> refusal = unsupported.or(solver::checkAvailable);
            if (refusal.isEmpty()) {
                return solver;
            }
            if (unsupported.isPresent()) {
                kind = Kind.UNSUPPORTED;
            }
            message.append(line(solver.id(), refusal.get().toString()));
        }
        throw refusal(kind, message.toString());
    }

    private BackendException refusal(Kind kind, String message) {
        StringBuilder text = new StringBuilder(message);
        broken.forEach(
                info -> text.append(line(info.id(), info.unavailableReason().orElseThrow())));
        return new BackendException(kind, text.toString());
    }

    private static String line(String id, String reason) {
        return "\n  " + id + ": " + reason;
    }
}
