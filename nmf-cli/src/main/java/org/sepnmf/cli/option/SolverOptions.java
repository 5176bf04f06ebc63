package org.sepnmf.cli.option;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for how to compute. */
public final class SolverOptions {
    /** Longer limits would overflow a count of nanoseconds. */
    private static final double LONGEST_SECONDS = 1e9;

    private enum Switch {
        ON,
        OFF
    }

    @Option(
            names = "--backend",
            paramLabel = "ID",
            order = 300,
            description = "The solver: auto (default), or one that 'nmf backends' lists.")
    private String backend = Options.AUTO;

    @Option(
            names = "--backend-option",
            paramLabel = "K=V",
            order = 301,
            description = "A setting of that solver. May be repeated.")
    private Map<String, String> backendOptions = new LinkedHashMap<>();

    @Option(
            names = "--working-set",
            paramLabel = "on|off",
            order = 302,
            converter = Switches.class,
            completionCandidates = Switches.class,
            description = "With off, the solver gets the whole model at once: small inputs only. Default: on.")
    private Switch workingSet = Switch.ON;

    @Option(
            names = "--gap",
            paramLabel = "GAP",
            order = 303,
            description = "Stop once the answer is proven this close to the optimum, relatively. Default: 1e-3.")
    private double gap = Options.defaults().gap();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 304,
            description = "Stop after about this long, keep the best answer so far, and exit with 3.")
    private @Nullable Double timeLimit;

    @Mixin
    private SweepOptions sweeps = new SweepOptions();

    public Options options() {
        return options(key -> true);
    }

    /** With only the backend options whose keys are wanted. */
    public Options options(Predicate<String> wanted) {
        Options options = sweeps.options()
                .withBackend(backend)
                .withWorkingSet(workingSet == Switch.ON)
                .withGap(gap);
        for (Map.Entry<String, String> setting : backendOptions.entrySet()) {
            if (wanted.test(setting.getKey())) {
                options = options.withBackendOption(setting.getKey(), setting.getValue());
            }
        }
        if (timeLimit == null) {
            return options;
        }
        if (!(timeLimit > 0)) {
            throw new InvalidInputException("--time-limit is " + timeLimit + ". Give a number of seconds above 0.");
        }
        return options.withTimeLimit(Duration.ofNanos((long) Math.ceil(Math.min(timeLimit, LONGEST_SECONDS) * 1e9)));
    }

    private static final class Switches extends Choices<Switch> {
        Switches() {
            super(Switch.class);
        }
    }
}
