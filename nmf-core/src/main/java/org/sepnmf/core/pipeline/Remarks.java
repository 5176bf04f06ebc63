package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Selection;
import org.sepnmf.api.Stage;
import org.sepnmf.api.StopReason;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.tuning.Tuning;
import org.sepnmf.linalg.Kernels;

/** What a user should know of how the run went. */
final class Remarks {
    private static final int MOST_NAMED = 12;

    private Remarks() {}

    static void onPlan(Problem problem, SearchPlan plan, Run run) {
        int rows = plan.searched().source().rows();
        if (rows < problem.reduction().orElse(rows)) {
            run.warn(
                    Code.REDUCTION_CAPPED,
                    "The matrix has only " + rows + " dimensions, so it was reduced to those and not to "
                            + problem.reduction().getAsInt() + ".");
        }
        plan.program().filter(program -> problem.statesModel()).ifPresent(program -> {
            double least =
                    program.formulation().leastBudget(plan.searched().survey().largestNorm()) / problem.rho();
            if (program.noise() < least) {
                run.warn(
                        Code.NOISE_FLOOR,
                        String.format(
                                Locale.ROOT,
                                "A noise level of %.3g is too small to compute with, so columns were allowed up to %.3g, about a millionth of their size. The lower bound holds for both levels, and the upper only for the larger.",
                                program.noise(),
                                least));
            }
        });
    }

    static void onChoice(Problem problem, Proposal proposal, Choice choice, Run run) {
        int found = choice.columns().size();
        boolean thresholded = Policy.solvesProgram(problem) && problem.selection() == Selection.THRESHOLD;
        if (found < proposal.rank() && !thresholded && !run.wasStopped()) {
            boolean linear = !Policy.choosesTypical(problem)
                    && (problem.method() == Method.SPA
                            || problem.method() == Method.VCA
                            || problem.method() == Method.NFINDR);
            run.warn(
                    Code.RANK_EXHAUSTED,
                    (Policy.solvesProgram(problem) ? "The data" : problem.method()) + " ran out of rank after " + found
                            + " of the " + proposal.rank() + " columns"
                            + (linear
                                    ? ": they span all the others. The LP, SNPA and XRAY can go beyond the linear rank."
                                    : ": they already explain all the others."));
        }
        choice.evened()
                .ifPresent(evened -> onSetAside(problem, evened.discounts().setAside(), run));
        // Every word of a corpus is mostly noise, and its anchors are wanted as names.
        if (choice.noise() > Tuning.RELIABLE_RADIUS.value() && !problem.refinement() && !problem.topics()) {
            run.warn(
                    Code.NOISY_COLUMNS,
                    String.format(
                            Locale.ROOT,
                            "Single columns are too noisy to serve as components: those selected lie about %.0f degrees from their"
                                    + " signal. Refine them (--refine), which averages the noise away.",
                            Math.toDegrees(Math.atan(choice.noise()))));
        }
    }

    private static void onSetAside(Problem problem, List<Integer> columns, Run run) {
        int count = columns.size();
        if (count > 0) {
            run.warn(
                    Code.SET_ASIDE,
                    (count == 1 ? "One column has" : count + " columns have")
                            + " no positive part to speak of, as a fill"
                            + " value or a border would, and " + (count == 1 ? "was" : "were") + " set aside: "
                            + named(columns, MOST_NAMED)
                            + " If that is real data, "
                            + (Policy.solvesProgram(problem)
                                    ? "state a model (--model absolute)."
                                    : "leave the selection rule out."));
        }
    }

    /** On the run as a whole, once it has ended. */
    static void onRun(Problem problem, FoundComponents finding, Run run) {
        run.stopReason().ifPresent(reason -> {
            int found = finding.choice().columns().size();
            String stage = run.firstCut().orElse(Stage.CHOOSING).name().toLowerCase(Locale.ROOT);
            String columns = found == 0
                    ? " No columns were found."
                    : finding.proposal().isEmpty()
                            ? " The columns are a hasty greedy choice."
                            : problem.refinement() && !finding.refined() ? " The columns were not refined." : "";
            String fewer = found > 0 && found < problem.rank().orElse(0)
                    ? " There are only " + found + " of the " + problem.rank().getAsInt() + "."
                    : "";
            run.warn(
                    Code.STOPPED,
                    (reason == StopReason.TIME_LIMIT ? "The time ran out" : "The run was cancelled") + " while " + stage
                            + ", so the answer may differ from that of a whole run." + columns + fewer);
        });
        if (Kernels.lacksModule()) {
            run.warn(
                    Code.PLAIN_KERNELS,
                    "This JVM runs the plain kernels. Start it with --add-modules jdk.incubator.vector, which makes the engine about twice as fast.");
        }
    }

    /** The first few indices, as the end of a sentence. */
    static String named(List<Integer> columns, int most) {
        return columns.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "))
                + (columns.size() > most ? ", ..." : ".");
    }
}
