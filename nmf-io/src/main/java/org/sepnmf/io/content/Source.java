package org.sepnmf.io.content;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.Spool;

/**
 * The bytes of an input.
 *
 * @param name what messages call it
 * @param path its file, if it has one
 * @param mapped whether the bytes are that file's own, and not unpacked or piped
 */
public record Source(String name, Bytes bytes, @Nullable Path path, boolean mapped) {
    /** A step of reading. */
    @FunctionalInterface
    public interface Step<T> {
        T run() throws IOException;
    }

    public static Source of(Path path) throws IOException {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new Malformed("this is a folder, and holds no matrix.mtx of 10x Genomics. Name a file in it.");
        }
        if (!Files.isRegularFile(path)) {
            try (InputStream pipe = Files.newInputStream(path)) {
                return of(pipe, name);
            }
        }
        try (FileChannel channel = FileChannel.open(path)) {
            return new Source(name, Bytes.map(channel), path, true);
        }
    }

    public static Source of(InputStream stream, String name) throws IOException {
        return new Source(name, Spool.drain(stream, 0, Long.MAX_VALUE), null, false);
    }

    /** Runs a step, and turns each way that it can fail on its input into a message that names that input. */
    public static <T> T guarded(String name, Step<T> step) {
        try {
            return step.run();
        } catch (Malformed e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        } catch (ZipException | EOFException e) {
            throw new InvalidInputException(
                    name + ": the compressed data are truncated or damaged (" + FileNames.reason(e)
                            + "). Copy the file again.",
                    e);
        } catch (IOException e) {
            throw new InvalidInputException("Cannot read " + name + ": " + FileNames.reason(e) + ".", e);
        } catch (OutOfMemoryError e) {
            // Sizes in headers are checked first; this is for what no header declares, such as labels.
            throw new InvalidInputException(name + ": it does not fit in memory, where " + Limits.heapAdvice(), e);
        }
    }

    /** This source, or what it holds if it is compressed with gzip. */
    public Source unpacked() {
        if (!bytes.headText(3).equals("\u001f\u008b\b")) {
            return this;
        }
        return guarded(name, () -> {
            try (InputStream stream = new GZIPInputStream(bytes.stream(), 1 << 16)) {
                return new Source(name, Spool.drain(stream, 0, Long.MAX_VALUE), path, false);
            }
        });
    }

    /** A file with these bytes, for libraries that need one. */
    public Path asFile() throws IOException {
        if (mapped && path != null) {
            return path;
        }
        Path copy = Files.createTempFile("nmf", ".input");
        copy.toFile().deleteOnExit();
        try (OutputStream stream = Files.newOutputStream(copy)) {
            bytes.stream().transferTo(stream);
        }
        return copy;
    }

    public InvalidInputException error(String message) {
        return new InvalidInputException(name + ": " + message);
    }
}
