package org.sepnmf.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Method;
import org.sepnmf.api.Norm;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Progress;
import org.sepnmf.cli.terminal.Text;

/** Says that a solve will be slow, before it begins where that can be known, and what would be quick. */
final class Slowness {
    /** Each of these sizes takes minutes where the default takes seconds. */
    private static final int MANY_ROWS = 2000;

    private static final int MANY_FOR_ONE_BOUND = 20_000;
    private static final int MANY_AT_ONCE = 1000;
    private static final long MANY_FOR_ROOTS = 100_000;

    /** With a fitting noise level, the working set stays at a few dozen columns, and some more for each component. */
    private static final int MANY_ATOMS = 200;

    private Slowness() {}

    /** Only the rounds show that a stated noise level is too low. */
    static Optional<Diagnostic> seenIn(Progress round, Problem problem) {
        boolean swollen = round.atoms() > MANY_ATOMS + 3 * problem.rank().orElse(0) && round.gap() > 0.5;
        return swollen && problem.noise().isPresent()
                ? Optional.of(
                        new Diagnostic(
                                Diagnostic.Code.SLOW_MODEL,
                                "This is slow: --noise seems below the real noise, so hundreds of columns need weight. Raise it, or leave it out."))
                : Optional.empty();
    }

    static List<Diagnostic> of(Problem problem, Options options) {
        List<String> causes = new ArrayList<>();
        int rows = Math.min(problem.matrix().rows(), problem.reduction().orElse(Integer.MAX_VALUE));
        int columns = problem.matrix().columns();
        Norm norm = problem.norm();
        if ((problem.statesModel() || problem.keepsAllRows()) && rows >= MANY_ROWS) {
            causes.add("each step works on all " + Text.count(rows) + " rows. "
                    + (problem.reduction().isPresent()
                            ? "Reduce to fewer"
                            : problem.keepsAllRows() ? "Let it reduce them to a few directions" : "Give --reduce K")
                    + ", about three times the rank.");
        }
        if (norm.entrywise() && !Double.isInfinite(norm.q()) && columns >= MANY_FOR_ONE_BOUND) {
            causes.add("one bound for all " + Text.count(columns)
                    + " columns takes time in proportion to their square. Bound each column instead.");
        }
        if (!norm.isLinear() && norm.q() != 2 && (long) rows * columns >= MANY_FOR_ROOTS) {
            causes.add("this norm needs a root search for each entry. The norms 1, 2 and inf need none.");
        }
        if (!options.workingSet() && columns >= MANY_AT_ONCE) {
            causes.add("the solver gets all " + Text.count(columns) + " columns at once. Leave the working set on.");
        }
        return causes.stream()
                .filter(cause -> problem.method() == Method.LP)
                .map(cause -> new Diagnostic(Diagnostic.Code.SLOW_MODEL, "This will be slow: " + cause))
                .toList();
    }
}
