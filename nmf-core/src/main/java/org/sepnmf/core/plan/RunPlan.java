package org.sepnmf.core.plan;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Method;
import org.sepnmf.api.Model;
import org.sepnmf.api.Options;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.Selection;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.noise.NoiseEstimator;
import org.sepnmf.core.noise.Whitener;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.sweep.Surveyed;

/**
 * What a problem's settings mean, resolved once for the API, the command line and Spark alike. The three plans differ in the
 * matrix that is searched and in what searches it. The stages after the search are the same for all.
 */
public sealed interface RunPlan permits WhitenedPlan, StatedPlan, GreedyPlan {
    static RunPlan of(Problem problem) {
        if (problem.method() == Method.LP) {
            return problem.statesModel() ? new StatedPlan(problem) : new WhitenedPlan(problem);
        }
        return problem.selection() == Selection.TYPICAL ? new WhitenedPlan(problem) : new GreedyPlan(problem);
    }

    Problem problem();

    /** Whether the search must know the rank. Otherwise its weights show one. */
    default boolean needsRank() {
        return true;
    }

    /** Whether columns with no positive part to speak of are set aside. The matrix as given keeps them. */
    default boolean setsAside() {
        return false;
    }

    /** Whether the default selection chooses among the proposed columns, and not one of the paper's rules. */
    default boolean selectsTypical() {
        return problem().selection() == Selection.TYPICAL || problem().selection() == Selection.AUTO;
    }

    /** The noise model and the whitening that go with this plan. */
    default Whitener whitener(Surveyed input, Run run) {
        return new Whitener(new NoiseEstimator(input, setsAside(), run), 0);
    }

    /** The matrix to search, and the LP on it. */
    SearchSpace searchSpace(Surveyed input, OptionalInt rank, Whitener whitener, Run run);

    /** Runs the method. To be chosen from, a greedy one proposes more than the rank, as the LP does. */
    default Extraction extract(SearchSpace space, OptionalInt rank, Backends backends, Run run) {
        if (space.lp().isPresent()) {
            return Extraction.ofLp(space, problem(), rank, backends, run);
        }
        int count = (int) Math.ceil((selectsTypical() ? run.tuning().axesPerComponent : 1) * rank.orElseThrow());
        return Extraction.ofGreedy(problem().method(), count, space.source(), space.survey(), run);
    }

    /** The columns to choose from, and how many to choose. */
    Proposal propose(SearchSpace space, Extraction extraction, OptionalInt rank, Whitener whitener, Run run);

    /** Warns of the settings that were changed from their defaults, and that this plan does not use. */
    default void warnOfUnused(Run run) {
        Problem problem = problem();
        Options options = run.options();
        if (problem.pureSide().equals(Optional.of(PureSide.AUTO)) && !problem.refinement()) {
            run.warn(Diagnostic.Code.IDLE_OPTION, "--pure auto chooses a side only under --refine. Add that.");
        }
        Map<String, Boolean> settings = new LinkedHashMap<>();
        settings.put("--noise", problem.noise().isPresent());
        settings.put("--model", problem.model() != Model.ABSOLUTE);
        settings.put("--norm", problem.norm().q() != 1);
        settings.put("--entrywise", problem.norm().entrywise());
        settings.put("--rho", problem.rho() != (problem.model() == Model.HOTTOPIXX ? 2 : 1));
        settings.put("--costs", problem.costs().isPresent());
        settings.put("a stated model", problem.statesModel() && !settings.containsValue(true));
        settings.put("--select", !selectsTypical() && problem.selection() != Selection.AUTO);
        settings.put("--outliers", !selectsTypical() && problem.outliers() != Outliers.OFF);
        settings.put("--backend", !options.backend().equals(Options.AUTO));
        settings.put("--backend-option", !options.backendOptions().isEmpty());
        settings.put("--working-set", !options.workingSet());
        settings.put("--gap", options.gap() != Options.defaults().gap());
        settings.values().removeIf(changed -> !changed);
        if (problem.method() != Method.LP && !settings.isEmpty()) {
            run.warn(
                    Diagnostic.Code.IDLE_OPTION,
                    "--method " + problem.method().name().toLowerCase(Locale.ROOT)
                            + " solves no program, so it does not use " + String.join(", ", settings.keySet()) + ".");
        }
    }
}
