package org.sepnmf.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sepnmf.api.Amounts;
import org.sepnmf.api.Basis;
import org.sepnmf.api.Factorization;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.PureSide;
import org.sepnmf.api.Unmixed;
import org.sepnmf.io.clean.Views;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.Staging;

/**
 * Writes files so that each appears whole or not at all, and never over an input. Missing folders are made. A file
 * that cannot be written is an {@link org.sepnmf.api.InvalidInputException}.
 */
public final class Output {
    private final List<Path> inputs;

    /** The content of a file. */
    @FunctionalInterface
    public interface Body {
        /** Writes to a buffered stream, which may be closed or left open. */
        void writeTo(OutputStream stream) throws IOException;
    }

    /**
     * What a call wrote.
     *
     * @param warnings what the format could not keep, in whole sentences
     */
    public record Written(List<Path> files, List<String> warnings) {
        public Written {
            files = List.copyOf(files);
            warnings = List.copyOf(warnings);
        }
    }

    private Output(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** An output that refuses to replace these files, under any name: {@link Dataset#files()}, a file of costs. */
    public static Output protecting(Collection<Path> inputs) {
        return new Output(List.copyOf(inputs));
    }

    /** Refuses now what {@link #write} would refuse later, so that no work is lost. Writes nothing. */
    public void check(Path target) {
        Staging.check(target, inputs);
    }

    /** Refuses now the names that {@link #writeFactors} would refuse later. Writes nothing. */
    public void checkFactors(Path folder, Format format) {
        componentFiles(folder, format).forEach(this::check);
        check(weightsFile(folder, format));
        if (format == Format.ENVI) {
            check(folder.resolve("W.hdr"));
            check(folder.resolve("H.hdr"));
        }
    }

    /** Refuses now the further names that {@link #writeResult} and {@link #writeUnmixed} would. Writes nothing. */
    public void checkResult(Path folder, Format format) {
        checkFactors(folder, format);
        check(folder.resolve(PureTable.FILE));
        for (String stem : List.of("residuals.", "fractions.")) {
            check(folder.resolve(stem + format.extension()));
            if (format == Format.ENVI) {
                check(folder.resolve(stem + "hdr"));
            }
        }
    }

    /** Refuses now the name that {@link #writeFactors} gives the documents' shares. Writes nothing. */
    public void checkDocuments(Path folder, Format format) {
        check(documentsFile(folder, format));
    }

    /** Writes any file. */
    public void write(Path target, Body body) {
        try (Staging staging = new Staging(inputs)) {
            staging.add(target, body::writeTo);
            staging.commit();
        }
    }

    /** Writes text in UTF-8. */
    public void writeText(Path target, String text) {
        write(target, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes the stored values unchanged, in the format that the name says. A final .gz compresses the file. */
    public Written writeMatrix(Dataset dataset, Path target) {
        return writeMatrix(dataset, target, Format.of(target));
    }

    /** Writes the stored values unchanged, with the metadata that the format can hold. What the options left out is NaN. */
    public Written writeMatrix(Dataset dataset, Path target, Format format) {
        Content content = dataset.content();
        Matrix chosen = Views.blanked(
                content.matrix(),
                content.rows().excluded(true),
                content.columns().excluded(true));
        return written(
                dataset, staging -> MatrixWriters.stage(content.withMatrix(chosen), 'M', target, format, staging));
    }

    /**
     * Writes W (m × r) and H (r × n) into a folder, lined up with the input: NaN stands in W's dropped rows and in H's
     * columns with gaps. H is read once. Beside an image of H, W is a CSV file, and for ENVI also a spectral library.
     * The documents' shares of the topics, if there are any, go beside them.
     *
     * @param factorization of {@code data.matrix()}, with at least one column
     */
    public Written writeFactors(CleanData data, Factorization factorization, Path folder, Format format) {
        List<String> names = data.dataset().content().namesOf(factorization.columns());
        return written(
                data.dataset(), staging -> stageFound(data, factorization, names, false, folder, format, staging));
    }

    /**
     * Writes what {@link #writeFactors} does, and the residuals, {@code pure.csv} and, unless they are a corpus's, the fractions.
     *
     * @param names one for each component
     * @param alwaysNamed whether a table has them even where the input's had no labels
     */
    public Written writeResult(
            CleanData data,
            Factorization factorization,
            List<String> names,
            boolean alwaysNamed,
            Path folder,
            Format format) {
        boolean ofRows = factorization.pureSide() == PureSide.ROWS;
        return written(data.dataset(), staging -> {
            List<String> ofH = stageFound(data, factorization, names, alwaysNamed, folder, format, staging);
            stageResiduals(data, factorization.residuals(), ofH, folder, format, staging);
            if (factorization.documentShares().isEmpty()
                    || !factorization.parts().isEmpty()) {
                stageFractions(data, factorization, ofH, folder, format, staging);
            }
            stagePure(
                    PureTable.of(data, ofRows ? factorization.pureRows() : factorization.pureColumns(), ofRows, names),
                    folder,
                    staging);
        });
    }

    /** Returns the names that H got. */
    private static List<String> stageFound(
            CleanData data,
            Factorization found,
            List<String> names,
            boolean alwaysNamed,
            Path folder,
            Format format,
            Staging staging) {
        Content input = data.dataset().content();
        boolean named = alwaysNamed || input.columns().isNamed();
        List<String> ofW = named || input.rows().isNamed() ? names : List.of();
        List<String> ofH = named || isImage(format) ? names : List.of();
        stageFactors(
                input.components(data.restoreRows(found.w()), ofW),
                input.weights(data.markGaps(found.h()), ofH),
                folder,
                format,
                staging);
        found.documentShares().ifPresent(shares -> stageDocuments(data, shares, ofW, folder, format, staging));
        return ofH;
    }

    private static void stageResiduals(
            CleanData data, Matrix residuals, List<String> names, Path folder, Format format, Staging staging) {
        MatrixWriters.stage(
                data.dataset()
                        .content()
                        .weights(data.markGaps(residuals), names.isEmpty() ? names : List.of("residual")),
                'R',
                folder.resolve("residuals." + format.extension()),
                format,
                staging);
    }

    private static void stageFractions(
            CleanData data, Amounts amounts, List<String> names, Path folder, Format format, Staging staging) {
        MatrixWriters.stage(
                data.dataset().content().weights(data.markGaps(amounts.fractions()), names),
                'F',
                folder.resolve("fractions." + format.extension()),
                format,
                staging);
    }

    private static void stagePure(String table, Path folder, Staging staging) {
        staging.add(folder.resolve(PureTable.FILE), stream -> stream.write(table.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes a known W as it was used, H and what follows from it, as {@link #writeResult} does.
     *
     * @param unmixed {@code data.matrix()} fitted on the basis
     * @param names one for each component, or none
     */
    public Written writeUnmixed(
            CleanData data, Basis basis, Unmixed unmixed, List<String> names, Path folder, Format format) {
        Content input = data.dataset().content();
        return written(data.dataset(), staging -> {
            stageFactors(
                    input.components(data.restoreRows(basis.w()), names),
                    input.weights(data.markGaps(unmixed.h()), names),
                    folder,
                    format,
                    staging);
            stageResiduals(data, unmixed.residuals(), names, folder, format, staging);
            if (basis.topics().isEmpty()) {
                stageFractions(data, unmixed, names, folder, format, staging);
            }
            stagePure(PureTable.of(data, unmixed.pureColumns(), false, names), folder, staging);
        });
    }

    /**
     * Writes documents × topics, as {@link #writeFactors} does.
     *
     * @param shares topics × the rows of {@code data.matrix()}
     * @param names one for each topic, or none
     */
    public Written writeDocuments(CleanData data, Matrix shares, List<String> names, Path folder, Format format) {
        return written(
                data.dataset(),
                staging -> stageDocuments(data, Matrices.transposed(shares), names, folder, format, staging));
    }

    private Written written(Dataset input, Consumer<Staging> files) {
        try (Staging staging = new Staging(
                Stream.concat(inputs.stream(), input.files().stream()).toList())) {
            files.accept(staging);
            return new Written(staging.commit(), staging.warnings());
        }
    }

    private static void stageFactors(Content w, Content h, Path folder, Format format, Staging staging) {
        componentFiles(folder, format)
                .forEach(target -> MatrixWriters.stage(w, 'W', target, Format.of(target), staging));
        MatrixWriters.stage(h, 'H', weightsFile(folder, format), format, staging);
    }

    private static void stageDocuments(
            CleanData data, Matrix shares, List<String> names, Path folder, Format format, Staging staging) {
        Path target = documentsFile(folder, format);
        MatrixWriters.stage(
                data.dataset().content().components(data.restoreRows(shares), names),
                'D',
                target,
                Format.of(target),
                staging);
    }

    private static boolean isImage(Format format) {
        return format == Format.ENVI || format == Format.TIFF;
    }

    private static List<Path> componentFiles(Path folder, Format format) {
        return switch (format) {
            case ENVI -> List.of(folder.resolve("W.sli"), folder.resolve("W.csv"));
            case TIFF -> List.of(folder.resolve("W.csv"));
            default -> List.of(folder.resolve("W." + format.extension()));
        };
    }

    private static Path documentsFile(Path folder, Format format) {
        return folder.resolve("documents." + (isImage(format) ? Format.CSV : format).extension());
    }

    private static Path weightsFile(Path folder, Format format) {
        return folder.resolve("H." + format.extension());
    }
}
