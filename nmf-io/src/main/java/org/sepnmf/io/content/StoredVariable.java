package org.sepnmf.io.content;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.sepnmf.io.storage.Limits;

/**
 * A variable in a file, not yet read.
 *
 * @param shape empty if unknown
 */
public record StoredVariable(String name, List<Long> shape, String type, Kind kind, Loader loader) {
    /** What a variable holds. */
    public enum Kind {
        REAL,
        COMPLEX,
        OTHER
    }

    /** Reads a real variable. */
    @FunctionalInterface
    public interface Loader {
        Content load(Reading reading) throws IOException;
    }

    public static StoredVariable numeric(String name, List<Long> shape, String type, boolean complex, Loader loader) {
        return new StoredVariable(
                name, shape, complex ? "complex " + type : type, complex ? Kind.COMPLEX : Kind.REAL, loader);
    }

    /** A variable that holds no numbers. */
    public static StoredVariable other(String name, List<Long> shape, String type) {
        return new StoredVariable(name, shape, type, Kind.OTHER, reading -> {
            throw new IllegalStateException(name + " holds no numbers");
        });
    }

    public static String describe(List<Long> shape) {
        StringJoiner sizes = new StringJoiner(" x ");
        for (long size : shape) {
            sizes.add(Long.toString(size));
        }
        return sizes.toString();
    }

    public boolean isReadable() {
        return kind == Kind.REAL && size() > 0;
    }

    /** The number of values. */
    public long size() {
        return sizeOf(shape);
    }

    public static long sizeOf(List<Long> shape) {
        long size = 1;
        for (long length : shape) {
            size = Limits.product(size, length);
        }
        return size;
    }

    /** Whether it extends in more than one direction. */
    boolean isMatrix() {
        return shape.stream().filter(length -> length > 1).count() > 1;
    }

    @Override
    public String toString() {
        return name + " (" + (describe(shape) + " " + type).strip() + ")";
    }
}
