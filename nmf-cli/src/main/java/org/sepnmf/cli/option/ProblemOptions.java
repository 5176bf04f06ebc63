package org.sepnmf.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sepnmf.api.Method;
import org.sepnmf.api.Problem;
import org.sepnmf.io.CleanData;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The mixin for what to compute, in every command that factorizes. */
public final class ProblemOptions {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private PreparationOptions preparation = new PreparationOptions();

    public Problem problem(CleanData data) {
        return method.applyTo(preparation.applyTo(model.problem(data.matrix())), data.dataset());
    }

    public Method method() {
        return method.method();
    }

    /** The files that these options name, which must not be written over. */
    public List<Path> files() {
        return model.costsFile().stream().toList();
    }

    /** The names of the options that the chosen method, if it is greedy, has no use for. */
    public List<String> unusedByGreedy() {
        return Stream.of(
                        namesIn(new ModelOptions()),
                        method.choosesTypical() ? Stream.<String>of() : Stream.of("--select", "--outliers"),
                        namesIn(new SolverOptions()))
                .flatMap(names -> names)
                .filter(name -> !List.of("--rank", "--time-limit", "--threads", "--seed")
                        .contains(name))
                .toList();
    }

    private static Stream<String> namesIn(Object mixin) {
        return CommandSpec.forAnnotatedObject(mixin).options().stream().map(OptionSpec::longestName);
    }
}
