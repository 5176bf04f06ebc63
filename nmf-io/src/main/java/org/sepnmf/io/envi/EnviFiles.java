package org.sepnmf.io.envi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sepnmf.io.storage.FileNames;
import org.sepnmf.io.storage.Malformed;

/** Finds an ENVI header from its binary, and the binary from its header. */
public final class EnviFiles {
    private static final Set<String> BINARY =
            Set.of("", "img", "dat", "raw", "bsq", "bil", "bip", "sli", "bin", "envi");

    /** Files that may share a name with a header without being its binary. */
    private static final Set<String> FOREIGN = Set.of(
            "hdr", "csv", "tsv", "tab", "txt", "mtx", "npy", "npz", "mat", "xlsx", "tif", "tiff", "xml", "json", "html",
            "png", "jpg", "sta", "enp", "ovr", "prj", "nc", "h5", "he5", "hdf5", "msk", "tfw", "rpl");

    private EnviFiles() {}

    public static boolean isHeader(String preview) {
        return Pattern.compile("\\s*+(?:;[^\r\n]*+\\s++)*+ENVI[ \t]*(?:[\r\n]|description)", Pattern.CASE_INSENSITIVE)
                .matcher(preview)
                .lookingAt();
    }

    /** NAME.EXT.hdr or NAME.hdr beside the binary NAME.EXT. */
    public static @Nullable Path headerOf(@Nullable Path binary) {
        if (binary == null) {
            return null;
        }
        Path plain = FileNames.withoutGzip(binary);
        if (FOREIGN.contains(FileNames.extension(plain))) {
            return null;
        }
        return FileNames.beside(
                        binary,
                        Stream.of(FileNames.name(binary), FileNames.name(plain), FileNames.stem(plain))
                                .flatMap(name -> Stream.of(name + ".hdr", name + ".HDR", name + ".Hdr")))
                .orElse(null);
    }

    /** The file that a header describes. Among several, one of the promised size or with a usual extension wins. */
    static Path binaryOf(@Nullable Path header, long size) throws IOException {
        if (header == null) {
            throw new Malformed("an ENVI header is no use without the binary file beside it. Give its path instead.");
        }
        String stem = FileNames.stem(header);
        List<Path> found;
        try (Stream<Path> siblings = Files.list(header.toAbsolutePath().resolveSibling(""))) {
            found = siblings.map(file -> header.resolveSibling(FileNames.name(file)))
                    .filter(file -> isNamed(FileNames.withoutGzip(file), stem) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
        found = narrowed(found, file -> FileNames.name(file).equals(stem));
        found = narrowed(found, file -> file.toFile().length() == size);
        found = narrowed(found, file -> BINARY.contains(FileNames.extension(FileNames.withoutGzip(file))));
        if (found.size() != 1) {
            throw new Malformed(
                    found.isEmpty()
                            ? "there is no binary file beside this ENVI header. Put " + stem + " or " + stem
                                    + ".img there."
                            : "this ENVI header may describe any of " + found + ". Give that file instead.");
        }
        return found.get(0);
    }

    /** The image of a header that says {@code file type = TIFF}. */
    static Path tiffOf(@Nullable Path header) {
        return Optional.ofNullable(header)
                .flatMap(path -> FileNames.beside(
                        path, Stream.of("", ".tif", ".tiff", ".TIF", ".TIFF").map(FileNames.stem(path)::concat)))
                .orElseThrow(() -> new Malformed(
                        "this ENVI header describes a TIFF file, and none of its name lies beside it. Put it there."));
    }

    private static boolean isNamed(Path file, String stem) {
        return !FOREIGN.contains(FileNames.extension(file))
                && (FileNames.name(file).equals(stem) || FileNames.stem(file).equals(stem));
    }

    private static List<Path> narrowed(List<Path> files, Predicate<Path> preferred) {
        List<Path> kept = files.stream().filter(preferred).toList();
        return kept.isEmpty() ? files : kept;
    }
}
