package org.sepnmf.core.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Selection;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.fit.Fitter;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.greedy.Greedy;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Candidates;
import org.sepnmf.core.select.Choice;
import org.sepnmf.core.select.ConeSearch;
import org.sepnmf.core.select.Proposal;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.HeldColumns;
import org.sepnmf.linalg.ConeFit;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * Chooses among the weighted columns themselves, by the rule that the problem names. A greedy method keeps its picks.
 *
 * @param space where the weights were found
 */
public record PaperRules(Problem problem, SearchSpace space, Proposal proposal, Run run) {
    private static final int MOST_COMPARED = 200;
    private static final int MOST_SAMPLED = 500;

    /** The rank that the weights show, at least 1. */
    public static int rankShownBy(Candidates candidates, Formulation formulation, Selection rule, Run run) {
        if (candidates.size() == 0) {
            return 1;
        }
        // The sum of the weights may be too high by the gap.
        double sum = Dense.sum(candidates.weights()) * (1 - run.options().gap());
        return rule == Selection.CLUSTER
                ? Math.min(candidates.size(), (int) Math.ceil(sum))
                : DistinctColumns.find(candidates, formulation, run.tuning()).size();
    }

    public Choice select(ColumnSource matrix) {
        List<Column> proposed = proposal.candidates().columns();
        int[] indices =
                Column.indices(space.lp().map(lp -> byWeights(lp.formulation())).orElse(proposed));
        return Choice.of(matrix.fetch(indices), proposal.candidates().weightsOf(indices));
    }

    private List<Column> byWeights(Formulation formulation) {
        Candidates candidates = proposal.candidates();
        int rank = proposal.rank();
        if (candidates.size() < rank && problem.selection() != Selection.THRESHOLD) {
            return filledUp();
        }
        return switch (problem.selection()) {
            case THRESHOLD -> aboveThreshold();
            case CLUSTER -> clusters(formulation, !proposal.fromWeights());
            // Whichever fits all columns better, as in the paper's experiments.
            case HYBRID ->
                Collections.min(
                        List.of(candidates.top(rank), clusters(formulation, true)),
                        Comparator.comparingDouble(this::error));
            case BEST_FIT -> bestFit(candidates, rank);
            default -> candidates.top(rank);
        };
    }

    /** Every weight above 1 − min(1, ρ)/2, whatever the rank. */
    private List<Column> aboveThreshold() {
        double threshold = 1 - Math.min(1, problem.rho()) / 2;
        List<Column> chosen = proposal.candidates().top(proposal.candidates().countAbove(threshold));
        if (chosen.isEmpty() || (!proposal.fromWeights() && chosen.size() != proposal.rank())) {
            run.warn(
                    Diagnostic.Code.THRESHOLD_MISMATCH,
                    String.format(
                            Locale.ROOT,
                            "%d weights are above the threshold of %.3g%s. Leave the selection rule out%s.",
                            chosen.size(),
                            threshold,
                            proposal.fromWeights() ? "" : ", but the rank is " + proposal.rank(),
                            problem.noise().isPresent() ? ", or change the noise level" : ""));
        }
        return chosen;
    }

    /** One column from each heavy cluster of weights. Weights that did not give the rank are rescaled to sum to it. */
    private List<Column> clusters(Formulation formulation, boolean rescales) {
        double[] radii = formulation.euclideanRadii(proposal.candidates().columns());
        double noise = Order.quantile(radii, 0.5) * Math.sqrt(formulation.rows()) / problem.rho();
        return new Clustering(proposal.candidates(), proposal.rank(), rescales).centres(noise);
    }

    private double error(List<Column> columns) {
        Fitter fitter = new Fitter(columns, space.source().rows());
        return Fit.over(space.source(), fitter, space.survey().largestNorm()).relativeError();
    }

    /**
     * The r columns with weight that fit a sample best, by least squares. If fewer explain all the candidates, greedy picks
     * from the sample make up the number.
     */
    private List<Column> bestFit(Candidates candidates, int rank) {
        List<Column> columns = candidates.top(Math.max(2 * rank, MOST_COMPARED));
        if (columns.size() == rank) {
            return columns;
        }
        List<Column> sample = space.survey().sample();
        int step = (sample.size() + MOST_SAMPLED - 1) / MOST_SAMPLED;
        int[] places = IntStream.range(0, sample.size())
                .filter(j -> j % step == 0
                        && !proposal.outliers().contains(sample.get(j).index()))
                .toArray();
        List<Column> targets = Column.among(sample, places);
        double[] importance = space.survey().importance();
        int rows = space.source().rows();
        int own = columns.size();
        double[][] all =
                Column.units(Stream.concat(columns.stream(), targets.stream()).toList());
        ConeFit fit = new ConeFit(all, own, rows, (j, square) -> j < own ? 0 : importance[places[j - own]] * square);
        ConeSearch search = new ConeSearch(fit, rank, run.tuning(), run.workers());
        List<Column> chosen = Column.among(columns, search.improved(search.grown()));
        return Greedy.extend(chosen, new HeldColumns(rows, targets, run.workers()), rank);
    }

    /** Adds greedy picks where too few columns have weight. */
    private List<Column> filledUp() {
        // A stated model's outliers lie outside the cone, and would be picked. The default may have thousands.
        int[] passed = problem.statesModel()
                ? proposal.outliers().stream().mapToInt(index -> index).sorted().toArray()
                : new int[0];
        List<Column> known = new ArrayList<>(space.source().fetch(passed));
        known.addAll(proposal.candidates().columns());
        return Greedy.extend(known, space.source(), proposal.rank() + passed.length).stream()
                .filter(column -> !proposal.outliers().contains(column.index()))
                .toList();
    }
}
