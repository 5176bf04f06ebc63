package org.sepnmf.core;

import java.util.List;
import java.util.Optional;
import org.sepnmf.api.BackendInfo;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Compositions;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Proof;
import org.sepnmf.api.RankProfile;
import org.sepnmf.api.Topics;
import org.sepnmf.api.Unmixed;
import org.sepnmf.api.Verification;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.pipeline.NewDocuments;
import org.sepnmf.core.pipeline.Pipeline;
import org.sepnmf.core.pipeline.Unmixing;
import org.sepnmf.core.prepare.TfIdf;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.MatrixColumns;
import org.sepnmf.core.verify.Verifier;
import org.sepnmf.linalg.Workers;

/** The engine that {@link org.sepnmf.api.Nmf} finds. */
public final class CoreEngine implements Engine {
    private final Backends backends;

    /** Uses the backends on the class path or module path. */
    public CoreEngine() {
        this(Backends.discover());
    }

    CoreEngine(Backends backends) {
        this.backends = backends;
    }

    @Override
    public Factorization factorize(Problem problem, Options options) {
        try (Run run = new Run(options)) {
            return Pipeline.run(problem, new MatrixColumns(weighted(problem), run.workers()), backends, run);
        }
    }

    @Override
    public RankProfile profileRank(Problem problem, int maxRank, Options options) {
        if (maxRank < 1) {
            throw new InvalidInputException("The highest rank to try is " + maxRank + ". Give 1 or more.");
        }
        try (Run run = new Run(options)) {
            return Pipeline.profileRank(problem, new MatrixColumns(weighted(problem), run.workers()), maxRank, run);
        }
    }

    @Override
    public Verification verify(Matrix matrix, Proof proof, Options options) {
        try (Workers workers = new Workers(options.threads())) {
            return Verifier.verify(matrix, proof, workers);
        }
    }

    @Override
    public Unmixed unmix(Basis basis, Matrix matrix, Options options) {
        return new Unmixing(basis).of(matrix, Optional.empty(), options.threads());
    }

    @Override
    public Unmixed unmix(Basis basis, Matrix matrix, Compositions compositions, Options options) {
        compositions.requireIn(matrix);
        return new Unmixing(basis).of(matrix, Optional.of(compositions), options.threads());
    }

    @Override
    public Unmixed unmixDocuments(Topics topics, Matrix counts, Options options) {
        return NewDocuments.of(topics, counts, options.threads());
    }

    /** The matrix that W and H describe. */
    static Matrix weighted(Problem problem) {
        return problem.tfIdf() ? TfIdf.of(problem.matrix()) : problem.matrix();
    }

    @Override
    public List<BackendInfo> backends() {
        return backends.infos();
    }
}
