package org.sepnmf.io.hdf;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.sepnmf.api.InvalidInputException;
import org.sepnmf.io.content.Source;
import org.sepnmf.io.storage.Bytes;
import org.sepnmf.io.storage.Limits;
import org.sepnmf.io.storage.Malformed;
import org.sepnmf.io.storage.NumberArray;
import org.sepnmf.io.text.NumberText;

/** An HDF5 file, which is opened for each task so that there is nothing to close. */
public final class HdfSource {
    private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";

    private final Path file;
    private final Bytes bytes;

    /** Work on the open file. */
    @FunctionalInterface
    public interface Task<T> {
        T run(HdfFile hdf) throws IOException;
    }

    public HdfSource(Source source) throws IOException {
        file = source.asFile();
        bytes = source.bytes();
    }

    /** The signature stands at the start, or after a block of 512 bytes times a power of two. */
    public static boolean recognizes(Bytes bytes) {
        return LongStream.iterate(0, at -> at < bytes.size(), at -> Math.max(512, 2 * at))
                .anyMatch(at -> bytes.from(at).headText(SIGNATURE.length()).equals(SIGNATURE));
    }

    public <T> T open(Task<T> task) throws IOException {
        try (HdfFile hdf = new HdfFile(file)) {
            return task.run(hdf);
        } catch (Malformed | InvalidInputException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library reports damage by whatever it runs into. Our own large arrays are checked before they are
            // made.
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new Malformed("its HDF5 data cannot be read ("
                    + NumberText.quoted(String.valueOf(cause.getMessage()))
                    + "). The file is truncated or damaged: copy"
                    + " it again. If it has an unusual compression, rewrite it with h5repack -f GZIP=4.");
        }
    }

    public NumberArray values(HdfFile hdf, String path) throws IOException {
        return HdfArrays.values(hdf.getDatasetByPath(path), bytes.from(hdf.getUserBlockSize()));
    }

    /** A short array of numbers. */
    List<Double> numbers(HdfFile hdf, String path) throws IOException {
        NumberArray values = values(hdf, path);
        Limits.requireHeap(32 * values.length(), "the list " + path);
        return LongStream.range(0, values.length()).mapToObj(values::get).toList();
    }
}
