package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Component;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Stage;
import org.sepnmf.core.evidence.Evidence;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.fit.Purity;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.scale.Scaling;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.core.topics.DocumentShares;
import org.sepnmf.linalg.LeastSquares;
import org.sepnmf.linalg.Order;

/**
 * What follows from W.
 *
 * @param fit of all columns
 * @param documentShares if topics were asked for
 * @param components the evidence for each column of W
 */
record Completion(Fit fit, Optional<DocumentShares> documentShares, List<Component> components) {
    /** The exact H has half a grace of its own. */
    private static final double GRACES = 1.5;

    /** The entries of the sample that the evidence is judged on, unless that leaves too few columns. */
    private static final int POOL_ENTRIES = 1 << 17;

    private static final int LEAST_POOL = 32;

    /**
     * Runs those stages.
     *
     * @param columns as for {@link Fit#of}
     */
    static Completion of(Problem problem, Surveyed input, Choice choice, int columns, Run run) {
        List<Column> w = choice.columns();
        Fit fit = fit(problem, input, choice, columns, run);
        Optional<DocumentShares> shares = problem.topics()
                ? run.attempt(
                        Stage.ASSIGNING,
                        () -> DocumentShares.of(input.wholeSample(), choice.signals(), !problem.tfIdf()))
                : Optional.empty();
        Optional<Evidence> evidence = problem.evidence()
                ? run.attempt(Stage.ASSESSING, () -> evidence(input, choice, fit, run))
                : Optional.empty();
        List<Component> components = IntStream.range(0, w.size())
                .mapToObj(k -> new Component(
                        w.get(k).index(),
                        fit.pureCounts()[k],
                        evidence.stream()
                                .mapToDouble(found -> Math.toDegrees(found.uncertainties()[k]))
                                .filter(Double::isFinite)
                                .findAny()))
                .toList();
        evidence.ifPresent(found -> Doubts.on(problem, components, found, run));
        return new Completion(fit, shares, components);
    }

    /** An answer needs its H, so no stop ends this pass. At high ranks one makes it rough. */
    private static Fit fit(Problem problem, Surveyed input, Choice choice, int columns, Run run) {
        List<Column> w = choice.columns();
        int rows = input.source().rows();
        double[] rowFactors = choice.evened()
                .filter(evened -> !evened.discounts().noisyRows().isEmpty())
                .map(evened -> evened.model().frame().rowFactors())
                .orElse(new double[0]);
        Fitter.Limit limit = problem.sumToOne() ? Fitter.Limit.SUM_TO_ONE : Fitter.Limit.NONE;
        Function<Boolean, Fit> pass = rough -> Fit.of(
                input.source(),
                new Fitter(w, rows, limit, rough),
                problem.sumToOne() || rowFactors.length > 0
                        ? Optional.of(Purity.of(w, rows, rowFactors, rough))
                        : Optional.empty(),
                input.survey().largestNorm(),
                columns);
        return run.attempt(
                        Stage.FITTING,
                        LeastSquares.isQuick(w.size()) ? Double.POSITIVE_INFINITY : GRACES,
                        () -> pass.apply(false))
                .orElseGet(() -> {
                    run.warn(
                            Diagnostic.Code.ROUGH_FIT,
                            "The stop left no time for the least-squares H, so H is a rough fit, and the error larger than W needs.");
                    return pass.apply(true);
                });
    }

    private static Evidence evidence(Surveyed input, Choice choice, Fit fit, Run run) {
        Surveyed.StandIn standIn = input.standIn();
        int rows = standIn.source().rows();
        int rank = choice.columns().size();
        int wanted = Math.max(LEAST_POOL * Math.min(rank, LEAST_POOL), POOL_ENTRIES / rows);
        // The taller the columns, the fewer the survey holds.
        int most = standIn.survey().sample().size();
        IntStream noisy = choice.evened().stream()
                .flatMapToInt(evened -> evened.discounts().farthest().stream().mapToInt(index -> index));
        int[] indices = Stream.of(
                        IntStream.of(
                                Order.thinned(Column.indices(standIn.survey().sample()), wanted)),
                        IntStream.of(Column.indices(choice.columns())),
                        IntStream.of(fit.worst()).limit(most),
                        noisy.limit(most))
                .flatMapToInt(some -> some)
                .distinct()
                .sorted()
                .toArray();
        HeldColumns pool = new HeldColumns(rows, standIn.source().fetch(indices), run.workers());
        NoiseModel model = choice.evened()
                .map(Evened::model)
                .filter(found -> found.frame().rows() == rows)
                .orElseGet(() -> Surveyed.of(pool, run).noiseModel(rank, 0, false, run));
        return Evidence.of(
                standIn.of(input.source().rows(), choice.columns()),
                fit.pureCounts(),
                pool,
                Scaling.onto(model, model.directions()),
                run.options().seed());
    }
}
