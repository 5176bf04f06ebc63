package org.sepnmf.cli.result;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;

/** Runs the engine on a request. */
public final class Solving {
    private Solving() {}

    /**
     * A heading of the compositions may name a component by its column or by its match in a library, which only a run can
     * show. The same run is then made again, with those parts tied.
     */
    public static RunRecord of(RunRecord.Request request, Engine engine, Options options) {
        long start = System.nanoTime();
        Problem problem = request.problem();
        RunRecord first = RunRecord.of(request, engine.factorize(problem, options));
        List<String> parts = request.given().parts();
        Map<Integer, Integer> ties = Given.ties(parts, first.ownNames());
        ties.keySet().removeAll(Given.ties(parts, request.given().known()).keySet());
        if (ties.isEmpty()) {
            return first;
        }
        Optional<Duration> left = options.timeLimit().map(limit -> limit.minusNanos(System.nanoTime() - start));
        if (left.filter(time -> time.isNegative() || time.isZero()).isEmpty()) {
            Factorization second = engine.factorize(
                    problem.withCompositions(Given.tied(problem.compositions().orElseThrow(), ties)),
                    left.map(options::withTimeLimit).orElse(options));
            if (second.columns().equals(first.answer().columns())
                    && second.status() == first.answer().status()) {
                return RunRecord.of(request, second);
            }
        }
        return first.withWarnings(
                List.of(
                        new Diagnostic(
                                Diagnostic.Code.PARTS_GUESSED,
                                "The stop left no time to tie the headings of the compositions to the components that they name, so they were matched as other headings are.")));
    }
}
