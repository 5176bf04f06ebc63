package org.sepnmf.core.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.Selection;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.core.noise.NoiseModel;
import org.sepnmf.core.noise.Projected;
import org.sepnmf.core.noise.Whitened;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.core.sweep.Surveyed;
import org.sepnmf.core.widen.Outline;
import org.sepnmf.linalg.Dense;
import org.sepnmf.linalg.Order;

/**
 * Whether the pure points are the columns or the rows. M ≈ WH is separable in its rows when Mᵀ ≈ HᵀWᵀ is in its columns, so
 * the same stages run on Mᵀ, and the H of that run is Wᵀ. The misfit cannot choose, since both sides fit alike.
 *
 * @param ofRows the run on Mᵀ
 * @param rowsArePure whether that side is taken
 * @param doubt how far the truth may lie from the side taken, as a share of the way to the other: by their looseness,
 *     and the whole way if nothing fixes its cone
 */
record Sides(Result ofRows, boolean rowsArePure, double doubt) {

    /** Refuses at once what {@link #of} could not do. */
    static void requireRows(Problem problem, ColumnSource source) {
        boolean forced = problem.pureSide().orElse(PureSide.AUTO) == PureSide.ROWS;
        if (forced && !(canTurn(source) && problem.rank().orElse(1) <= source.rows())) {
            throw new InvalidInputException(
                    "Pure rows need at least as many rows as the rank, and a matrix on this machine that fits"
                            + " in a fifth of the heap. Leave out --pure rows, or give Java a larger heap (-Xmx).");
        }
    }

    private static boolean canTurn(ColumnSource source) {
        return source.matrix()
                .filter(matrix -> matrix instanceof SparseMatrix
                        || MatrixColumns.heapHolds((long) matrix.rows() * matrix.columns()))
                .isPresent();
    }

    /** Tries the rows, if the settings allow it and the columns leave the cone open. */
    static Optional<Sides> of(Refining refining, double[][] signals, Outline columns) {
        Problem problem = refining.problem();
        Surveyed input = refining.input();
        Whitened whitened = refining.typical().whitened();
        Run run = refining.run();
        int rank = columns.rank();
        int rows = input.source().rows();
        boolean forced = problem.pureSide().orElse(PureSide.AUTO) == PureSide.ROWS;
        boolean allowed = problem.pureSide()
                .map(side -> side != PureSide.COLUMNS)
                .orElse(problem.method() == Method.LP && !problem.statesModel() && !problem.topics());

        if (!allowed || (columns.showsPurity() && !forced) || rank > rows || !canTurn(input.source())) {
            return Optional.empty();
        }
        List<Integer> setAside = whitened.discounts().setAside();
        // Without refinement the rows serve only a warning, for which greedy picks will do.
        Problem turned = Problem.of(turned(input.source().matrix().orElseThrow(), setAside))
                .withRank(rank)
                .withMethod(problem.refinement() ? problem.method() : Method.SPA)
                .withSelection(Selection.TYPICAL)
                .withRefinement(true)
                .withPureSide(PureSide.COLUMNS)
                .withEvidence(false);
        Result ofRows;
        try (Run aside = new Run(
                run.options().withStages(stage -> {}).withProgress(round -> {}).withCancellation(run::shouldStop))) {
            ofRows =
                    Pipeline.run(turned, new MatrixColumns(turned.matrix(), run.workers()), refining.backends(), aside);
        }
        Outline other = ofRows.found().outline;
        if (other == null || !ofRows.refined() || ofRows.rank() < rank) {
            if (forced) {
                run.warn(
                        Diagnostic.Code.RANK_EXHAUSTED,
                        "The rows gave fewer than " + rank + " components, so the columns were used. "
                                + String.join(" ", ofRows.warnings()));
            }
            return Optional.empty();
        }
        // The r corners are fitted to the columns, which flatters the cone of a few.
        double spare = Math.max(0, 1 - (double) rank / columns.distinct());
        boolean purer = (other.holds() || other.looseness() == 0)
                && !areSigned(signals, whitened.model())
                && (spare == 0 || run.tuning().sideMargin * other.looseness() * Math.sqrt(spare) < columns.looseness());
        Outline own = forced || purer ? other : columns;
        double doubt = own.looseness() / Math.max(Double.MIN_NORMAL, columns.looseness() + other.looseness());
        return Optional.of(new Sides(ofRows, forced || purer, own.open() || !own.hasMixtures() ? 1 : doubt));
    }

    private static Matrix turned(Matrix matrix, List<Integer> setAside) {
        if (matrix instanceof SparseMatrix sparse && setAside.isEmpty()) {
            return sparse.transposed();
        }
        double[][] columns =
                IntStream.range(0, matrix.columns()).mapToObj(matrix::column).toArray(double[][]::new);
        setAside.forEach(j -> Arrays.fill(columns[j], 0));
        return Matrix.ofRows(columns);
    }

    /** Spectra with negative parts make no nonnegative mixtures of rows. */
    private static boolean areSigned(double[][] signals, NoiseModel model) {
        double negative = 0;
        double[][] scaled = Dense.weighted(signals, model.frame().rowFactors());
        for (double[] signal : Dense.directions(scaled)) {
            for (double value : signal) {
                negative += value < 0 ? value * value : 0;
            }
        }
        return Math.sqrt(negative / signals.length) > model.tuning().signedShare;
    }

    /** W as the rows give it, at no particular scale. */
    List<Column> spectra() {
        Matrix h = ofRows.h();
        double[][] byRow = IntStream.range(0, h.columns()).mapToObj(h::column).toArray(double[][]::new);
        return IntStream.range(0, h.rows())
                .mapToObj(k -> Column.of(-1, 1, Dense.column(byRow, k)))
                .toList();
    }

    /** One over each row's noise, as the run on Mᵀ found it. That needs no columns to spare. */
    double[] rowWeights() {
        NoiseModel model = ofRows.found().whitened().orElseThrow().model();
        ColumnSource rows = Objects.requireNonNull(ofRows.found().input).source();
        double[] logLevels = new double[ofRows.problem().matrix().columns()];
        Arrays.fill(logLevels, Double.NaN);
        rows.visit(IntStream.range(0, logLevels.length).toArray(), panel -> {
            Projected some = model.frame().project(panel);
            IntStream.range(0, some.size())
                    .forEach(i -> logLevels[some.index(i)] = some.logSize(i) + Math.log(model.level(some, i)));
        });
        double median =
                Order.quantile(Arrays.stream(logLevels).filter(Double::isFinite).toArray(), 0.5);
        return Arrays.stream(logLevels)
                .map(level -> Double.isFinite(level) ? Math.exp(median - level) : 1)
                .toArray();
    }
}
