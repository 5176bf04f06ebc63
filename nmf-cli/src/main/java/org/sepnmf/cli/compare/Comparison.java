package org.sepnmf.cli.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sepnmf.cli.terminal.ExitCode;
import org.sepnmf.cli.terminal.JsonWriter;
import org.sepnmf.cli.terminal.Text;

/**
 * The outcomes side by side. They agree if their bounds admit one optimum, and those that are optimal select the same
 * columns. A backend with no answer takes no side.
 *
 * @param interrupted whether Ctrl-C cut the comparison short
 */
record Comparison(List<BackendOutcome> outcomes, boolean interrupted) {
    /** The share by which rounding may put one run's lower bound above another's objective. */
    private static final double TOLERANCE = 1e-6;

    boolean agree() {
        return boundsAgree() && columnsAgree();
    }

    boolean boundsAgree() {
        double upper = finite("objective").min().orElse(Double.POSITIVE_INFINITY);
        double lower = finite("lowerBound").max().orElse(Double.NEGATIVE_INFINITY);
        return withStatus(BackendOutcome.INFEASIBLE).isEmpty()
                ? lower <= upper + TOLERANCE * Math.abs(upper)
                : Double.isInfinite(upper);
    }

    boolean columnsAgree() {
        return withStatus(BackendOutcome.OPTIMAL).stream()
                        .map(BackendOutcome::selection)
                        .distinct()
                        .count()
                <= 1;
    }

    /** The outcome whose columns the others are held against. */
    Optional<BackendOutcome> yardstick() {
        return withStatus(BackendOutcome.OPTIMAL).stream().findFirst();
    }

    List<BackendOutcome> settled() {
        return outcomes.stream().filter(BackendOutcome::isSettled).toList();
    }

    int exitCode() {
        if (!agree()) {
            return ExitCode.NO_ANSWER;
        }
        if (!settled().isEmpty() && !interrupted) {
            return ExitCode.DONE;
        }
        if (interrupted || !withStatus(BackendOutcome.LIMIT).isEmpty()) {
            return ExitCode.LIMIT;
        }
        return withStatus(BackendOutcome.FAILED).isEmpty() ? ExitCode.BAD_INPUT : ExitCode.NO_ANSWER;
    }

    void write(JsonWriter json) {
        json.schemaVersion()
                .field("agree", agree())
                .field("boundsAgree", boundsAgree())
                .field("columnsAgree", columnsAgree())
                .objects("runs", outcomes, (item, outcome) -> outcome.write(item));
    }

    List<String> notes() {
        Stream<String> reduction = finite("reducedTo")
                .mapToObj(
                        dimensions -> "The matrix was reduced to " + Text.count((long) dimensions, "dimension") + ".");
        return Stream.concat(outcomes.stream().flatMap(outcome -> outcome.texts("notes").stream()), reduction)
                .distinct()
                .toList();
    }

    /** Each warning once, after the backends that gave it unless all did. A failure's warnings are its reason. */
    List<String> warnings() {
        List<BackendOutcome> ran =
                outcomes.stream().filter(outcome -> outcome.reason().isEmpty()).toList();
        List<String> warnings = new ArrayList<>();
        for (String warning : ran.stream()
                .flatMap(outcome -> outcome.texts("warnings").stream())
                .distinct()
                .toList()) {
            List<String> givers = ran.stream()
                    .filter(outcome -> outcome.texts("warnings").contains(warning))
                    .map(BackendOutcome::backend)
                    .toList();
            warnings.add(givers.size() == ran.size() ? warning : String.join(", ", givers) + ": " + warning);
        }
        if (interrupted) {
            warnings.add("The comparison was interrupted. Backends that had not begun are left out.");
        }
        return warnings;
    }

    private List<BackendOutcome> withStatus(String status) {
        return outcomes.stream()
                .filter(outcome -> outcome.status().equals(status))
                .toList();
    }

    private DoubleStream finite(String field) {
        return outcomes.stream().mapToDouble(outcome -> outcome.number(field)).filter(Double::isFinite);
    }
}
