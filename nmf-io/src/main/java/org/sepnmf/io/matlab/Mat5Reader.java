package org.sepnmf.io.matlab;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Catalog;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.Reading;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.Spool;
import org.sepnmf.io.storage.Triplets;

/** MATLAB's formats 5 to 7. A variable is inflated only when it is read, and mapped if it is not compressed. */
public final class Mat5Reader {
    static final int HEADER_LENGTH = 128;
    static final int SPARSE = 5;
    static final int DOUBLE = 6;

    private static final int STRUCT = 2;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int LOGICAL_FLAG = 0x200;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_DIMENSIONS = 32;

    /** Enough of an array for its class, its dimensions and its name. */
    private static final int PREVIEW = 1024;

    /** The most that deflate can expand. */
    private static final int MAX_EXPANSION = 1032;

    private static final List<String> CLASSES = List.of(
            "unknown",
            "cell",
            "struct",
            "object",
            "char",
            "sparse",
            "double",
            "single",
            "int8",
            "uint8",
            "int16",
            "uint16",
            "int32",
            "uint32",
            "int64",
            "uint64",
            "function",
            "object");

    private final ByteOrder order;
    private final List<StoredVariable> entries = new ArrayList<>();

    private Mat5Reader(ByteOrder order) {
        this.order = order;
    }

    public static Catalog list(Bytes file) throws IOException {
        boolean little = file.part(0, HEADER_LENGTH, "the MATLAB header")
                .headText(HEADER_LENGTH)
                .endsWith("IM");
        Mat5Reader reader = new Mat5Reader(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        for (Elements variables = new Elements(file, HEADER_LENGTH, reader.order); variables.hasNext(); ) {
            Elements.Element variable = variables.next();
            Bytes data = variable.data();
            switch (variable.type()) {
                case Elements.COMPRESSED ->
                    reader.add(reader.inflate(data, true), () -> reader.inflate(data, false), null, 0);
                case Elements.MATRIX -> reader.add(data, () -> data, null, 0);
                default -> throw Malformed.damaged("a variable has the unknown type " + variable.type());
            }
        }
        return new Catalog(List.copyOf(reader.entries));
    }

    private Bytes inflate(Bytes compressed, boolean preview) throws IOException {
        Inflater inflater = new Inflater();
        try (InputStream stream = new InflaterInputStream(compressed.stream(), inflater, 1 << 16)) {
            long size = Integer.toUnsignedLong(
                    Spool.drain(stream, 8, 8).buffer(4, 4, order).getInt());
            if (size > compressed.size() * MAX_EXPANSION) {
                throw Malformed.damaged("a variable of " + compressed.size() + " bytes claims to unpack to " + size);
            }
            long wanted = preview ? Math.min(size, PREVIEW) : size;
            Bytes array = Spool.drain(stream, wanted, wanted);
            if (!preview) {
                // The checksum is tested at the end of the stream.
                stream.transferTo(OutputStream.nullOutputStream());
            }
            return array;
        } finally {
            inflater.end();
        }
    }

    /** Lists an array from its first bytes. The field of a struct has no name of its own, and is given one. */
    private void add(Bytes preview, Source.Step<Bytes> whole, @Nullable String field, int depth) throws IOException {
        if (preview.size() == 0) {
            return;
        }
        Elements parts = new Elements(preview, 0, order);
        long flags = parts.next().number();
        int kind = (int) (flags & 0xff);
        List<Long> shape = kind == OPAQUE ? List.of() : dimensions(parts.next().numbers());
        String name = field != null ? field : parts.next().data().headText(PREVIEW);
        String type =
                (flags & LOGICAL_FLAG) != 0 && kind != SPARSE ? "logical" : CLASSES.get(kind <= OPAQUE ? kind : 0);
        if (name.isEmpty()) {
            return; // MATLAB's own store for objects
        }
        if (kind == STRUCT && shape.equals(List.of(1L, 1L)) && depth < MAX_DEPTH) {
            entries.add(StoredVariable.other(name, shape, type));
            addFields(body(whole.run()), name, depth);
        } else if (kind < SPARSE || kind > LAST_NUMERIC) {
            entries.add(StoredVariable.other(name, shape, type));
        } else {
            boolean complex = (flags & COMPLEX_FLAG) != 0;
            entries.add(StoredVariable.numeric(
                    name,
                    shape,
                    type,
                    complex,
                    reading -> kind == SPARSE
                            ? sparse(body(whole.run()), shape, (flags & LOGICAL_FLAG) != 0)
                            : dense(body(whole.run()), shape, reading)));
        }
    }

    private void addFields(Elements body, String struct, int depth) throws IOException {
        long width = body.next().number();
        Bytes names = body.next().data();
        for (long at = 0; width > 0 && at + width <= names.size(); at += width) {
            String padded = names.part(at, width, "a field name").headText(PREVIEW) + "\0";
            Bytes array = body.next().data();
            add(array, () -> array, struct + "." + padded.substring(0, padded.indexOf('\0')), depth + 1);
        }
    }

    /** What follows an array's flags, dimensions and name. */
    private Elements body(Bytes array) {
        Elements parts = new Elements(array, 0, order);
        for (int skipped = 0; skipped < 3; skipped++) {
            parts.next();
        }
        return parts;
    }

    private static List<Long> dimensions(NumberArray sizes) {
        if (sizes.length() < 2 || sizes.length() > MAX_DIMENSIONS) {
            throw Malformed.damaged("a variable has " + sizes.length() + " dimensions");
        }
        List<Long> shape = new ArrayList<>();
        for (int k = 0; k < sizes.length(); k++) {
            shape.add((long) Limits.length((long) sizes.get(k), "rows or columns"));
        }
        return List.copyOf(shape);
    }

    private static Content dense(Elements body, List<Long> shape, Reading reading) throws IOException {
        NumberArray values = body.next().numbers();
        if (values.length() != StoredVariable.sizeOf(shape)) {
            throw Malformed.damaged(
                    "a " + StoredVariable.describe(shape) + " array holds " + values.length() + " values");
        }
        return Content.ofArray(values, shape, true, reading);
    }

    private Content sparse(Elements body, List<Long> shape, boolean logical) {
        NumberArray indices = body.next().numbers();
        NumberArray starts = body.next().numbers();
        Elements.Element stored = body.next();
        // MATLAB tags the bytes of a logical matrix as doubles.
        NumberArray values = logical && stored.data().size() <= indices.length()
                ? NumberArray.of(stored.data(), ElementType.UINT8, order)
                : stored.numbers();
        return Content.of(Triplets.ofColumns(shape.get(0), shape.get(1), starts, indices, values));
    }
}
