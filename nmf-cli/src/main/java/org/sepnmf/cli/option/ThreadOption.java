package org.sepnmf.cli.option;

import org.sepnmf.api.Options;
import picocli.CommandLine.Option;

/** The mixin for the number of threads. */
public final class ThreadOption {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 305,
            description = "The answer does not depend on this. Default: all cores.")
    private int threads = Options.defaults().threads();

    public Options options() {
        return Options.defaults().withThreads(threads);
    }
}
