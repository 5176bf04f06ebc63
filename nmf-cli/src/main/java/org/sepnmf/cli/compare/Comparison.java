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
 * The entries side by side. They agree if their bounds admit one optimum, and those that are optimal select the same
 * columns. A backend with no answer takes no side.
 *
 * @param interrupted whether Ctrl-C cut the comparison short
 */
record Comparison(List<BackendOutcome> entries, boolean interrupted) {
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

    /** The entry whose columns the others are held against. */
    Optional<BackendOutcome> yardstick() {
        return withStatus(BackendOutcome.OPTIMAL).stream().findFirst();
    }

    List<BackendOutcome> settled() {
        return entries.stream().filter(BackendOutcome::isSettled).toList();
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
        json.field("schemaVersion", 1)
                .field("agree", agree())
                .field("boundsAgree", boundsAgree())
                .field("columnsAgree", columnsAgree())
                .objects("runs", entries, (item, entry) -> entry.write(item));
    }

    List<String> notes() {
        Stream<String> reduction = finite("reducedTo")
                .mapToObj(
                        dimensions -> "The matrix was reduced to " + Text.count((long) dimensions, "dimension") + ".");
        return Stream.concat(entries.stream().flatMap(entry -> entry.texts("notes").stream()), reduction)
                .distinct()
                .toList();
    }

    /** Each warning once, after the backends that gave it unless all did. A failure's warnings are its reason. */
    List<String> warnings() {
        List<BackendOutcome> ran =
                entries.stream().filter(entry -> entry.reason().isEmpty()).toList();
        List<String> warnings = new ArrayList<>();
        for (String warning : ran.stream()
                .flatMap(entry -> entry.texts("warnings").stream())
                .distinct()
                .toList()) {
            List<String> givers = ran.stream()
                    .filter(entry -> entry.texts("warnings").contains(warning))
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
        return entries.stream().filter(entry -> entry.status().equals(status)).toList();
    }

    private DoubleStream finite(String field) {
        return entries.stream().mapToDouble(entry -> entry.number(field)).filter(Double::isFinite);
    }
}
