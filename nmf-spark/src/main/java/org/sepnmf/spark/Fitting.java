package org.sepnmf.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Component;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.NoiseReport;
import org.sepnmf.api.Problem;
import org.sepnmf.core.pipeline.Pipeline;
import org.sepnmf.spark.data.Point;
import org.sepnmf.spark.data.SparkColumns;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the engine's pipeline on the driver, with the columns on the executors. */
final class Fitting {
    private static final Logger LOG = LoggerFactory.getLogger(SeparableNmf.class);
    private static final int MOST_NAMED = 20;

    private Fitting() {}

    static Fitted of(Dataset<?> data, Settings settings) {
        List<Summary.Step> steps = new ArrayList<>();
        try (SparkColumns source = new SparkColumns(
                data,
                settings.featuresCol(),
                settings.idCol(),
                (name, bytes) -> steps.add(new Summary.Step(name, bytes)))) {
            Problem problem = settings.problem(source.rows(), source.columns());
            Factorization answer =
                    Pipeline.run(problem, source, settings.options().withProgress(round -> LOG.info("{}", round)));
            return fitted(answer, source, steps);
        }
    }

    private static Fitted fitted(Factorization answer, SparkColumns source, List<Summary.Step> steps) {
        List<Point> selected = source.points(indices(Stream.of(answer.columns())));
        // A selected row is read again, so that W has its very values.
        double[][] components = answer.refined()
                ? IntStream.range(0, answer.rank()).mapToObj(answer.w()::column).toArray(double[][]::new)
                : selected.stream().map(Point::values).toArray(double[][]::new);
        Double error =
                answer.relativeError().isPresent() ? answer.relativeError().getAsDouble() : null;
        Map<String, List<Integer>> discounted =
                answer.noiseReport().map(Fitting::discounted).orElse(Map.of());
        Map<Integer, Long> ids = source.ids(indices(Stream.of(
                        Stream.<Collection<Integer>>of(answer.outliers()),
                        discounted.values().stream(),
                        answer.certificate().stream()
                                .flatMap(found -> Stream.of(
                                        found.weights().keySet(), found.duals().keySet())))
                .flatMap(groups -> groups)));
        Function<Integer, Long> idOf = index -> Objects.requireNonNull(ids.get(index));

        Map<String, String> provenance = new LinkedHashMap<>(answer.provenance());
        answer.noiseReport()
                .ifPresent(report ->
                        provenance.put("noisyFeatures", report.noisyRows().toString()));
        discounted.forEach((kind, indices) ->
                provenance.put(kind, indices.stream().map(idOf).toList().toString()));
        answer.rankProfile().ifPresent(profile -> LOG.info("{}", profile.explanation()));
        provenance.put("stopReason", Settings.name(answer.stopReason()));
        provenance.put(
                "pureCounts",
                answer.components().stream()
                        .map(Component::pureColumns)
                        .toList()
                        .toString());
        provenance.put(
                "uncertainties",
                answer.components().stream()
                        .map(component -> String.format(
                                Locale.ROOT, "%.3g", component.uncertainty().orElse(Double.NaN)))
                        .toList()
                        .toString());
        List<String> warnings = Diagnostic.messages(answer.diagnostics());
        warnings.forEach(LOG::warn);
        Summary summary = new Summary(
                answer.status(),
                source.columns(),
                selected.stream().map(Point::id).toList(),
                answer.outliers().stream().map(idOf).toList(),
                error,
                answer.certificate().map(found -> proof(answer, found, idOf)).orElse(null),
                warnings,
                provenance,
                steps);
        if (answer.rank() == 0) {
            return new Fitted(components, null, null, null, summary);
        }
        Basis basis = answer.basis();
        return new Fitted(
                components,
                basis.rowWeights().orElse(null),
                basis.scales().factors(),
                basis.scales().source(),
                summary);
    }

    /** The first few of each kind of data point that the noise model discounted. */
    private static Map<String, List<Integer>> discounted(NoiseReport report) {
        Map<String, List<Integer>> kinds = new TreeMap<>(Map.of(
                "spikedIds",
                report.spikedColumns(),
                "noisyIds",
                report.noisyColumns(),
                "setAsideIds",
                report.setAside()));
        kinds.replaceAll((kind, all) -> all.subList(0, Math.min(MOST_NAMED, all.size())));
        return kinds;
    }

    private static Summary.Proof proof(Factorization answer, Certificate certificate, Function<Integer, Long> idOf) {
        Map<Long, Double> weights = new HashMap<>();
        certificate.weights().forEach((index, weight) -> weights.put(idOf.apply(index), weight));
        Map<Long, List<Double>> duals = new HashMap<>();
        certificate
                .duals()
                .forEach((index, dual) ->
                        duals.put(idOf.apply(index), Arrays.stream(dual).boxed().toList()));
        return new Summary.Proof(
                answer.noise().orElseThrow(),
                answer.backend().orElseThrow(),
                certificate.objective(),
                certificate.lowerBound(),
                certificate.gap(),
                weights,
                duals);
    }

    private static int[] indices(Stream<? extends Collection<Integer>> groups) {
        return groups.flatMap(Collection::stream).mapToInt(index -> index).toArray();
    }
}
