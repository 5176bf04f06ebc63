package org.sepnmf.io.matlab;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.Catalog;
import org.sepnmf.io.content.Content;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.storage.Triplets;

/** MATLAB's format 4: a run of matrices, each behind five integers and a name. */
public final class Mat4Reader {
    private static final int HEADER_LENGTH = 20;
    private static final int MAX_NAME = 256;
    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final List<ElementType> TYPES = List.of(
            ElementType.FLOAT64,
            ElementType.FLOAT32,
            ElementType.INT32,
            ElementType.INT16,
            ElementType.UINT16,
            ElementType.UINT8);

    private record Header(
            ByteOrder order, ElementType type, int form, int rows, int columns, boolean complex, int name) {}

    private Mat4Reader() {}

    public static boolean recognizes(Bytes file) {
        return file.size() > HEADER_LENGTH && header(file) != null;
    }

    public static Catalog list(Bytes file) {
        List<StoredVariable> entries = new ArrayList<>();
        for (long at = 0; at < file.size(); ) {
            Header header = header(file.part(at, HEADER_LENGTH, "the header of a variable"));
            if (header == null) {
                throw Malformed.damaged("there is no variable at byte " + at);
            }
            at += HEADER_LENGTH;
            String name =
                    file.part(at, header.name - 1L, "the name of a variable").headText(MAX_NAME);
            at += header.name;
            long size = Limits.product(header.rows, header.columns, header.type.size(), header.complex ? 2 : 1);
            Bytes data = file.part(at, size, "the " + header.rows + " x " + header.columns + " variable " + name);
            entries.add(entry(name, header, NumberArray.of(data, header.type, header.order)));
            at += size;
        }
        return new Catalog(entries);
    }

    /** The digits of the first integer give the byte order, a zero, the number type and the form. */
    private static @Nullable Header header(Bytes bytes) {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            int[] fields = new int[5];
            bytes.buffer(0, HEADER_LENGTH, order).asIntBuffer().get(fields);
            int code = fields[0] - (order.equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
            boolean known = code >= 0 && code / 10 < TYPES.size() && code % 10 <= SPARSE;
            if (known
                    && (fields[1] | fields[2]) >= 0
                    && fields[3] >>> 1 == 0
                    && fields[4] > 1
                    && fields[4] <= MAX_NAME) {
                return new Header(
                        order, TYPES.get(code / 10), code % 10, fields[1], fields[2], fields[3] == 1, fields[4]);
            }
        }
        return null;
    }

    private static StoredVariable entry(String name, Header header, NumberArray values) {
        List<Long> stored = List.of((long) header.rows, (long) header.columns);
        if (header.form == TEXT) {
            return StoredVariable.other(name, stored, "char");
        }
        if (header.form != SPARSE) {
            return StoredVariable.numeric(
                    name,
                    stored,
                    header.type.toString(),
                    header.complex,
                    reading -> Content.ofArray(values, stored, true, reading));
        }
        if (header.rows < 1 || header.columns < 3) {
            throw Malformed.damaged("the sparse variable " + name + " is no table of rows, columns and values");
        }
        // A table of row, column and value, from 1, whose last line holds the size.
        long length = header.rows;
        List<Long> shape = List.of((long) values.get(length - 1), (long) values.get(2 * length - 1));
        return StoredVariable.numeric(name, shape, "sparse", header.columns > 3, reading -> {
            Triplets entries = new Triplets(shape.get(0), shape.get(1), length - 1);
            for (long k = 0; k < length - 1; k++) {
                entries.add((long) values.get(k) - 1, (long) values.get(length + k) - 1, values.get(2 * length + k));
            }
            return Content.of(entries.build());
        });
    }
}
