package org.sepnmf.cli.option;

import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.api.Problem;
import picocli.CommandLine.Option;

/** The mixin for what is done to the matrix before the search. */
public final class PreparationOptions {
    @Option(
            names = "--tf-idf",
            order = 120,
            description = "Take the input as counts, documents x words, and weight it by tf-idf.")
    private boolean tfIdf;

    @Option(
            names = "--reduce",
            paramLabel = "K",
            order = 121,
            description =
                    "Search in the K leading singular directions. Default: 1 to 3 for each component, or all rows for a stated model.")
    private @Nullable Integer dimensions;

    @Option(names = "--no-reduce", order = 122, description = "Search in all rows. Far slower on a tall matrix.")
    private boolean noReduce;

    public Problem applyTo(Problem problem) {
        if (noReduce && dimensions != null) {
            throw new InvalidInputException("--reduce and --no-reduce contradict each other. Leave out one.");
        }
        Problem weighted = noReduce ? problem.withTfIdf(tfIdf).withoutReduction() : problem.withTfIdf(tfIdf);
        return dimensions == null ? weighted : weighted.withReduction(dimensions);
    }
}
