package org.sepnmf.core.pipeline;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Certificate;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.NoiseReport;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Progress;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Status;
import org.sepnmf.core.fit.Abundances;
import org.sepnmf.core.fit.FitError;
import org.sepnmf.core.sweep.ColumnSource;

/** An answer completed with H, on this machine. */
public final class Result implements Factorization {
    private final Problem problem;
    private final Answer answer;
    private final @Nullable Factors factors;

    private record Factors(Matrix w, Abundances abundances) {}

    private Result(Problem problem, Answer answer, @Nullable Factors factors) {
        this.problem = problem;
        this.answer = answer;
        this.factors = factors;
    }

    /** Fits H to the matrix, of which the source is a view. */
    public static Result fitting(Problem problem, Answer answer, Matrix matrix, ColumnSource source) {
        if (answer.components().isEmpty()) {
            return new Result(problem, answer, null);
        }
        // A selected column is read again, so that W has the very values of M.
        double[][] w = answer.components().stream()
                .map(component ->
                        problem.refinement() ? component.values(matrix.rows()) : matrix.column(component.index()))
                .toArray(double[][]::new);
        Unmixing unmixing = new Unmixing(answer.components(), matrix.rows(), problem.sumToOne());
        Abundances abundances = new Abundances(matrix, source, new FitError(unmixing.fitter, answer.unit()));
        return new Result(problem, answer, new Factors(Matrix.ofColumns(w), abundances));
    }

    private Factors factors() {
        if (factors == null) {
            throw new IllegalStateException(
                    "No columns were selected (status " + status() + "). " + String.join(" ", warnings()));
        }
        return factors;
    }

    @Override
    public Status status() {
        return answer.status();
    }

    @Override
    public List<Integer> columns() {
        return answer.columns();
    }

    @Override
    public List<Double> weights() {
        return answer.weights();
    }

    @Override
    public List<Integer> outliers() {
        return answer.outliers();
    }

    @Override
    public Matrix w() {
        return factors().w;
    }

    @Override
    public Matrix h() {
        return factors().abundances.h();
    }

    @Override
    public Matrix residuals() {
        return factors().abundances.residuals();
    }

    @Override
    public OptionalDouble relativeError() {
        return factors == null ? OptionalDouble.empty() : OptionalDouble.of(factors.abundances.relativeError());
    }

    @Override
    public boolean refined() {
        return problem.refinement() && factors != null;
    }

    @Override
    public OptionalDouble noise() {
        return answer.noise();
    }

    @Override
    public boolean noiseEstimated() {
        return answer.noise().isPresent() && problem.noise().isEmpty();
    }

    @Override
    public Optional<NoiseReport> noiseReport() {
        return answer.noiseReport();
    }

    @Override
    public Optional<Matrix> documentShares() {
        return answer.documentShares().map(Matrix::ofRows);
    }

    @Override
    public Optional<RankProfile> rankProfile() {
        return answer.rankProfile();
    }

    @Override
    public Optional<Certificate> certificate() {
        return answer.certificate();
    }

    @Override
    public Optional<String> backend() {
        return answer.backend();
    }

    @Override
    public List<Progress> rounds() {
        return answer.rounds();
    }

    @Override
    public Duration solveTime() {
        return answer.solveTime();
    }

    @Override
    public List<String> warnings() {
        return answer.warnings();
    }

    @Override
    public Map<String, String> provenance() {
        return answer.provenance();
    }

    @Override
    public String toString() {
        return "Factorization[" + status() + ", columns " + columns() + "]";
    }
}
