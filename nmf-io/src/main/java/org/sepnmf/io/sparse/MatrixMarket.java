package org.sepnmf.io.sparse;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sepnmf.api.Matrix;
import org.sepnmf.api.SparseMatrix;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.storage.Canvas;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.StridedMatrix;
import org.sepnmf.io.storage.Triplets;
import org.sepnmf.io.text.NumberText;

/** The Matrix Market exchange format. */
public final class MatrixMarket {
    private static final Map<String, Integer> MIRROR_SIGNS =
            Map.of("general", 0, "symmetric", 1, "hermitian", 1, "skew-symmetric", -1);

    private MatrixMarket() {}

    public static boolean recognizes(String preview) {
        return Pattern.compile("\\s*+[^\r\n]*%[% ]*MatrixMarket", Pattern.CASE_INSENSITIVE)
                .matcher(preview)
                .lookingAt();
    }

    public static Content read(Reading reading) throws IOException {
        EntryLines lines = new EntryLines(reading);
        List<String> banner = lines.banner();
        if (banner.contains("complex")) {
            throw Malformed.complex("the matrix");
        }
        Integer mirror = banner.stream()
                .filter(MIRROR_SIGNS::containsKey)
                .findFirst()
                .map(MIRROR_SIGNS::get)
                .orElse(null);
        boolean sparse = banner.contains("coordinate");
        if (mirror == null || !banner.contains("matrix") || !(sparse || banner.contains("array"))) {
            throw new Malformed(
                    "line 1 is not a banner such as '%%MatrixMarket matrix coordinate real general'. Correct it.");
        }
        long[] sizes = lines.sizes(sparse ? 3 : 2);
        if (sizes[0] == 0 || sizes[1] == 0 || (mirror != 0 && sizes[0] != sizes[1])) {
            throw new Malformed("a matrix of " + sizes[0] + " x " + sizes[1] + " is empty, or not square though"
                    + " symmetric. Correct the header.");
        }
        Matrix matrix = sparse
                ? coordinates(lines, sizes, banner.contains("pattern"), mirror)
                : array(lines, (int) sizes[0], (int) sizes[1], mirror);
        return CellRanger.withNamesBeside(Content.of(matrix), reading);
    }

    /**
     * @param sizes rows, columns and entries
     * @param mirror the factor from an entry to its image across the diagonal
     */
    static SparseMatrix coordinates(EntryLines lines, long[] sizes, boolean pattern, int mirror) throws IOException {
        int fields = pattern ? 2 : 3;
        lines.expect(sizes[2]);
        Triplets entries = new Triplets(sizes[0], sizes[1], sizes[2]);
        for (long k = 0; k < sizes[2]; k++) {
            lines.require(k, sizes[2], fields);
            long i = lines.index(0, sizes[0], "row");
            long j = lines.index(1, sizes[1], "column");
            double value = pattern ? 1 : lines.value(2);
            entries.add(i, j, value);
            if (mirror != 0 && i != j) {
                entries.add(j, i, mirror * value);
            }
        }
        lines.requireEnd(sizes[2], fields);
        return entries.build();
    }

    /** Column after column; with a mirror, the lower triangle only, and no diagonal if that must be zero. */
    private static Matrix array(EntryLines lines, int rows, int columns, int mirror) throws IOException {
        long total = mirror == 0 ? (long) rows * columns : rows * ((long) rows + mirror) / 2;
        lines.expect(total);
        Canvas canvas = new Canvas(Limits.product(rows, columns, Double.BYTES));
        ByteBuffer number = ByteBuffer.allocate(Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        long count = 0;
        for (long j = 0; j < columns; j++) {
            for (long i = mirror == 0 ? 0 : mirror > 0 ? j : j + 1; i < rows; i++) {
                lines.require(count++, total, 1);
                double value = lines.value(0);
                canvas.put(
                        Double.BYTES * (j * rows + i),
                        number.putDouble(0, value).array(),
                        0,
                        Double.BYTES);
                if (mirror != 0) {
                    canvas.put(
                            Double.BYTES * (i * rows + j),
                            number.putDouble(0, mirror * value).array(),
                            0,
                            Double.BYTES);
                }
            }
        }
        lines.requireEnd(total, 1);
        return StridedMatrix.columnMajor(
                NumberArray.of(canvas.bytes(), ElementType.FLOAT64, ByteOrder.LITTLE_ENDIAN), rows, columns);
    }

    /** Writes a sparse matrix as coordinates, and any other as an array. */
    public static void write(Matrix matrix, OutputStream stream) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        String size = " real general\n" + matrix.rows() + " " + matrix.columns();
        if (matrix instanceof SparseMatrix sparse) {
            text.write("%%MatrixMarket matrix coordinate" + size + " " + sparse.entries() + "\n");
            for (int j = 0; j < sparse.columns(); j++) {
                for (int entry = sparse.start(j); entry < sparse.start(j + 1); entry++) {
                    text.write(
                            (sparse.row(entry) + 1) + " " + (j + 1) + " " + NumberText.of(sparse.value(entry)) + "\n");
                }
            }
        } else {
            text.write("%%MatrixMarket matrix array" + size + "\n");
            Matrices.forEachColumn(matrix, (column, values) -> {
                for (double value : values) {
                    text.append(NumberText.of(value)).append('\n');
                }
            });
        }
        text.flush();
    }
}
