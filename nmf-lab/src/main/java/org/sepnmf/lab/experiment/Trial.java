package org.sepnmf.lab.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Model;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;
import org.sepnmf.lab.generate.DataModel;
import org.sepnmf.lab.generate.Dataset;
import org.sepnmf.lab.generate.Synthetic;
import org.sepnmf.lab.score.Scores;

/** One algorithm on one data set of the paper's size. The seed also gives the LP's costs. */
record Trial(DataModel model, double noise, long seed, Algorithm algorithm) {
    private static final double ROUNDING = 1e-12;

    /** A run that gives no columns scores zero on both measures. The seconds are NaN if there was nothing to solve. */
    record Outcome(Trial trial, Status status, double recovery, double residual, double seconds) {}

    Outcome run(Engine engine, Options options) {
        Dataset data = Synthetic.of(model).noise(noise).seed(seed).generate().inMemory();
        Optional<Problem> problem = algorithm.problem(data);
        if (problem.isEmpty()) {
            return score(data, Status.HEURISTIC, data.plantedColumns(), Double.NaN);
        }
        if (isAllNoise(problem.get())) {
            return score(data, Status.OPTIMAL, List.of(), Double.NaN);
        }
        long start = System.nanoTime();
        Factorization answer = engine.factorize(
                problem.get().withEvidence(false), options.withSeed(seed).withThreads(1));
        return score(data, answer.status(), answer.columns(), (System.nanoTime() - start) / 1e9);
    }

    /** If no column is larger than ρε, the optimum gives none any weight. The engine takes that for a user's mistake. */
    private static boolean isAllNoise(Problem problem) {
        double tolerance = problem.rho() * problem.noise().orElse(0) * (1 + ROUNDING);
        return problem.model() == Model.ABSOLUTE
                && IntStream.range(0, problem.matrix().columns())
                        .mapToObj(problem.matrix()::column)
                        .allMatch(column -> Arrays.stream(column).map(Math::abs).sum() <= tolerance);
    }

    private Outcome score(Dataset data, Status status, List<Integer> columns, double seconds) {
        return new Outcome(
                this,
                status,
                Scores.indexRecovery(columns, data.pureColumns()),
                Scores.l1Residual(data.matrix(), columns),
                seconds);
    }
}
