package org.sepnmf.core.pipeline;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.run.Run;
import org.sepnmf.linalg.Kernels;

/** What it takes to repeat a run. */
final class Provenance {
    private Provenance() {}

    static Map<String, String> of(Problem problem, Findings found, Run run) {
        Options options = run.options();
        Optional<Extraction> extraction = Optional.ofNullable(found.extraction);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("version", version());
        facts.put("java", System.getProperty("java.version", "unknown"));
        facts.put("kernels", Kernels.best().name());
        facts.put(
                "dataHash",
                found.input == null
                        ? "unknown"
                        : Long.toHexString(found.input.survey().fingerprint()));
        facts.put("seed", Long.toString(options.seed()));
        facts.put("method", name(problem.method()));
        facts.put(
                "rank",
                problem.rank().isPresent() ? Integer.toString(problem.rank().getAsInt()) : "estimated");
        if (problem.method() == Method.LP) {
            facts.put(
                    "noise",
                    problem.noise().isPresent()
                            ? Double.toString(problem.noise().getAsDouble())
                            : "estimated");
            facts.put("scaled", Boolean.toString(!problem.statesModel()));
            facts.put("model", name(problem.model()));
            facts.put("norm", problem.norm().toString());
            facts.put("rho", Double.toString(problem.rho()));
            facts.put(
                    "costs",
                    problem.costs().isPresent()
                            ? "given"
                            : problem.statesModel() ? "seeded" : "seeded, rising with the noise");

            problem.costs().ifPresent(costs -> facts.put("costsHash", Integer.toHexString(Arrays.hashCode(costs))));
            facts.put("gap", Double.toString(options.gap()));
            facts.put("workingSet", options.workingSet() ? "on" : "off");
            facts.put("backend", extraction.flatMap(Extraction::backend).orElse(options.backend()));
            facts.put(
                    "backendVersion", extraction.map(Extraction::backendVersion).orElse("unknown"));
            new TreeMap<>(options.backendOptions()).forEach((key, value) -> facts.put("backendOption." + key, value));
        }
        facts.put("outliers", name(problem.outliers()));
        facts.put("selection", name(problem.selection()));
        if (problem.keepsAllRows()) {
            facts.put("reduction", "none");
        }
        problem.reduction().ifPresent(dimensions -> facts.put("reduction", Integer.toString(dimensions)));
        facts.put("tfIdf", Boolean.toString(problem.tfIdf()));
        facts.put("refine", Boolean.toString(problem.refinement()));
        problem.pureSide().ifPresent(side -> facts.put("pure", name(side)));
        problem.known().ifPresent(spectra -> facts.put("known", Integer.toString(spectra.columns())));
        problem.compositions()
                .ifPresent(given -> facts.put("compositions", given.columns().toString()));
        facts.put("sumToOne", Boolean.toString(problem.sumToOne()));
        facts.put("topics", Boolean.toString(problem.topics()));
        facts.put("evidence", Boolean.toString(problem.evidence()));
        options.timeLimit().ifPresent(limit -> facts.put("timeLimit", limit.toString()));
        run.tuning().changed().forEach((name, value) -> facts.put("tuning." + name, value.toString()));
        facts.putAll(run.facts());
        return Collections.unmodifiableMap(facts);
    }

    /** A named module has no manifest's version, but its descriptor has one. */
    private static String version() {
        return Optional.ofNullable(Provenance.class.getPackage().getImplementationVersion())
                .or(() -> Optional.ofNullable(Provenance.class.getModule().getDescriptor())
                        .flatMap(descriptor -> descriptor.rawVersion()))
                .orElse("unknown");
    }

    private static String name(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
