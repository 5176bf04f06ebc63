package org.sepnmf.io.sparse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sepnmf.io.content.Axis;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.table.LabelFile;

/** The folder of 10x Genomics: {@code matrix.mtx} of genes × cells, with lists of its genes and barcodes beside it. */
public final class CellRanger {
    private static final Pattern MATRIX = Pattern.compile("(.*)matrix\\.mtx(?:\\.gz)?");

    private CellRanger() {}

    /** The one such matrix of a folder, or else the path itself. */
    public static Path matrixIn(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return path;
        }
        try (Stream<Path> files = Files.list(path)) {
            List<Path> matrices = files.filter(
                            file -> MATRIX.matcher(FileNames.name(file)).matches())
                    .sorted()
                    .toList();
            if (matrices.stream().map(FileNames::withoutGzip).distinct().count() > 1) {
                throw new Malformed("this folder holds several matrices, such as " + matrices.get(0) + ". Name one.");
            }
            return matrices.isEmpty() ? path : matrices.get(0);
        }
    }

    /** The content with the names that lie beside its file, if both lists do. */
    static Content withNamesBeside(Content content, Reading reading) {
        Path path = reading.source().path();
        Matcher name = MATRIX.matcher(path == null ? "" : FileNames.name(path));
        if (path == null || !name.matches()) {
            return content;
        }
        Optional<Path> genes = list(path, name.group(1) + "features").or(() -> list(path, name.group(1) + "genes"));
        Optional<Path> barcodes = list(path, name.group(1) + "barcodes");
        if (genes.isEmpty() || barcodes.isEmpty()) {
            return content;
        }
        reading.note("Took the genes from " + genes.get() + ", and the cells from " + barcodes.get() + ".");
        // A line holds a gene's id and then its symbol.
        return named(
                content,
                field(genes.get(), 1, content.matrix().rows(), reading),
                field(barcodes.get(), 0, content.matrix().columns(), reading));
    }

    public static Content named(Content counts, List<String> genes, List<String> barcodes) {
        return counts.withRows(Axis.PLAIN.withLabels(genes).withTitle(Axis.GENES))
                .withColumns(Axis.PLAIN.withLabels(barcodes).withTitle("barcode"));
    }

    private static Optional<Path> list(Path matrix, String stem) {
        return FileNames.beside(matrix, Stream.of(stem + ".tsv.gz", stem + ".tsv"));
    }

    private static List<String> field(Path file, int index, int length, Reading reading) {
        List<String> lines = LabelFile.lines(file, reading);
        if (lines.size() != length) {
            throw new Malformed(file + " has " + lines.size() + " lines, where the matrix needs " + length
                    + ". Put the files of one sample together.");
        }
        return lines.stream()
                .map(line -> line.split("\t", -1))
                .map(fields -> fields[Math.min(index, fields.length - 1)])
                .toList();
    }
}
