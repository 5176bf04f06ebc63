package org.sepnmf.core.pipeline;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Component;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.NoiseReport;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Progress;
import org.sepnmf.api.Proof;
import org.sepnmf.api.PurePoint;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Scales;
import org.sepnmf.api.Status;
import org.sepnmf.api.StopReason;
import org.sepnmf.core.extract.Extraction;
import org.sepnmf.core.extract.SearchSpace;
import org.sepnmf.core.fit.Abundances;
import org.sepnmf.core.fit.Fit;
import org.sepnmf.core.prepare.TfIdf;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.select.Choice;
import org.sepnmf.core.sweep.Column;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.core.verify.Claim;
import org.sepnmf.linalg.Workers;

/**
 * What a run found. H and the proof are made when they are asked for, and only of a matrix on this machine.
 *
 * @param matrix the one that W and H describe, if it is on this machine
 * @param spectra the columns of W
 */
public record Result(
        Problem problem,
        Optional<Matrix> matrix,
        Findings found,
        int threads,
        double[][] spectra,
        Status status,
        StopReason stopReason,
        List<Integer> columns,
        List<Double> weights,
        List<Integer> outliers,
        List<Component> components,
        boolean refined,
        OptionalDouble relativeError,
        OptionalDouble noise,
        Optional<NoiseReport> noiseReport,
        Optional<RankProfile> rankProfile,
        Optional<Certificate> certificate,
        Optional<String> backend,
        Duration solveTime,
        List<Progress> rounds,
        List<Diagnostic> diagnostics,
        Map<String, String> provenance)
        implements Factorization {

    static Result of(Problem problem, Optional<Matrix> matrix, Findings found, Run run) {
        Choice choice = found.choice;
        Optional<Extraction> extraction = Optional.ofNullable(found.extraction);
        Optional<Certificate> certificate = extraction.flatMap(Extraction::outcome);
        // A stop that cut any stage short may have changed the columns, whatever the search had proven.
        Optional<Extraction> standing = extraction.filter(search -> !search.hasAnswer() || !run.wasStopped());
        // A selected column is read again, so that W has the very values of M.
        Function<Column, double[]> values = column -> choice.refined() || matrix.isEmpty()
                ? column.raw(problem.matrix().rows())
                : matrix.get().column(column.index());
        double[][] spectra = choice.columns().stream().map(values).toArray(double[][]::new);
        for (int k = 0; k < found.known.size(); k++) {
            spectra[found.known.get(k)] = problem.known().orElseThrow().column(k);
        }
        return new Result(
                problem,
                matrix,
                found,
                run.options().threads(),
                spectra,
                standing.map(Extraction::status).orElse(Status.LIMIT),
                standing.map(Extraction::reason).or(run::stopReason).orElseThrow(),
                choice.columns().stream().map(Column::index).toList(),
                certificate.isEmpty()
                        ? List.of()
                        : Arrays.stream(choice.weights()).boxed().toList(),
                found.proposal == null ? List.of() : List.copyOf(new TreeSet<>(found.proposal.outliers())),
                found.components(),
                choice.refined(),
                Stream.ofNullable(found.fit).mapToDouble(Fit::relativeError).findAny(),
                Stream.ofNullable(found.space)
                        .flatMap(space -> space.lp().stream())
                        .mapToDouble(SearchSpace.Lp::noise)
                        .findAny(),
                found.noiseReport(),
                Optional.ofNullable(found.profile),
                certificate,
                extraction.flatMap(Extraction::backend),
                extraction.map(Extraction::time).orElse(Duration.ZERO),
                run.rounds(),
                run.diagnostics(),
                Provenance.of(problem, found, run));
    }

    private Fit fit() {
        if (found.fit == null) {
            throw new IllegalStateException(
                    "No columns were selected (status " + status + "). " + String.join(" ", warnings()));
        }
        return found.fit;
    }

    @Override
    public Matrix w() {
        return Matrix.ofColumns(Arrays.copyOf(spectra, fit().fitter().rank()));
    }

    @Override
    public Matrix h() {
        return new Abundances(matrix.orElseThrow(), fit(), threads).h();
    }

    @Override
    public Matrix residuals() {
        return new Abundances(matrix.orElseThrow(), fit(), threads).residuals();
    }

    @Override
    public Scales scales() {
        return fit().scaling().scales();
    }

    @Override
    public List<Integer> parts() {
        return found.fit == null ? List.of() : found.fit.scaling().parts();
    }

    @Override
    public List<Double> meanFractions() {
        return found.fit == null ? List.of() : found.fit.meanFractions();
    }

    @Override
    public List<List<PurePoint>> pureColumns() {
        return found.fit == null ? List.of() : found.fit.pureColumns();
    }

    @Override
    public PureSide pureSide() {
        return found.rowsArePure() ? PureSide.ROWS : PureSide.COLUMNS;
    }

    @Override
    public Optional<Factorization> ofRows() {
        return Optional.ofNullable(found.sides).map(Sides::ofRows);
    }

    @Override
    public List<Integer> known() {
        return found.known;
    }

    @Override
    public List<OptionalDouble> ambiguities() {
        return found.ambiguities;
    }

    @Override
    public Optional<Matrix> alternative() {
        return Optional.of(found.alternativeW())
                .filter(w -> !w.isEmpty())
                .map(w -> Matrix.ofColumns(w.stream()
                        .map(column -> column.raw(problem.matrix().rows()))
                        .toArray(double[][]::new)));
    }

    @Override
    public boolean noiseEstimated() {
        return noise.isPresent() && problem.noise().isEmpty();
    }

    @Override
    public Optional<Matrix> documentShares() {
        return Optional.ofNullable(found.documentShares).map(topics -> Matrix.ofRows(topics.shares()));
    }

    @Override
    public Basis basis() {
        Optional<double[]> idf = problem.tfIdf() ? Optional.of(TfIdf.idf(problem.matrix())) : Optional.empty();
        double[] rowWeights = fit().fitter().rowWeights();
        Basis scaled = (problem.sumToOne() ? Basis.summingToOne(w()) : Basis.of(w()))
                .withScales(scales())
                .withRelativeError(relativeError().orElseThrow());
        Basis plain = rowWeights.length == 0 ? scaled : scaled.withRowWeights(rowWeights);
        Basis basis = idf.isEmpty() ? plain : plain.withTfIdf(TfIdf.lengths(problem.matrix(), idf.get(), false));
        return Optional.ofNullable(found.documentShares)
                .map(shares ->
                        basis.withTopics(shares.forNewDocuments(problem.matrix().columns(), idf)))
                .orElse(basis);
    }

    @Override
    public List<String> warnings() {
        return Diagnostic.messages(diagnostics);
    }

    @Override
    public Optional<Proof> proof() {
        try (Workers workers = new Workers(threads)) {
            return Optional.ofNullable(found.extraction)
                    .flatMap(Extraction::outcome)
                    .map(outcome -> new Claim(outcome, found.map(), found.rank.orElse(0))
                            .proof(problem, new MatrixColumns(matrix.orElseThrow(), workers)));
        }
    }

    @Override
    public String toString() {
        return "Factorization[" + status + ", columns " + columns + "]";
    }
}
