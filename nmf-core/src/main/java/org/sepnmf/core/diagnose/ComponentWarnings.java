package org.sepnmf.core.diagnose;

import java.util.List;
import java.util.Locale;
import org.sepnmf.api.Component;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Problem;
import org.sepnmf.core.run.Advice;
import org.sepnmf.core.run.Run;

/** Warnings that the components themselves may be wrong. */
public final class ComponentWarnings {
    /** Degrees from which an error matters to most users, and below which two spectra look alike. */
    private static final double NOTABLE = 3;

    private static final int MOST_NAMED = 6;

    private ComponentWarnings() {}

    /** Takes whether the components were found as columns, or as means of them. */
    public static void on(Problem problem, List<Component> components, Evidence evidence, boolean onColumns, Run run) {
        onSimilar(problem, components, evidence, run);
        // Every word of a corpus is mostly noise, and no few topics explain it.
        if (!problem.topics()) {
            // A known spectrum may be absent.
            int known = problem.known().map(Matrix::columns).orElse(0);
            onLone(onColumns ? components : List.of(), run);
            onMissing(problem, evidence, run);
            if (evidence.distinct() + known < components.size()) {
                run.warn(
                        Diagnostic.Code.SURPLUS_COMPONENT,
                        "Only " + evidence.distinct() + " of the " + components.size()
                                + " components stand above the noise, so the others may be mixtures, whatever their uncertainty. "
                                + Advice.otherRank(problem, false));
            }
        }
    }

    private static void onSimilar(Problem problem, List<Component> components, Evidence evidence, Run run) {
        int named = 0;
        for (int k = 0; k < components.size(); k++) {
            for (int other = k + 1; other < components.size() && named < MOST_NAMED; other++) {
                double degrees = Math.toDegrees(evidence.separations()[k][other]);
                double uncertainty = Math.toDegrees(evidence.uncertainties()[k] + evidence.uncertainties()[other]);
                // An absent known spectrum has no place in the signal, so those are judged by the misfit.
                // With no rows left to show the noise, the uncertainty is NaN and the angle alone decides.
                if (degrees < NOTABLE
                        && problem.known().isEmpty()
                        && !(degrees >= run.tuning().significance * uncertainty)) {
                    named++;
                    List<Integer> pair = List.of(
                            components.get(k).column(), components.get(other).column());
                    run.warn(new Diagnostic(
                            Diagnostic.Code.SIMILAR_COMPONENTS,
                            String.format(
                                    Locale.ROOT,
                                    "The components of columns %d and %d are nearly the same: without their noise they lie %.1f degrees apart, and may be one. %s",
                                    pair.get(0),
                                    pair.get(1),
                                    degrees,
                                    Advice.otherRank(problem, false)),
                            pair));
                }
            }
        }
    }

    private static void onLone(List<Component> components, Run run) {
        List<Integer> lone = components.stream()
                .filter(component ->
                        component.pureColumns() <= 1 && component.uncertainty().orElse(0) > NOTABLE)
                .map(Component::column)
                .toList();
        if (!lone.isEmpty()) {
            run.warn(new Diagnostic(
                    Diagnostic.Code.LONE_COLUMN,
                    (lone.size() == 1 ? "One component rests" : lone.size() + " components each rest")
                            + " on one noisy column, with at most one that is nearly pure in it: "
                            + RunWarnings.named(lone, MOST_NAMED)
                            + " Such a column may be a rare component or a fault, so look at it.",
                    lone));
        }
    }

    private static void onMissing(Problem problem, Evidence evidence, Run run) {
        List<Integer> group = evidence.misfits().stream().limit(MOST_NAMED).toList();
        if (!group.isEmpty()) {
            run.warn(new Diagnostic(
                    Diagnostic.Code.MISSING_COMPONENT,
                    "A component seems to be missing: a group of columns fits badly in the same way, most of all "
                            + RunWarnings.named(group, MOST_NAMED) + " " + Advice.otherRank(problem, true),
                    group));
        }
    }
}
