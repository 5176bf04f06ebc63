package org.sepnmf.backend.cplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ilog.cplex.IloCplex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sepnmf.api.Diagnostic.Code;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.Status;
import org.sepnmf.api.spi.Backend;
import org.sepnmf.api.spi.Framework;
import org.sepnmf.tck.BackendConformance;

/** The binding against the stand-in for CPLEX. That shows that it is coherent, and not that IBM's library takes it. */
class StandInConformanceTest extends BackendConformance {
    @Override
    protected Backend backend() {
        return new CplexBackend(() -> Optional.of(IloCplex.class.getClassLoader()));
    }

    @AfterEach
    void endsEveryInstance() {
        IloCplex.MOST_VARIABLES.set(Integer.MAX_VALUE);
        assertEquals(0, IloCplex.OPEN.get());
    }

    @Test
    void passesItsSettingsOn() {
        factorize(Options.defaults().withThreads(3).withBackendOption("algorithm", "barrier"));
        assertEquals(Map.of(IloCplex.Param.Threads, 3, IloCplex.Param.RootAlgorithm, 4), IloCplex.LAST_SETTINGS);
    }

    @Test
    void explainsTheLimitOfTheCommunityEdition() {
        IloCplex.MOST_VARIABLES.set(1);
        Factorization answer = factorize(Options.defaults());
        assertEquals(Status.FAILED, answer.status());
        assertEquals(Code.BACKEND_FAILED, answer.diagnostics().get(0).code());
        assertTrue(answer.warnings().toString().contains("Use a full licence"), answer.warnings()::toString);
    }

    private Factorization factorize(Options options) {
        Matrix matrix = Matrix.ofRows(new double[] {1, 0, 0.5}, new double[] {0, 1, 0.5});
        return Framework.load()
                .engine(List.of(backend()))
                .factorize(Problem.of(matrix).withNoise(0.1), options);
    }
}
