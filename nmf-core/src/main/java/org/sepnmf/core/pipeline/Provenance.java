package org.sepnmf.core.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.sweep.Survey;
import org.sepnmf.linalg.Kernels;

/** What it takes to repeat a run. */
final class Provenance {
    private Provenance() {}

    static Map<String, String> of(Problem problem, Options options, Survey survey, Extraction extraction) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "version",
                Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "unknown"));
        facts.put("java", System.getProperty("java.version", "unknown"));
        facts.put("kernels", Kernels.best().name());
        facts.put("dataHash", Long.toHexString(survey.fingerprint()));
        facts.put("seed", Long.toString(options.seed()));
        facts.put("method", name(problem.method()));
        if (problem.method() == Method.LP) {
            facts.put("scaled", Boolean.toString(!problem.statesModel()));
            facts.put("model", name(problem.model()));
            facts.put("norm", problem.norm().toString());
            facts.put("rho", Double.toString(problem.rho()));
            facts.put(
                    "costs",
                    problem.costs().isPresent()
                            ? "given"
                            : problem.statesModel() ? "seeded" : "seeded, rising with the noise");

            facts.put("outliers", name(problem.outliers()));
            facts.put("gap", Double.toString(options.gap()));
            facts.put("workingSet", options.workingSet() ? "on" : "off");
            facts.put("backendVersion", extraction.backendVersion());
            new TreeMap<>(options.backendOptions()).forEach((key, value) -> facts.put("backendOption." + key, value));
        }
        facts.put("selection", name(problem.selection()));
        if (problem.keepsAllRows()) {
            facts.put("reduction", "none");
        }
        problem.reduction().ifPresent(dimensions -> facts.put("reduction", Integer.toString(dimensions)));
        facts.put("tfIdf", Boolean.toString(problem.tfIdf()));
        facts.put("refine", Boolean.toString(problem.refinement()));
        facts.put("sumToOne", Boolean.toString(problem.sumToOne()));
        return Collections.unmodifiableMap(facts);
    }

    private static String name(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
