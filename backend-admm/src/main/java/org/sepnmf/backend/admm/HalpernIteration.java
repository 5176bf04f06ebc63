package org.sepnmf.backend.admm;

import java.util.Optional;
import org.sepnmf.api.spi.ModelShape;
import org.sepnmf.api.spi.SolveControl;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.api.spi.StructuredPoint;
import org.sepnmf.api.spi.StructuredSolution;
import org.sepnmf.api.spi.Termination;
import org.sepnmf.backend.admm.finish.InteriorPoint;
import org.sepnmf.linalg.Workers;

/**
 * Drives the {@link Splitting} to its fixed point. Step k is pulled toward the {@link Anchor} by 1/(k + 2). The anchor
 * moves up when the distance from a fixed point has fallen enough, has begun to rise, or has had long enough to fall.
 */
final class HalpernIteration {
    private static final int CHECK_EVERY = 30;
    private static final double SUFFICIENT_DECAY = 0.3;
    private static final double NECESSARY_DECAY = 0.6;
    private static final double LONGEST_SHARE = 0.3;
    /** An exact finish that costs up to this many steps is tried early, once the splitting has spent half as much. */
    private static final double CHEAP_FINISH = 5000;

    /** The share of that wait which a solve gets whose gap is still far off. */
    private static final double EARLY_SHARE = 0.25;

    private static final double FINISH_MARGIN = 1e-5;
    private static final double FINISH_ACCURACY = 1e-7;

    private final StructuredModel model;
    private final SolveControl control;
    private final Workers workers;
    private final Splitting splitting;
    private final Gauge gauge;
    private final Anchor anchor;
    private final Split scratch;
    private int sinceRestart;
    private double anchorDistance = Double.POSITIVE_INFINITY;
    private double lastDistance;

    HalpernIteration(StructuredModel model, Optional<StructuredPoint> start, SolveControl control, Workers workers) {
        ModelShape shape = model.shape();
        this.model = model;
        this.control = control;
        this.workers = workers;
        splitting = new Splitting(model, workers);
        gauge = new Gauge(model, splitting, control.gap());
        anchor = new Anchor(shape, splitting);
        scratch = Split.zeros(shape.atoms(), shape.rows(), shape.columns());
        start.ifPresentOrElse(splitting::startFrom, splitting::startCold);
    }

    StructuredSolution run(int mostIterations) {
        double finishCost = InteriorPoint.costInSplittingSteps(model.shape());
        double finishAt = finishCost <= CHEAP_FINISH ? finishCost / 2 : 2 * finishCost;
        for (int iteration = 0; ; iteration++) {
            boolean stop = iteration >= mostIterations || control.shouldStop();
            if (iteration % CHECK_EVERY != 0 && !stop) {
                splitting.advance(anchor.point, nextPull());
                continue;
            }
            Optional<Termination> end = checkedStep(iteration);
            if (end.isEmpty() && iteration >= finishAt * (gauge.isFarOff() ? EARLY_SHARE : 1) && !stop) {
                finishAt = Double.POSITIVE_INFINITY;
                end = finish();
            }
            if (end.equals(Optional.of(Termination.FAILED))) {
                return new StructuredSolution(Termination.FAILED, Optional.empty(), "Its iterates overflowed.");
            }
            if (end.isPresent() || stop) {
                return new StructuredSolution(
                        end.orElse(Termination.STOPPED),
                        Optional.of(gauge.point()),
                        "It took " + iteration + " iterations.");
            }
        }
    }

    private double nextPull() {
        return 1.0 / (sinceRestart++ + 2);
    }

    /** A step that also measures the gap, and restarts if that is due. Says why to stop, if it is time. */
    private Optional<Termination> checkedStep(int iteration) {
        splitting.apply();
        double distance = distanceMoved(splitting.z);
        if (!Double.isFinite(distance)) {
            return Optional.of(Termination.FAILED);
        }
        boolean restart = distance <= SUFFICIENT_DECAY * anchorDistance
                || (distance <= NECESSARY_DECAY * anchorDistance && distance > lastDistance)
                || sinceRestart >= LONGEST_SHARE * iteration;
        lastDistance = distance;
        double pull = nextPull();
        scratch.set(pull, anchor.point, 1 - pull, splitting.w);
        // V and W are free until the next step, so the estimates take their place.
        Split dual = splitting.w;
        Split primal = splitting.v;
        dual.set(splitting.sigma / 2, splitting.w, -splitting.sigma / 2, splitting.v);
        primal.set(0.5, splitting.z, 0.5, splitting.v);
        splitting.z.copy(scratch);
        Optional<Termination> end =
                gauge.measure(splitting.weights.values, primal.x(), dual.x(), dual.r(), splitting.c);
        if (restart && end.isEmpty()) {
            anchor.moveTo(primal, dual, gauge.imbalance(), scratch);
            splitting.setMargin(gauge.margin());
            sinceRestart = 0;
            splitting.advance(anchor.point, nextPull());
            anchorDistance = distanceMoved(anchor.point);
        }
        return end;
    }

    /** How far the map has just moved a point. */
    private double distanceMoved(Split from) {
        scratch.set(1, from, -1, splitting.w);
        return scratch.norm(splitting.c);
    }

    private Optional<Termination> finish() {
        return new InteriorPoint(model, Math.min(FINISH_MARGIN, gauge.margin()), workers)
                .solve(Math.min(FINISH_ACCURACY, control.gap() / 100), control::shouldStop)
                .flatMap(point -> gauge.measure(InteriorPoint.sparse(point)).or(() -> gauge.measure(point)));
    }
}
