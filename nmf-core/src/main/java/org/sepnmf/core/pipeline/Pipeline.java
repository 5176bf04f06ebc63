package org.sepnmf.core.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Method;
import org.sepnmf.api.Options;
import org.sepnmf.api.Outliers;
import org.sepnmf.api.Problem;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Stage;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.diagnose.Ambiguity;
import org.sepnmf.core.diagnose.ComponentWarnings;
import org.sepnmf.core.diagnose.Evidence;
import org.sepnmf.core.diagnose.RunWarnings;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Whitener;
import org.sepnmf.core.plan.RunPlan;
import org.sepnmf.core.rank.RankEstimator;
import org.sepnmf.core.rules.PaperRules;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.select.Refinement;
import org.sepnmf.core.select.TypicalSelection;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.core.topics.DocumentShares;

/** The engine's stages on the columns of a source, wherever they are. */
public final class Pipeline {
    private Pipeline() {}

    /** Runs with the backends on the class path. */
    public static Factorization run(Problem problem, ColumnSource source, Options options) {
        try (Run run = new Run(options)) {
            return run(problem, source, Backends.discover(), run);
        }
    }

    /** The algorithm. It finds r columns W of the matrix M, or refined ones, and H ≥ 0 with M ≈ WH. */
    public static Result run(Problem problem, ColumnSource source, Backends backends, Run run) {
        Sides.requireRows(problem, source);
        RunPlan plan = RunPlan.of(problem);
        Findings found = new Findings(problem);
        run.untilStopped(() -> {
            // One pass checks the values and samples the columns.
            run.begin(Stage.SURVEYING);
            Surveyed input = Surveyed.of(source, run);
            found.input = input;
            run.reserveTimeForLastPass();

            // The rank, unless it is given. The default then fits the noise model at that rank, and searches the
            // whitened matrix with radii from its noise. The other plans search the matrix as given.
            run.begin(Stage.ESTIMATING);
            if (found.rank.isEmpty() && plan.needsRank()) {
                found.estimated(estimateRank(plan, input, run.tuning().highestFadingRank, run));
            }
            if (problem.rank().isPresent() && !found.knownSpectra.lit().isEmpty()) {
                found.allowForAbsent(estimateRank(plan, input, 1, run));
            }
            Whitener whitener = plan.whitener(input, run);
            found.whitener = whitener;
            found.space = plan.searchSpace(input, found.rank, whitener, run);

            // The LP gives weight to the columns that the others are mixed from, and proves that weight least.
            run.begin(Stage.SEARCHING);
            found.extraction = plan.extract(found.space, found.rank, backends, run);
            if (!found.extraction.hasAnswer()) {
                return; // The LP is infeasible, or the backend failed.
            }

            // Of the columns with weight, r are chosen. That step has no proof.
            run.begin(Stage.CHOOSING);
            if (found.rank.isEmpty() && !found.extraction.showsRank()) {
                found.estimated(estimateRank(plan, input, run.tuning().highestFadingRank, run));
            }
            Proposal proposal = plan.propose(found.space, found.extraction, found.rank, whitener, run);
            ColumnSource searched = found.space.source();
            Supplier<TypicalSelection> typical =
                    () -> new TypicalSelection(source, whitener.whitened(proposal.rank()), proposal, searched, run);
            Refinement corners = plan.selectsTypical() ? typical.get().corners() : null;
            found.choice = corners != null
                    ? typical.get().standingFor(corners.components())
                    : new PaperRules(problem, found.space, proposal, run).select(source);
            found.proposal = proposal;
            RunWarnings.onChoice(plan, found.space, proposal, found.choice, found.whitened(), run);

            // Each column gives way to a fit to the columns that are nearly pure in it. Where none is pure, the cone is
            // widened, or found from pure rows.
            if (problem.refinement() && !found.choice.columns().isEmpty()) {
                run.begin(Stage.REFINING);
                new Refining(problem, found, input, typical.get(), backends, run)
                        .refine(corners != null ? corners : typical.get().refinementOf(found.choice));
            } else if (problem.evidence() && corners != null && !problem.topics()) {
                new Refining(problem, found, input, typical.get(), backends, run).warnOfPureRows(corners);
            }
        });

        // After a stop, greedy picks stand in for a choice that was not reached. In any case the known spectra take
        // their places, and H is fitted to M.
        found.settle(Salvage.columns(found, run), run);
        Surveyed input = found.input;
        List<Column> w = found.choice.columns();
        if (input != null && !w.isEmpty()) {
            Fit fit = Salvage.amounts(input, found, problem, run);
            found.fit = fit;
            run.untilStopped(() -> {
                if (problem.topics()) {
                    run.begin(Stage.ASSIGNING);
                    found.documentShares = DocumentShares.of(
                            input.wholeSample(), found.choice.signals(), !problem.tfIdf(), run.tuning());
                }
                if (problem.evidence() && found.knownSpectra.shades() == 0) {
                    run.begin(Stage.ASSESSING);
                    found.evidence = Evidence.of(input, w, fit, found.whitened(), run);
                    OptionalDouble doubt = found.doubt();
                    if (doubt.isPresent()) {
                        NoiseModel model = found.whitened().orElseThrow().model();
                        found.ambiguities =
                                Ambiguity.of(input, w, fit, model, found.alternativeW(), doubt.getAsDouble());
                    }
                    ComponentWarnings.on(problem, found.components(), found.evidence, found.restsOnColumns(), run);
                }
            });
        }
        plan.warnOfUnused(run);
        RunWarnings.onRun(problem, found.choice, found.proposal == null, run);
        return Result.of(problem, source.matrix(), found, run);
    }

    /** Runs only as far as the rank. */
    public static RankProfile profileRank(Problem problem, ColumnSource source, int maxRank, Run run) {
        Findings found = new Findings(problem);
        run.untilStopped(() -> {
            run.begin(Stage.SURVEYING);
            Surveyed input = Surveyed.of(source, run);
            run.begin(Stage.ESTIMATING);
            found.estimated(estimateRank(RunPlan.of(problem), input, maxRank, run));
        });
        return Objects.requireNonNullElse(
                found.profile,
                new RankProfile(
                        List.of(), 1, RankProfile.Confidence.LOW, "The run was stopped before any rank was judged."));
    }

    /** The LP on all columns, with the noise and the rank estimated as far as it needs them. */
    public static StructuredModel wholeModel(Problem problem, ColumnSource source, Run run) {
        RunPlan plan = RunPlan.of(problem.withMethod(Method.LP));
        Surveyed input = Surveyed.of(source, run);
        OptionalInt rank = problem.rank().isEmpty() && plan.needsRank()
                ? OptionalInt.of(estimateRank(plan, input, 1, run).suggestion())
                : problem.rank();
        SearchSpace space = plan.searchSpace(input, rank, plan.whitener(input, run), run);
        List<Column> columns = space.survey().allColumns(space.source(), "Use fewer columns");
        return space.lp().orElseThrow().formulation().restrictedTo(columns, columns);
    }

    private static RankProfile estimateRank(RunPlan plan, Surveyed input, int maxRank, Run run) {
        return RankEstimator.profile(input, plan.setsAside(), plan.problem().outliers() != Outliers.OFF, maxRank, run);
    }
}
