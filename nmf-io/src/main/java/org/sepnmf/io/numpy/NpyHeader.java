package org.sepnmf.io.numpy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.content.StoredVariable;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.ElementType;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;

/**
 * The header of a .npy file, versions 1 to 3.
 *
 * @param descriptor NumPy's name for the type, such as {@code <f8}
 * @param length the bytes before the data
 */
record NpyHeader(String descriptor, boolean fortranOrder, List<Long> shape, int length) {
    static final String MAGIC = "\u0093NUMPY";

    /** No header of a plain array comes near this length. */
    static final int MAX_LENGTH = 1 << 16;

    private static final Pattern DESCRIPTOR = Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([^'\"]*)['\"]|\\[)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
    private static final Pattern NUMERIC = Pattern.compile("[<>|=]?([biufc])(\\d{1,2})");

    static NpyHeader of(Bytes bytes) {
        if (!bytes.headText(MAGIC.length()).equals(MAGIC)) {
            throw Malformed.damaged("an array does not start as a .npy file does");
        }
        ByteBuffer start = bytes.part(0, 12, "the .npy header").buffer(0, 12, ByteOrder.LITTLE_ENDIAN);
        int offset = start.get(6) == 1 ? 10 : 12;
        int length = offset == 10 ? start.getChar(8) : start.getInt(8);
        String text = bytes.part(offset, length, "the .npy header").headText(MAX_LENGTH);
        Matcher descriptor = DESCRIPTOR.matcher(text);
        Matcher order = ORDER.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (!descriptor.find() || !order.find() || !shape.find()) {
            throw Malformed.damaged("the .npy header lacks its descr, fortran_order or shape");
        }
        List<Long> sizes = new ArrayList<>();
        for (Matcher size = Pattern.compile("\\d+").matcher(shape.group(1)); size.find(); ) {
            if (size.group().length() > 18) {
                throw Malformed.damaged("the .npy header declares a size of " + size.group());
            }
            sizes.add(Long.parseLong(size.group()));
        }
        return new NpyHeader(
                Objects.requireNonNullElse(descriptor.group(1), "records"),
                order.group(1).equals("True"),
                List.copyOf(sizes),
                offset + length);
    }

    /** The type of the values, if they are real. */
    @Nullable
    ElementType type() {
        Matcher parts = NUMERIC.matcher(descriptor);
        return parts.matches()
                ? ElementType.of(parts.group(1).replace('b', 'u').charAt(0), Integer.parseInt(parts.group(2)))
                : null;
    }

    boolean isComplex() {
        Matcher parts = NUMERIC.matcher(descriptor);
        return parts.matches() && parts.group(1).equals("c");
    }

    /** The values of the file that starts with this header. */
    NumberArray values(Bytes file) {
        ElementType type = type();
        if (type == null) {
            throw isComplex()
                    ? Malformed.complex("the array")
                    : new Malformed("the array holds '" + descriptor + "', not plain real numbers. Save it with"
                            + " array.astype(float).");
        }
        long count = StoredVariable.sizeOf(shape);
        ByteOrder order = descriptor.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        String what = "the " + StoredVariable.describe(shape) + " array of " + type;
        return NumberArray.of(file.part(length, Limits.product(count, type.size()), what), type, order);
    }
}
