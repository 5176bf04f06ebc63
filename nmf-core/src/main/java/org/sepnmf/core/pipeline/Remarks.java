package org.sepnmf.core.pipeline;

import java.util.Locale;
import java.util.stream.Collectors;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Selection;
import org.sepnmf.core.noise.Discounts;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.tuning.Tuning;

/** What a user should know of a choice before trusting it. */
final class Remarks {
    private static final int MOST_NAMED = 12;

    private Remarks() {}

    static void on(Problem problem, Proposal proposal, Choice choice, Run run) {
        int found = choice.components().size();
        boolean thresholded = Policy.solvesProgram(problem) && problem.selection() == Selection.THRESHOLD;
        if (found < proposal.rank() && !thresholded && !run.wasStopped()) {
            boolean linear = !Policy.choosesTypical(problem)
                    && (problem.method() == Method.SPA
                            || problem.method() == Method.VCA
                            || problem.method() == Method.NFINDR);
            run.warn((Policy.solvesProgram(problem) ? "The data" : problem.method()) + " ran out of rank after " + found
                    + " of the " + proposal.rank() + " columns"
                    + (linear
                            ? ": they span all the others. The LP, SNPA and XRAY can go beyond the linear rank."
                            : ": they already explain all the others."));
        }
        choice.discounts().ifPresent(discounts -> onSetAside(discounts, run));
        // Every word of a corpus is mostly noise, and its anchors are wanted as names.
        if (choice.noise() > Tuning.RELIABLE_RADIUS.value() && !problem.refinement() && !problem.topics()) {
            run.warn(String.format(
                    Locale.ROOT,
                    "Single columns are too noisy to serve as components: those selected lie about %.0f degrees from their"
                            + " signal. Refine them (--refine), which averages the noise away.",
                    Math.toDegrees(Math.atan(choice.noise()))));
        }
    }

    private static void onSetAside(Discounts discounts, Run run) {
        int count = discounts.setAside().size();
        if (count > 0) {
            run.warn((count == 1 ? "One column has" : count + " columns have")
                    + " no positive part to speak of, as a fill"
                    + " value or a border would, and " + (count == 1 ? "was" : "were") + " set aside: "
                    + discounts.setAside().stream()
                            .limit(MOST_NAMED)
                            .map(String::valueOf)
                            .collect(Collectors.joining(", "))
                    + (count > MOST_NAMED ? ", ..." : ".")
                    + " If that is real data, state a model (--model absolute).");
        }
    }
}
