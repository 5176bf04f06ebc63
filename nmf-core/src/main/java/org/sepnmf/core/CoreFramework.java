package org.sepnmf.core;

import java.util.List;
import java.util.function.Consumer;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;
import org.sepnmf.api.spi.Backend;
import org.sepnmf.api.spi.ConicProgram;
import org.sepnmf.api.spi.Framework;
import org.sepnmf.api.spi.StructuredModel;
import org.sepnmf.core.backend.Backends;
import org.sepnmf.core.lower.Lowering;
import org.sepnmf.core.pipeline.Pipeline;
import org.sepnmf.core.run.Run;
import org.sepnmf.core.sweep.MatrixColumns;

/** Core's services to those who write or test a backend. */
public final class CoreFramework implements Framework {
    @Override
    public Engine engine(List<? extends Backend> backends) {
        return new CoreEngine(Backends.of(backends));
    }

    @Override
    public StructuredModel formulate(Problem problem, Options options) {
        return formulate(problem, options, ignored -> {});
    }

    @Override
    public StructuredModel formulate(Problem problem, Options options, Consumer<Diagnostic> listener) {
        try (Run run = new Run(options)) {
            StructuredModel model =
                    Pipeline.wholeModel(problem, new MatrixColumns(CoreEngine.weighted(problem), run.workers()), run);
            run.diagnostics().forEach(listener);
            return model;
        }
    }

    @Override
    public ConicProgram lower(StructuredModel model) {
        return new Lowering(model).program();
    }
}
