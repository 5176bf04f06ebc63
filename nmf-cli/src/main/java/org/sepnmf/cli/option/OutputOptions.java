package org.sepnmf.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sepnmf.cli.output.Destination;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for the files that a factorization writes. */
public final class OutputOptions {
    @Mixin
    private FolderOptions folder = new FolderOptions();

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            order = 502,
            description = "Write the proof of the bounds, as JSON that 'nmf verify' checks.")
    private @Nullable Path certificate;

    public Destination destination() {
        return folder.destination(certificate);
    }
}
