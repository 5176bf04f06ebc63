package org.sepnmf.cli.option;

import org.sepnmf.api.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for what every pass over the data depends on, with or without a solver. */
public final class SweepOptions {
    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 306,
            description = "Seeds the default costs and the samples. Default: ${DEFAULT-VALUE}.")
    private long seed = Options.defaults().seed();

    public Options options() {
        return threads.options().withSeed(seed);
    }
}
