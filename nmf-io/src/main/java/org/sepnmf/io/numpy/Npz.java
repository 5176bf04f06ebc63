package org.sepnmf.io.numpy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Matrix;
import org.sepnmf.io.content.Catalog;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.Matrices;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.Spool;
import org.sepnmf.io.storage.Triplets;

/** NumPy's .npz archives, and the sparse matrices that SciPy saves in them. */
public final class Npz {
    private static final String SUFFIX = ".npy";

    private final Path file;

    private Npz(Path file) {
        this.file = file;
    }

    public static Catalog list(Source source) throws IOException {
        return new Npz(source.asFile()).list();
    }

    private Catalog list() throws IOException {
        Map<String, StoredVariable> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry member : Collections.list(zip.entries())) {
                if (member.getName().endsWith(SUFFIX)) {
                    String name = member.getName().substring(0, member.getName().length() - SUFFIX.length());
                    Bytes head = Spool.drain(zip.getInputStream(member), 0, NpyHeader.MAX_LENGTH);
                    entries.put(name, entry(name, NpyHeader.of(head)));
                }
            }
        } catch (IllegalArgumentException e) {
            throw Malformed.damaged("the archive holds a name that is not valid text");
        }
        if (entries.isEmpty()) {
            throw new Malformed("this zip archive is neither a .npz file nor an .xlsx workbook. Unpack it, or save"
                    + " the sheet as .xlsx or CSV.");
        }
        StoredVariable data = entries.get("data");
        if (data != null
                && entries.containsKey("shape")
                && isText(entries.get("format"))
                && Stream.of("indptr", "row", "coords", "offsets").anyMatch(entries::containsKey)) {
            return new Catalog(List.of(sparseEntry(data, entries.keySet())));
        }
        return new Catalog(List.copyOf(entries.values()));
    }

    private static boolean isText(@Nullable StoredVariable entry) {
        return entry != null && entry.kind() == StoredVariable.Kind.OTHER;
    }

    private StoredVariable entry(String name, NpyHeader header) {
        ElementType type = header.type();
        if (type == null && !header.isComplex()) {
            return StoredVariable.other(name, header.shape(), header.descriptor());
        }
        return StoredVariable.numeric(
                name,
                header.shape(),
                type == null ? header.descriptor() : type.toString(),
                type == null,
                reading -> Npy.read(member(name), reading));
    }

    private StoredVariable sparseEntry(StoredVariable data, Set<String> names) throws IOException {
        Bytes stored = member("format");
        String format = stored.from(NpyHeader.of(stored).length()).headText(16).replace("\0", "");
        NumberArray shape = numbers("shape");
        if (shape.length() != 2 || !Set.of("csc", "csr", "coo").contains(format)) {
            throw new Malformed("it holds a sparse array in the form '" + format + "' with " + shape.length()
                    + " dimensions. Save matrix.tocsc() instead.");
        }
        long rows = (long) shape.get(0);
        long columns = (long) shape.get(1);
        boolean stacked = names.contains("coords");
        return new StoredVariable("data", List.of(rows, columns), "sparse " + data.type(), data.kind(), reading -> {
            NumberArray values = numbers("data");
            return Content.of(
                    switch (format) {
                        case "csc" -> Triplets.ofColumns(rows, columns, numbers("indptr"), numbers("indices"), values);
                        case "csr" ->
                            Matrices.transposed(
                                    Triplets.ofColumns(columns, rows, numbers("indptr"), numbers("indices"), values));
                        default -> coordinates(rows, columns, values, stacked);
                    });
        });
    }

    /** @param stacked whether the rows and then the columns stand in one array */
    private Matrix coordinates(long rows, long columns, NumberArray values, boolean stacked) throws IOException {
        NumberArray rowOf = numbers(stacked ? "coords" : "row");
        NumberArray columnOf = stacked ? rowOf : numbers("col");
        long shift = stacked ? values.length() : 0;
        if (rowOf.length() < values.length() || columnOf.length() < shift + values.length()) {
            throw Malformed.damaged("the sparse matrix has more values than indices");
        }
        Triplets entries = new Triplets(rows, columns, values.length());
        for (long entry = 0; entry < values.length(); entry++) {
            entries.add((long) rowOf.get(entry), (long) columnOf.get(shift + entry), values.get(entry));
        }
        return entries.build();
    }

    private NumberArray numbers(String name) throws IOException {
        Bytes bytes = member(name);
        return NpyHeader.of(bytes).values(bytes);
    }

    private Bytes member(String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry member = zip.getEntry(name + SUFFIX);
            if (member == null) {
                throw Malformed.damaged("the archive lacks the array '" + name + "'");
            }
            // ZipFile does not check the sum itself, and a stored array has no other guard against damage.
            CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(member), new CRC32());
            Bytes bytes = Spool.drain(checked, 0, member.getSize());
            if (checked.getChecksum().getValue() != member.getCrc()) {
                throw Malformed.damaged("the array '" + name + "' fails its checksum");
            }
            return bytes;
        }
    }
}
