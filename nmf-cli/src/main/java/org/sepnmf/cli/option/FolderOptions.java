package org.sepnmf.cli.option;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.cli.output.Destination;
import org.sepnmf.io.Format;
import picocli.CommandLine.Option;

/** The mixin for the folder of results. */
public final class FolderOptions {
    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            order = 105,
            description = "Write W, H, result.json and report.html here. Default: write nothing.")
    private @Nullable Path folder;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            order = 500,
            converter = Formats.class,
            completionCandidates = Formats.class,
            description = "Of W and H: ${COMPLETION-CANDIDATES}. Default: csv.")
    private @Nullable Format format;

    @Option(names = "--no-report", order = 501, description = "Leave out report.html.")
    private boolean noReport;

    public Destination destination(@Nullable Path certificate) {
        if (folder == null && format != null) {
            throw new InvalidInputException("--format is given, but no folder to write to. Add --out DIR.");
        }
        return new Destination(folder, Objects.requireNonNullElse(format, Format.CSV), !noReport, certificate);
    }

    private static final class Formats extends Choices<Format> {
        Formats() {
            super(Format.class);
        }
    }
}
