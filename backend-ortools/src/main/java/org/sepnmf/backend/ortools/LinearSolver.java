package org.sepnmf.backend.ortools;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The linear solvers of OR-Tools that give usable duals. Each name is also the one that OR-Tools knows it by. */
enum LinearSolver {
    GLOP,
    CLP,
    PDLP;

    static final String OPTION = "solver";

    static List<String> names() {
        return Arrays.stream(values())
                .map(algorithm -> algorithm.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    static LinearSolver of(Map<String, String> options) {
        return valueOf(options.getOrDefault(OPTION, GLOP.name()).toUpperCase(Locale.ROOT));
    }

    /** Its settings, in the text format of its own parameter message. */
    String parameters(double gap) {
        return switch (this) {
            // The engine measures the precision of a point itself, so GLOP need not withhold one.
            case GLOP -> "use_dual_simplex: true change_status_to_imprecise: false";
            case CLP -> "";
            case PDLP ->
                "termination_criteria { simple_optimality_criteria { eps_optimal_absolute: " + gap / 100
                        + " eps_optimal_relative: " + gap / 100 + " } }";
        };
    }
}
