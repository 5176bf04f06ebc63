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
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.linalg.Kernels;

/** What it takes to repeat a run. */
final class Provenance {
    private Provenance() {}

    static Map<String, String> of(Problem problem, Findings found, Run run) {
        Options options = run.options();
        Optional<Extraction> extraction = Optional.ofNullable(found.extraction);
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("version", version());
        facts.put("java", System.getProperty("java.version", "unknown"));
        facts.put("kernels", Kernels.best().name());
        Surveyed input = found.input;
        facts.put(
                "dataHash",
                input == null ? "unknown" : Long.toHexString(input.survey().fingerprint()));
        facts.put("seed", options.seed());
        facts.put("method", name(problem.method()));
        facts.put("rank", problem.rank().isPresent() ? problem.rank().getAsInt() : "estimated");
        if (problem.method() == Method.LP) {
            facts.put("noise", problem.noise().isPresent() ? problem.noise().getAsDouble() : "estimated");
            facts.put("scaled", !problem.statesModel());
            facts.put("model", name(problem.model()));
            facts.put("norm", problem.norm());
            facts.put("rho", problem.rho());
            String seeded = problem.statesModel() ? "seeded" : "seeded, rising with the noise";
            facts.put("costs", problem.costs().isPresent() ? "given" : seeded);

            problem.costs().ifPresent(costs -> facts.put("costsHash", Integer.toHexString(Arrays.hashCode(costs))));
            facts.put("gap", options.gap());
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
        problem.reduction().ifPresent(dimensions -> facts.put("reduction", dimensions));
        facts.put("tfIdf", problem.tfIdf());
        facts.put("refine", problem.refinement());
        problem.pureSide().ifPresent(side -> facts.put("pure", name(side)));
        problem.known().ifPresent(spectra -> facts.put("known", spectra.columns()));
        problem.compositions().ifPresent(given -> facts.put("compositions", given.columns()));
        facts.put("sumToOne", problem.sumToOne());
        facts.put("topics", problem.topics());
        facts.put("evidence", problem.evidence());
        options.timeLimit().ifPresent(limit -> facts.put("timeLimit", limit));
        run.tuning().changed().forEach((name, value) -> facts.put("tuning." + name, value));
        facts.putAll(run.facts());
        Map<String, String> texts = new LinkedHashMap<>();
        facts.forEach((key, value) -> texts.put(key, value.toString()));
        return Collections.unmodifiableMap(texts);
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
