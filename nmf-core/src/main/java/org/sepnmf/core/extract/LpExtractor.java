package org.sepnmf.core.extract;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.sepnmf.api.Status;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.formulate.Formulation;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.solve.ModelSolver;
import org.sepnmf.core.solve.Outcome;
import org.sepnmf.core.sweep.ColumnSource;
import org.sepnmf.core.sweep.Survey;

/**
 * Solves the LP, and certifies it on all columns.
 *
 * @param rank the number of pure columns, if that is known: a hint for the first working set
 * @param noise the paper's ε for the matrix, in the data's units
 * @param moreNoise what the user can do to have more of the data count as noise
 */
public record LpExtractor(Formulation formulation, double noise, OptionalInt rank, String moreNoise)
        implements Extractor {
    @Override
    public Extraction extract(ColumnSource source, Survey survey, Backends backends, Run run) {
        Duration began = run.elapsed();
        ModelSolver model = new ModelSolver(formulation, source, survey, rank, backends, moreNoise, run);
        Outcome outcome = model.solve();
        return new Extraction(
                outcome.status(),
                outcome.reason(),
                outcome.weights(),
                outcome.status() == Status.FAILED ? Optional.empty() : Optional.of(outcome),
                Optional.of(model.solver.id()),
                model.solver.version(),
                run.elapsed().minus(began));
    }
}
