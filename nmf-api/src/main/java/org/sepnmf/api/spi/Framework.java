package org.sepnmf.api.spi;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.sepnmf.api.Diagnostic;
import org.sepnmf.api.Engine;
import org.sepnmf.api.Options;
import org.sepnmf.api.Problem;

/** What nmf-core offers to those who write or test a backend. Only nmf-core implements it. */
public interface Framework {
    /**
     * Finds nmf-core.
     *
     * @throws IllegalStateException if it is missing
     */
    static Framework load() {
        return ServiceLoader.load(Framework.class, Framework.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "nmf-core was not found. Add org.sepnmf:nmf-core to the class path or module path."));
    }

    /** An engine with these backends and no others. */
    Engine engine(List<? extends Backend> backends);

    /** The whole model of a problem, with no working set. A missing noise level is estimated first. */
    StructuredModel formulate(Problem problem, Options options);

    /** The same, and tells the listener where the model is not quite the one asked for. */
    default StructuredModel formulate(Problem problem, Options options, Consumer<Diagnostic> listener) {
        return formulate(problem, options);
    }

    /**
     * The program that a {@link ConicBackend} gets for a model. Its first variables are the weights t, and then X by
     * columns. Its first rows are those of AX + R = B by columns, each divided by the radius.
     *
     * @throws org.sepnmf.api.InvalidInputException if the norm has no such form, or the program would not fit in memory
     */
    ConicProgram lower(StructuredModel model);
}
